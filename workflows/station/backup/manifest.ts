import { z } from 'zod';
import { Refusal, say } from '../../base/messages/index.ts';
import type { ZipOnDisk } from '../../base/zip-file.ts';

/** The last file of a backup. It lists all the others. */
export const MANIFEST = 'nongjian-backup.json';
export const FORMAT = 1;

/** The manifest of a million files is smaller than this. */
const MOST_BYTES = 256 * 1024 * 1024;

const SHAPE = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  /** When the backup was made, in UTC. */
  made: z.iso.datetime(),
  /** The data folder's path in the backup. */
  data: z.string(),
  /** The folders that hold nothing. */
  folders: z.array(z.string()),
  files: z.array(z.object({ path: z.string(), sha256: z.string(), executable: z.literal(true).optional() })),
});

export type Manifest = z.infer<typeof SHAPE>;

/** Windows reads these as a device, as a stream of another file, or as another name. */
const UNFIT_ON_WINDOWS = /[<>:"|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** True for a relative path that names one place inside a folder, and that a zip can hold. */
export function staysInside(path: string, platform: string = process.platform): boolean {
  const isPlain = (part: string): boolean =>
    !/^\.{0,2}$|[\\\0]/.test(part) && !(platform === 'win32' && UNFIT_ON_WINDOWS.test(part));
  return !/^[a-z]:/i.test(path) && path.split('/').every(isPlain);
}

/** Reads a backup's manifest, and holds the zip's names to it. `file` is the backup's name for messages. */
export async function readManifest(zip: ZipOnDisk, file: string): Promise<Manifest> {
  const bytes = await zip.read(MANIFEST, MOST_BYTES);
  if (!bytes) throw new Refusal(say('backup.not-a-backup', { file }));
  const parsed: unknown = JSON.parse(bytes.toString());
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(parsed).success)
    throw new Refusal(say('backup.newer', { file }), 1);
  const manifest = SHAPE.safeParse(parsed).data;
  if (!manifest) throw new RangeError(MANIFEST);

  const paths = manifest.files.map(({ path }) => path);
  const unfit = [manifest.data, ...manifest.folders, ...paths].find((path) => !staysInside(path));
  if (unfit !== undefined) throw new Refusal(say('backup.bad-path', { file, path: unfit }), 1);
  const listed = new Set([...paths, MANIFEST]);
  const odd = zip.names.find((name) => !listed.has(name)) ?? paths.find((path) => zip.sizeOf(path) === undefined);
  if (odd !== undefined) throw new RangeError(odd);
  if (!paths.some((path) => path.startsWith(`${manifest.data}/`))) throw new RangeError(manifest.data);
  return manifest;
}
