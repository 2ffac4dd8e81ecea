import { setImmediate } from 'node:timers/promises';
import type { Library } from '../outline/library.ts';
import type { Unit } from './cache.ts';
import type { Shared } from './dossiers/job.ts';
import type { DossierRecord, Entries } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import type { Draft } from './folder/draft.ts';
import type { Output } from './output.ts';
import { auditRegisterOutputs } from './outputs/audit.ts';
import { publicRegisterOutputs } from './outputs/public.ts';
import { rendererAssets } from './renderer/cache.ts';
import { loadRenderer } from './renderer/render.ts';

/** Puts into the draft what belongs to no one dossier: lists, indexes, exports, forms and assets. */
export async function buildRegisterWide(
  { key: sharedKey, site, rendererDir }: Shared,
  library: Library,
  records: readonly DossierRecord[],
  lastBuild: ReadonlyMap<string, Unit>,
  draft: Draft,
): Promise<Map<string, Unit>> {
  const render = await loadRenderer(rendererDir);
  const context = { site, library };
  const units = new Map<string, Unit>();

  async function unit(name: string, key: string, make: () => Output[] | Promise<Output[]>): Promise<void> {
    const last = lastBuild.get(name);
    if (last?.key === key && draft.keep(last.files)) return void units.set(name, last);
    const files = [];
    for (const output of await make()) files.push(draft.write(await render(output, site)));
    units.set(name, { key, files });
    // The lock is renewed by a timer.
    await setImmediate();
  }

  await unit('(assets)', sharedKey, () => rendererAssets(rendererDir));
  await unit('(forms)', sharedKey, async () => (await import('./outputs/forms.ts')).formOutputs(context));
  const entries = records.flatMap((record): Entries | [] => JSON.parse(record.entries ?? '[]'));
  const publicEntries = entries.flatMap((entry) => entry.public ?? []);
  const auditEntries = entries.flatMap((entry) => entry.audit ?? []);
  for (const outputs of [publicRegisterOutputs(publicEntries, context), auditRegisterOutputs(auditEntries, context)]) {
    for (const output of outputs) {
      const key = sha256('content' in output ? output.content : sharedKey + JSON.stringify(output.props));
      await unit(output.path, key, () => [output]);
    }
  }
  return units;
}
