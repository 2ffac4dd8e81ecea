import { setImmediate } from 'node:timers/promises';
import { libraryOf } from '../register/outlines.ts';
import { callAside } from '../workers/aside.ts';
import { allEnded } from '../workers/ended.ts';
import { sibling } from '../workers/sibling.ts';
import type { Made, Unit } from './build-record.ts';
import type { Shared } from './dossiers/job.ts';
import { unpackEntries, type DossierRecord, type Entries } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import { Draft } from './folder/draft.ts';
import { listingOf, pathsIn } from './folder/listing.ts';
import { MANY_CERTIFICATES } from './large.ts';
import type { Output } from './output.ts';
import { auditRegisterOutputs } from './outputs/audit.ts';
import { publicRegisterOutputs } from './outputs/public.ts';
import { rendererAssets } from './renderer/cache.ts';
import { loadRenderer } from './renderer/render.ts';
import { writeIndex } from './search-index.ts';

interface Plan {
  name: string;
  key: string;
  make: () => Output[] | Promise<Output[]>;
}

export interface RegisterWide {
  units: Map<string, Unit>;
  clashes: string[];
}

const INDEX = '(search)';

function* plansOf({ site, outlines, rendererDir }: Shared, entries: readonly Entries[]): Iterable<Plan> {
  const context = { site, library: libraryOf(outlines).library };
  // These depend only on what all units share.
  yield { name: '(assets)', key: '', make: () => rendererAssets(rendererDir) };
  yield { name: '(forms)', key: '', make: async () => (await import('./outputs/forms.ts')).formOutputs(context) };
  const publicEntries = entries.flatMap((entry) => entry.public ?? []);
  const auditEntries = entries.flatMap((entry) => entry.audit ?? []);
  for (const outputs of [publicRegisterOutputs(publicEntries, context), auditRegisterOutputs(auditEntries, context)]) {
    for (const output of outputs) {
      const key = sha256('content' in output ? output.content : JSON.stringify(output.props));
      yield { name: output.path, key, make: () => [output] };
    }
  }
}

async function buildLists(
  shared: Shared,
  entries: readonly Entries[],
  inherited: Made['units'],
): Promise<RegisterWide> {
  const draft = new Draft(shared.draft);
  const units = new Map<string, Unit>();
  const changed: Plan[] = [];
  for (const plan of plansOf(shared, entries)) {
    const last = inherited.get(plan.name);
    if (last?.key === plan.key && !units.has(plan.name)) units.set(plan.name, last);
    else changed.push(plan);
    // The lock is renewed by a timer.
    await setImmediate();
  }
  draft.remove(
    [...inherited].flatMap(([name, { files }]) => (units.has(name) || name === INDEX ? [] : pathsIn(files))),
  );

  const render = await loadRenderer(shared.rendererDir);
  for (const { name, key, make } of changed) {
    const files = [];
    for (const output of await make()) files.push(draft.write(await render(output, shared.site)));
    units.set(name, { key, files: listingOf(files) });
    await setImmediate();
  }
  return { units, clashes: draft.clashes };
}

/** It has a folder of its own, so another thread can write it while the lists are made. */
async function buildSearch(
  { site, draft }: Shared,
  entries: readonly Entries[],
  last: Unit | undefined,
  workers?: number,
): Promise<RegisterWide> {
  const certificates = entries.flatMap((entry) => entry.public ?? []);
  const job = { certificates: JSON.stringify(certificates), asOf: site.asOf, draft, stale: last?.files ?? '' };
  const key = sha256(job.certificates);
  if (last?.key === key) return { units: new Map([[INDEX, last]]), clashes: [] };
  const aside = workers !== 1 && certificates.length >= MANY_CERTIFICATES;
  const { files, clashes } = aside
    ? await callAside<typeof writeIndex>(sibling('search-index', import.meta.url), 'writeIndex', job)
    : writeIndex(job);
  return { units: new Map([[INDEX, { key, files }]]), clashes };
}

/**
 * Gives the draft what belongs to no one dossier: lists, indexes, exports, forms and assets. `inherited` are the units
 * that it holds from the last site.
 */
export async function buildRegisterWide(
  shared: Shared,
  records: readonly DossierRecord[],
  inherited: Made['units'],
  workers?: number,
): Promise<RegisterWide> {
  const entries = unpackEntries(records);
  const [search, lists] = await allEnded([
    buildSearch(shared, entries, inherited.get(INDEX), workers),
    buildLists(shared, entries, inherited),
  ]);
  return { units: new Map([...lists.units, ...search.units]), clashes: [...lists.clashes, ...search.clashes] };
}
