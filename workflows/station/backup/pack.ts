import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { type Message, say } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { Contents } from './contents.ts';
import { FORMAT, MANIFEST, type Manifest } from './manifest.ts';

const ALREADY_COMPRESSED = /\.git\/(lfs\/)?objects\/|\.(pdf|xlsx|docx|png|jpe?g|webp|hei[cf]|zip|tgz)$/i;

/** Writes the files into a zip one at a time, and after them the manifest with the digests of what was read. */
export async function pack(
  { files, emptyFolders }: Contents,
  { file, data, onProgress }: { file: string; data: string; onProgress?: (step: Message) => void },
): Promise<void> {
  const [zip, made] = [new ZipFile(), new Date()];
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);
  const folders = [...emptyFolders];
  const manifest: Manifest = { format: FORMAT, version: VERSION, made: made.toISOString(), data, folders, files: [] };
  zip.on('error', fail);

  for (const folder of folders) zip.addEmptyDirectory(folder, { mtime: made });
  for (const [path, source] of files) {
    const known =
      'file' in source ? source : { size: Buffer.byteLength(source.text), modified: made, executable: false };
    // Windows has no such mark, and a share from it marks every file.
    const executable = (known.executable && !path.startsWith(`${data}/`)) || undefined;
    const entry = { size: known.size, mtime: known.modified, mode: executable ? 0o100755 : 0o100644 };
    zip.addReadStreamLazy(path, { ...entry, compress: !ALREADY_COMPRESSED.test(path) }, (give) => {
      const digest = createHash('sha256');
      const content = 'file' in source ? createReadStream(source.file) : Readable.from([Buffer.from(source.text)]);
      content.on('error', fail).on('data', (chunk: Buffer | string) => digest.update(chunk));
      content.on('end', () => {
        const finished = manifest.files.push({ path, sha256: digest.digest('hex'), executable });
        onProgress?.(say('backup.step-pack', { finished, total: files.size }));
      });
      give(null, content);
    });
  }
  zip.addReadStreamLazy(MANIFEST, { mtime: made, mode: 0o100644 }, (give) =>
    give(null, Readable.from([Buffer.from(JSON.stringify(manifest))])),
  );
  zip.end();
  // It holds personal data, so only its owner may read it.
  await writeFile(file, output, { flush: true, mode: 0o600 });
}
