import { Refusal, say } from '../../base/messages/index.ts';
import { folderCopy, type SiteCopy } from '../../station/published/copy.ts';
import {
  GoesBack,
  type Comparison,
  compareSites,
  ledgerFaults,
  noDifference,
} from '../../station/published/steps-back.ts';
import { REGISTER } from '../../station/published/shown.ts';
import { type Manifest, MANIFEST, parseManifest } from './manifest.ts';
import type { BuiltSite } from './site.ts';

export async function manifestIn(copy: SiteCopy): Promise<Manifest | null> {
  const bytes = await copy.read(MANIFEST);
  return bytes && parseManifest(new TextDecoder().decode(bytes));
}

/** Tells whether a copy is a zip that holds only what had changed. Every whole site has scripts and styles. */
export async function isPartial(copy: SiteCopy): Promise<boolean> {
  const paths = new Set(copy.paths());
  const manifest = paths.has(MANIFEST) ? await manifestIn(copy) : null;
  return [...(manifest?.files.keys() ?? [])].some((path) => path.startsWith('assets/') && !paths.has(path));
}

/** Gives a site as its manifest describes it. What was sent counts, whatever has become of it since. */
export function asSent(
  copy: SiteCopy,
  manifest: Manifest | null,
  isThere: (path: string) => boolean = () => true,
): SiteCopy {
  if (!manifest) return copy;
  const paths = [...manifest.files].filter(([path, receipt]) => receipt ?? isThere(path)).map(([path]) => path);
  return { ...copy, paths: () => paths, knownDigest: (path) => manifest.files.get(path)?.[0] };
}

/**
 * Holds a built site to its own ledger, and to each site that it is to follow. It refuses one that goes back, unless that is
 * allowed, and then says what is undone.
 */
export async function checkForwards(
  site: BuiltSite,
  digests: ReadonlyMap<string, string>,
  earlier: readonly { copy: SiteCopy; manifest: Manifest | null }[],
  allowOlder = false,
): Promise<Comparison> {
  const next = { ...folderCopy(site.dir, site.paths), knownDigest: (path: string) => digests.get(path) };
  const faults = await ledgerFaults(next);
  if (faults.length > 0) throw new GoesBack(say('ledger.publish.faulty', { dir: site.dir }), faults);

  const all = noDifference();
  for (const { copy, manifest } of earlier) {
    const options = { remembered: manifest?.withheld, hasAllReports: site.scope === 'all' };
    // A register that is known to be the same need not be fetched, and is sent again if it has been damaged.
    const isSame = digests.has(REGISTER) && copy.knownDigest?.(REGISTER) === digests.get(REGISTER);
    const old = { ...copy, read: (path: string) => (isSame && path === REGISTER ? next : copy).read(path) };
    const { stepsBack, cleared, withheld, kept } = await compareSites(old, next, options).catch(
      (error: unknown): Comparison => {
        if (!(error instanceof Refusal && error.reason.key === 'ledger.badRegister')) throw error;
        return { ...noDifference(), stepsBack: [error.reason] };
      },
    );
    if (stepsBack.length > 0 && !allowOlder) {
      if (manifest && manifest.asOf > site.asOf)
        stepsBack.push(say('ledger.publish.laterDay', { asOf: site.asOf, last: manifest.asOf }));
      throw new GoesBack(say('ledger.publish.goesBack', { to: copy.name }), stepsBack);
    }
    all.stepsBack.push(...stepsBack);
    all.cleared.push(...cleared);
    all.withheld.push(...withheld);
    for (const path of kept) all.kept.add(path);
  }
  return all;
}
