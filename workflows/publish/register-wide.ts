import { setImmediate } from 'node:timers/promises';
import { libraryOf } from '../outline/library.ts';
import { allEnded } from '../workers/ended.ts';
import type { Made, Unit } from './build-record.ts';
import { type Entries, unpackCertificate, unpackDocuments, unpackReview } from './dossiers/entries.ts';
import type { Shared } from './dossiers/job.ts';
import { sha256 } from './files.ts';
import { Draft } from './folder/draft.ts';
import { listingOf, pathsIn } from './folder/listing.ts';
import type { Output } from './output.ts';
import { auditRegisterOutputs, overviewOutputs } from './outputs/audit.ts';
import { publicRegisterOutputs } from './outputs/public.ts';
import { rendererAssets } from './renderer/cache.ts';
import { loadRenderer } from './renderer/render.ts';
import type { Indexer } from './search/indexer.ts';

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

function* plansFor(outputs: Iterable<Output>): Iterable<Plan> {
  for (const output of outputs) {
    const key = sha256('content' in output ? output.content : JSON.stringify(output.props));
    yield { name: output.path, key, make: () => [output] };
  }
}

function* plansOf({ site, outlines, rendererDir }: Shared, entries: readonly Entries[]): Iterable<Plan> {
  const context = { site, library: libraryOf(outlines).library };
  // These depend only on what all units share.
  yield { name: '(assets)', key: '', make: () => rendererAssets(rendererDir) };
  yield { name: '(forms)', key: '', make: async () => (await import('./outputs/forms.ts')).formOutputs(context) };
  yield* plansFor([{ path: 'as-of.json', content: JSON.stringify({ asOf: site.asOf }) }]);
  // One part at a time, so that little of it lives long enough to be work for the collector.
  yield* plansFor(
    publicRegisterOutputs(
      entries.flatMap((each) => unpackCertificate(each) ?? []),
      context,
    ),
  );
  yield* plansFor(auditRegisterOutputs(entries.flatMap(unpackDocuments)));
  if (site.station.scope === 'all')
    yield* plansFor(overviewOutputs(entries.flatMap((each) => unpackReview(each) ?? [])));
}

async function buildLists(shared: Shared, plans: Iterable<Plan>, inherited: Made['units']): Promise<RegisterWide> {
  const draft = new Draft(shared.draft);
  const units = new Map<string, Unit>();
  const changed: Plan[] = [];
  for (const plan of plans) {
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

/**
 * Gives the draft what belongs to no one dossier: lists, indexes, exports, forms and assets. `inherited` are the units
 * that it holds from the last site.
 */
export async function buildRegisterWide(
  shared: Shared,
  entries: readonly Entries[],
  inherited: Made['units'],
  indexer: Indexer,
): Promise<RegisterWide> {
  const [search, lists] = await allEnded([
    indexer.build(shared, entries, inherited.get(INDEX)),
    buildLists(shared, plansOf(shared, entries), inherited),
  ]);
  return { units: lists.units.set(INDEX, search.unit), clashes: [...lists.clashes, ...search.clashes] };
}
