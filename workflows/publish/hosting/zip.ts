import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { canonical, isFile, replaceFileAsync } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { LEDGER } from '../../station/issued/ledger/lines.ts';
import { openCopy, type SiteCopy } from '../../station/published/copy.ts';
import { REGISTER } from '../../station/published/shown.ts';
import type { Comparison } from '../../station/published/steps-back.ts';
import { asSent, checkForwards, manifestIn } from './forwards.ts';
import { MANIFEST, type Manifest, manifestText } from './manifest.ts';
import { inStages } from './order.ts';
import { type BuiltSite, digestsOf, refuseOlder } from './site.ts';
import type { Changes, SendOptions } from './sync.ts';

export interface Zip {
  file: string;
  /** The zip that the web office got last. The new one then holds only what has changed since. */
  since?: string;
  /** A folder, zip or web address with the site that this one follows. The zip is whole all the same. */
  previous?: string;
}

/** The list of the files that whoever unpacks a zip of changes must delete. */
const REMOVALS = 'nongjian-delete.txt';
const ALREADY_COMPRESSED = /\.(pdf|xlsx|png|jpg)$/;

/** It is null for a file that `publish` did not pack. */
async function openPacked(file: string): Promise<{ copy: SiteCopy; manifest: Manifest } | null> {
  const copy = isFile(file) ? await openCopy(file).catch(() => null) : null;
  const manifest = copy && (await manifestIn(copy).catch(() => null));
  if (!manifest) copy?.close?.();
  return copy && manifest && { copy: asSent(copy, manifest), manifest };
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
export async function zipSite(site: BuiltSite, zip: Zip, options: SendOptions): Promise<Changes> {
  const { file, since, previous } = zip;
  if (!/\.zip$/i.test(file)) throw new Refusal(say('hosting.zip-name', { file }));
  const opened: (SiteCopy | undefined)[] = [];
  try {
    const replaced = await openPacked(file);
    const last = since === undefined ? null : await openPacked(since);
    opened.push(replaced?.copy, last?.copy);
    if (existsSync(file) && !replaced) throw new Refusal(say('hosting.zip-not-ours', { file }));
    if (since !== undefined && !last) throw new Refusal(say('hosting.bad-since', { file: since }));
    if (since !== undefined && canonical(since) === file) throw new Refusal(say('hosting.same-zip', { file }));
    const named = previous === undefined ? undefined : await openCopy(previous);
    opened.push(named);
    if (named && !(await named.read(REGISTER))) throw new Refusal(say('issued.from.notASite', { dir: named.name }));

    // Unless the last zip is named, the one that is replaced may have been handed over.
    const packed = last ?? replaced;
    const earlier = [
      ...(packed ? [packed] : []),
      ...(named ? [{ copy: named, manifest: await manifestIn(named).catch(() => null) }] : []),
    ];
    const digests = await digestsOf(site, options);
    const comparison = await checkForwards(site, digests, earlier, options.allowOlder);
    if (!options.allowOlder) refuseOlder(site.asOf, last?.manifest ?? null, since ?? file);
    // Windows cannot replace a file that is open.
    for (const copy of opened.splice(0)) copy?.close?.();
    return await packChanges(site, { file, digests, last: last?.manifest }, comparison, options);
  } finally {
    for (const copy of opened) copy?.close?.();
  }
}

async function packChanges(
  site: BuiltSite,
  { file, digests, last }: { file: string; digests: Map<string, string>; last?: Manifest },
  { stepsBack, cleared, withheld, kept }: Comparison,
  options: SendOptions,
): Promise<Changes> {
  const staying = [...(last?.files ?? [])].filter(([path]) => kept.has(path));
  const isStaying = (path: string): boolean => kept.has(path) && Boolean(last?.files.has(path));
  // The next zip is held to this one, so this one has the register and the ledger even when they have not changed.
  const isSent = (path: string): boolean =>
    path === REGISTER || path === LEDGER || (!isStaying(path) && last?.files.get(path)?.[0] !== digests.get(path));
  const sent = inStages(site.paths.filter(isSent)).flat();
  const removed = [...(last?.files.keys() ?? [])].filter((path) => !digests.has(path) && !kept.has(path));
  const changes = { sent, removed, undone: stepsBack, cleared, kept: kept.size };
  if (options.dryRun) return changes;

  const files: Manifest['files'] = new Map([...digests].map(([path, sha256]) => [path, [sha256, '']]));
  for (const [path, receipt] of staying) files.set(path, receipt);
  const notes: Record<string, string> = { [MANIFEST]: manifestText({ asOf: site.asOf, files, withheld }) };
  if (removed.length > 0) {
    const heading = (['zh', 'en'] as const).map((lang) => render(say('hosting.removals'), lang));
    // Without the mark, an old Notepad on Chinese Windows opens UTF-8 as GBK.
    notes[REMOVALS] = `\uFEFF${[...heading, '', ...removed, ''].join('\r\n')}`;
  }
  await writeZip(file, pack(site, notes, sent, options), options.signal);
  return changes;
}
