import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { canonical, replaceFileAsync } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { ZipReader } from '../../base/zip.ts';
import { MANIFEST, type Manifest, manifestText, parseManifest } from './manifest.ts';
import { inStages } from './order.ts';
import { type BuiltSite, digestsOf, refuseOlder } from './site.ts';
import type { Changes, SendOptions } from './sync.ts';

export interface Zip {
  file: string;
  /** The zip that the web office got last. The new one then holds only what has changed since. */
  since?: string;
}

/** The list of the files that whoever unpacks a zip of changes must delete. */
const REMOVALS = 'nongjian-delete.txt';
const ALREADY_COMPRESSED = /\.(pdf|xlsx|png|jpg)$/;

/** The manifest of a site with a million files is smaller than this. */
const MOST_MANIFEST_BYTES = 256 * 1024 * 1024;

/** The manifest is a zip's first entry, so the rest of a large zip is never read. It is null for any other file. */
async function readZipManifest(file: string): Promise<Manifest | null> {
  let entries = 0;
  const zip = new ZipReader((name) => entries++ === 0 && name === MANIFEST, MOST_MANIFEST_BYTES);
  try {
    for await (const chunk of createReadStream(file)) {
      zip.push(chunk as Uint8Array);
      if (zip.files.size > 0 || entries !== 1) break;
    }
  } catch {
    return null;
  }
  return parseManifest(new TextDecoder().decode(zip.files.get(MANIFEST)));
}

async function writeZip(file: string, zip: ZipFile, signal?: AbortSignal): Promise<void> {
  const content = zip.outputStream as Readable;
  zip.on('error', (error: Error) => content.destroy(error));
  await replaceFileAsync(file, content, { signal });
}

function pack(site: BuiltSite, notes: Record<string, string>, paths: string[], { onProgress }: SendOptions): ZipFile {
  const zip = new ZipFile();
  const entry = { mtime: new Date(), mode: 0o100644 };
  for (const [name, text] of Object.entries(notes)) zip.addBuffer(Buffer.from(text), name, entry);
  paths.forEach((path, place) => {
    zip.addReadStreamLazy(path, { ...entry, compress: !ALREADY_COMPRESSED.test(path) }, (give) => {
      onProgress?.(say('hosting.step-pack', { finished: place + 1, total: paths.length }));
      give(
        null,
        createReadStream(join(site.dir, path)).on('error', (error) => zip.emit('error', error)),
      );
    });
  });
  zip.end();
  return zip;
}

/** Packs the site, or what has changed in it, in the order in which a live folder should get the files. */
export async function zipSite(site: BuiltSite, { file, since }: Zip, options: SendOptions): Promise<Changes> {
  if (!/\.zip$/i.test(file)) throw new Refusal(say('hosting.zip-name', { file }));
  if (existsSync(file) && !(await readZipManifest(file))) throw new Refusal(say('hosting.zip-not-ours', { file }));
  const last = since === undefined ? null : await readZipManifest(since);
  if (since !== undefined && !last) throw new Refusal(say('hosting.bad-since', { file: since }));
  if (since !== undefined && canonical(since) === file) throw new Refusal(say('hosting.same-zip', { file }));
  if (!options.allowOlder) refuseOlder(site.asOf, last, since ?? file);

  const digests = await digestsOf(site, options);
  const sent = inStages(site.paths.filter((path) => last?.files.get(path)?.[0] !== digests.get(path))).flat();
  const removed = [...(last?.files.keys() ?? [])].filter((path) => !digests.has(path));
  if (options.dryRun) return { sent, removed };

  const files: Manifest['files'] = new Map([...digests].map(([path, sha256]) => [path, [sha256, '']]));
  const notes: Record<string, string> = { [MANIFEST]: manifestText({ asOf: site.asOf, files }) };
  if (removed.length > 0) {
    const heading = (['zh', 'en'] as const).map((lang) => render(say('hosting.removals'), lang));
    // Without the mark, an old Notepad on Chinese Windows opens UTF-8 as GBK.
    notes[REMOVALS] = `\uFEFF${[...heading, '', ...removed, ''].join('\r\n')}`;
  }
  await writeZip(file, pack(site, notes, sent, options), options.signal);
  return { sent, removed };
}
