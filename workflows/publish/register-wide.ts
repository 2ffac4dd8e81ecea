import { setImmediate } from 'node:timers/promises';
import { libraryOf } from '../outline/library.ts';
import { callAside } from '../workers/aside.ts';
import { allEnded } from '../workers/ended.ts';
import { sibling } from '../workers/sibling.ts';
import type { Made, Unit } from './build-record.ts';
import {
  type Certificates,
  certificatesOf,
  type Entries,
  unpackAudit,
  unpackCertificates,
} from './dossiers/entries.ts';
import type { Shared } from './dossiers/job.ts';
import { sha256 } from './files.ts';
import { Draft } from './folder/draft.ts';
import { listingOf, pathsIn } from './folder/listing.ts';
import { LARGE_INDEX_BYTES } from './large.ts';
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

function planOf(output: Output): Plan {
  const { path: name } = output;
  if ('props' in output) return { name, key: sha256(JSON.stringify(output.props)), make: () => [output] };
  // An export is megabytes, so it is encoded only once.
  const content = Buffer.from(output.content);
  return { name, key: sha256(content), make: () => [{ path: name, content }] };
}

function* plansOf(
  { site, outlines, rendererDir }: Shared,
  certificates: Certificates,
  entries: readonly Entries[],
): Iterable<Plan> {
  const context = { site, library: libraryOf(outlines).library };
  // These depend only on what all units share.
  yield { name: '(assets)', key: '', make: () => rendererAssets(rendererDir) };
  yield { name: '(forms)', key: '', make: async () => (await import('./outputs/forms.ts')).formOutputs(context) };
  for (const output of publicRegisterOutputs(unpackCertificates(certificates), context)) yield planOf(output);
  for (const output of auditRegisterOutputs(entries.map(unpackAudit), context)) yield planOf(output);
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

/** It has a folder of its own, so another thread can write it while the lists are made. */
async function buildSearch(
  { site, draft }: Shared,
  certificates: Certificates,
  last: Unit | undefined,
  workers?: number,
): Promise<RegisterWide> {
  const job = { certificates, asOf: site.asOf, draft, stale: last?.files ?? '' };
  const key = sha256(certificates);
  if (last?.key === key) return { units: new Map([[INDEX, last]]), clashes: [] };
  const aside = workers !== 1 && certificates.length >= LARGE_INDEX_BYTES;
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
  entries: readonly Entries[],
  inherited: Made['units'],
  workers?: number,
): Promise<RegisterWide> {
  const certificates = certificatesOf(entries);
  const [search, lists] = await allEnded([
    buildSearch(shared, certificates, inherited.get(INDEX), workers),
    buildLists(shared, plansOf(shared, certificates, entries), inherited),
  ]);
  return { units: new Map([...lists.units, ...search.units]), clashes: [...lists.clashes, ...search.clashes] };
}
