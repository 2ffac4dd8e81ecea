import { Refusal, say } from '../../base/messages/index.ts';
import { ancestry, foldersOf } from '../../base/text/paths.ts';
import { MANIFEST, type Manifest, parseManifest } from './manifest.ts';
import { readText, type Store } from './store.ts';

/** A file manager leaves these in any folder that it has shown. */
const LITTER = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** What a destination holds. */
export interface Contents {
  /** It is null for an empty destination. */
  manifest: Manifest | null;
  /** The manifest as it was read. */
  text: string | null;
  tags: Map<string, string>;
}

export interface Plan {
  send: string[];
  /** Our old files that stand where a new one goes. They are removed first. */
  clear: string[];
  /** Our other old files. They are removed last, when no page leads to them. */
  remove: string[];
}

/** Refuses a destination that holds anything, unless we have published to it. */
export async function readContents(store: Store): Promise<Contents> {
  const text = await readText(store, MANIFEST);
  const manifest = text === null ? null : parseManifest(text);
  if (text !== null && !manifest) throw new Refusal(say('hosting.damaged', { to: store.name, manifest: MANIFEST }), 1);
  const tags = new Map<string, string>();
  for await (const { path, tag } of store.list()) {
    if (path === MANIFEST || LITTER.test(path)) continue;
    if (!manifest) throw new Refusal(say('hosting.not-ours', { to: store.name, path }));
    tags.set(path, tag);
  }
  return { manifest, text, tags };
}

/** Tells whether a file, or a folder above it, has a name that the site needs. Windows ignores the letters' case. */
function obstacleTest(paths: readonly string[]): (path: string) => boolean {
  const folders = foldersOf(paths);
  const needed = new Set([...paths, ...folders].map((path) => path.toLowerCase()));
  return (path) =>
    ancestry(path).some((part) => needed.has(part.toLowerCase()) && (part === path || !folders.has(part)));
}

/** Only a file that the destination lists and the manifest names is ever replaced or removed, and none that is `kept`. */
export function planFor(
  digests: Map<string, string>,
  { manifest, tags }: Contents,
  to: string,
  kept: ReadonlySet<string>,
): Plan {
  const paths = [...digests.keys()];
  const isInTheWay = obstacleTest(paths);
  const { ours = [], others = [] } = Object.groupBy(tags.keys(), (path) =>
    manifest?.files.has(path) ? 'ours' : 'others',
  );
  const obstacle = others.find(isInTheWay);
  if (obstacle !== undefined) throw new Refusal(say('hosting.in-the-way', { to, path: obstacle }), 1);
  const old = ours.filter((path) => !digests.has(path) && !kept.has(path));
  return {
    send: paths.filter((path) => {
      const [sha256, tag] = manifest?.files.get(path) ?? [];
      return !(kept.has(path) && tags.has(path)) && (sha256 !== digests.get(path) || tag !== tags.get(path));
    }),
    clear: old.filter(isInTheWay),
    remove: old.filter((path) => !isInTheWay(path)),
  };
}
