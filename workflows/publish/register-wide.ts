import { setImmediate } from 'node:timers/promises';
import type { Library } from '../outline/library.ts';
import type { Unit } from './cache.ts';
import type { Shared } from './dossiers/job.ts';
import { unpackEntries, type DossierRecord } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import type { Draft } from './folder/draft.ts';
import type { Output } from './output.ts';
import { auditRegisterOutputs } from './outputs/audit.ts';
import { publicRegisterOutputs } from './outputs/public.ts';
import { rendererAssets } from './renderer/cache.ts';
import { loadRenderer } from './renderer/render.ts';

interface Plan {
  name: string;
  key: string;
  make: () => Output[] | Promise<Output[]>;
}

function* plansOf({ site, rendererDir }: Shared, library: Library, records: readonly DossierRecord[]): Iterable<Plan> {
  const context = { site, library };
  // These depend only on what all units share.
  yield { name: '(assets)', key: '', make: () => rendererAssets(rendererDir) };
  yield { name: '(forms)', key: '', make: async () => (await import('./outputs/forms.ts')).formOutputs(context) };
  const entries = unpackEntries(records);
  const publicEntries = entries.flatMap((entry) => entry.public ?? []);
  const auditEntries = entries.flatMap((entry) => entry.audit ?? []);
  for (const outputs of [publicRegisterOutputs(publicEntries, context), auditRegisterOutputs(auditEntries, context)]) {
    for (const output of outputs) {
      const key = sha256('content' in output ? output.content : JSON.stringify(output.props));
      yield { name: output.path, key, make: () => [output] };
    }
  }
}

/**
 * Gives the draft what belongs to no one dossier: lists, indexes, exports, forms and assets. `inherited` are the units
 * that it holds from the last site.
 */
export async function buildRegisterWide(
  shared: Shared,
  library: Library,
  records: readonly DossierRecord[],
  inherited: ReadonlyMap<string, Unit>,
  draft: Draft,
): Promise<Map<string, Unit>> {
  const units = new Map<string, Unit>();
  const changed: Plan[] = [];
  for (const plan of plansOf(shared, library, records)) {
    const last = inherited.get(plan.name);
    if (last?.key === plan.key && !units.has(plan.name)) units.set(plan.name, last);
    else changed.push(plan);
    // The lock is renewed by a timer.
    await setImmediate();
  }
  draft.remove([...inherited].flatMap(([name, { files }]) => (units.has(name) ? [] : files)));

  const render = await loadRenderer(shared.rendererDir);
  for (const { name, key, make } of changed) {
    const files = [];
    for (const output of await make()) files.push(draft.write(await render(output, shared.site)));
    units.set(name, { key, files });
    await setImmediate();
  }
  return units;
}
