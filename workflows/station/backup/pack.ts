import { createHash, type Hash } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readSync } from 'node:fs';
import { type Message, say } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import { ZipWriter } from '../../base/zip-writer.ts';
import type { Contents } from './contents.ts';
import { FORMAT, MANIFEST, type Manifest } from './manifest.ts';

const ALREADY_COMPRESSED = /\.git\/(lfs\/)?objects\/|\.(pdf|xlsx|docx|png|jpe?g|webp|hei[cf]|zip|tgz)$/i;
const [FILE, PROGRAM, FOLDER] = [0o100644, 0o100755, 0o40755];
const PIECE_BYTES = 1024 * 1024;

export interface PackOptions {
  file: string;
  /** The data folder's path in the backup. */
  data: string;
  onProgress?: (step: Message) => void;
}

/** Each piece lies in `buffer`, and is overwritten by the next. */
function* piecesOf(file: string, buffer: Buffer, digest: Hash): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    for (let read = readSync(descriptor, buffer); read > 0; read = readSync(descriptor, buffer)) {
      digest.update(buffer.subarray(0, read));
      yield buffer.subarray(0, read);
    }
  } finally {
    closeSync(descriptor);
  }
}

function fill(zip: ZipWriter, { files, emptyFolders }: Contents, { data, onProgress }: PackOptions): void {
  const [made, folders, buffer] = [new Date(), [...emptyFolders], Buffer.allocUnsafe(PIECE_BYTES)];
  const manifest: Manifest = { format: FORMAT, version: VERSION, made: made.toISOString(), data, folders, files: [] };
  const addText = (name: string, text: string): void =>
    zip.add({ name, size: Buffer.byteLength(text), modified: made, mode: FILE, compress: true }, [Buffer.from(text)]);

  for (const folder of folders)
    zip.add({ name: `${folder}/`, size: 0, modified: made, mode: FOLDER, compress: false }, []);
  for (const [path, source] of files) {
    const digest = createHash('sha256');
    // No record is a program, although a share from Windows marks every file as one.
    const executable = ('file' in source && source.executable && !path.startsWith(`${data}/`)) || undefined;
    if ('file' in source) {
      const entry = {
        ...source,
        name: path,
        mode: executable ? PROGRAM : FILE,
        compress: !ALREADY_COMPRESSED.test(path),
      };
      zip.add(entry, piecesOf(source.file, buffer, digest));
    } else {
      digest.update(source.text);
      addText(path, source.text);
    }
    const finished = manifest.files.push({ path, sha256: digest.digest('hex'), executable });
    onProgress?.(say('backup.step-pack', { finished, total: files.size }));
  }
  addText(MANIFEST, JSON.stringify(manifest));
  zip.finish();
}

/** Writes the files into a zip one at a time, and after them the manifest with the digests of what was read. */
export function pack(contents: Contents, options: PackOptions): void {
  // It holds personal data, so only its owner may read it.
  const descriptor = openSync(options.file, 'w', 0o600);
  try {
    fill(new ZipWriter(descriptor), contents, options);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
