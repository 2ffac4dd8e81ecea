import { hasErrors } from '../../../base/messages/index.ts';
import { headOf } from '../../../station/issued/ledger/lines.ts';
import type { Lists } from '../../../station/lists/read.ts';
import { AS_OF_PATH, type AsOfFile } from '../../pages/as-of.ts';
import { listedOutputs } from '../../pages/certificate.ts';
import { ledgerOutputs } from '../../pages/ledger.ts';
import type { Output, RegisterContext } from '../../pages/output.ts';
import { publicRegisterOutputs, searchOutputs } from '../../pages/outputs.ts';
import type { Made, PublishedDossier } from '../dossiers/record.ts';
import { auditRegisterOutputs, overviewOutputs } from '../outputs/audit.ts';
import type { Memory } from './memory.ts';

/** Makes what belongs to no one dossier: the date, the listed certificates, the lists, the exports and the index. */
export function* registerOutputs(
  dossiers: readonly PublishedDossier<Made>[],
  lists: Lists,
  { ledger, withheld, outlineTexts }: Memory,
  given: RegisterContext,
): Iterable<Output> {
  const context = { ...given, ...withheld, listsWithheld: hasErrors(lists.problems) };
  const { asOf, station } = context.site;
  const audits = dossiers.flatMap(({ record }) => record.audit ?? []);
  const certificates = dossiers.flatMap(({ certificate }) => certificate ?? []).concat(lists.certificates);
  yield { path: AS_OF_PATH, content: JSON.stringify({ asOf, scope: station.scope } satisfies AsOfFile) };
  for (const record of lists.certificates) yield* listedOutputs(record, context);
  yield* publicRegisterOutputs(certificates, context, ledger && headOf(ledger));
  yield* ledgerOutputs(ledger);
  yield* outlineTexts;
  yield* searchOutputs(certificates);
  yield* auditRegisterOutputs(audits.flatMap(({ documents }) => documents));
  if (station.scope === 'all') yield* overviewOutputs(audits.flatMap(({ review }) => review ?? []));
}
