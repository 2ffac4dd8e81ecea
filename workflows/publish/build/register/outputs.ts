import type { Lists } from '../../../station/lists/read.ts';
import { hasErrors } from '../../../base/messages/problem.ts';
import { AS_OF_PATH, type AsOfFile } from '../../pages/as-of.ts';
import { listedOutputs } from '../../pages/listed.ts';
import type { Output, RegisterContext } from '../../pages/output.ts';
import { publicRegisterOutputs, searchOutputs } from '../../pages/outputs.ts';
import type { DossierRecord } from '../dossiers/record.ts';
import { auditRegisterOutputs, overviewOutputs } from '../outputs/audit.ts';

/** Makes what belongs to no one dossier: the date, the listed certificates, the lists, the exports and the index. */
export function* registerOutputs(
  records: readonly DossierRecord[],
  lists: Lists,
  given: RegisterContext,
): Iterable<Output> {
  const context = { ...given, listsWithheld: hasErrors(lists.problems) };
  const { asOf, station } = context.site;
  const published = records.flatMap((record) => record.published ?? []);
  const listed = listedOutputs(lists.certificates, context);
  const certificates = published.flatMap(({ certificate }) => certificate ?? []).concat(listed.entries);
  yield { path: AS_OF_PATH, content: JSON.stringify({ asOf, scope: station.scope } satisfies AsOfFile) };
  yield* listed.outputs;
  yield* publicRegisterOutputs(certificates, context);
  yield* searchOutputs(certificates);
  yield* auditRegisterOutputs(published.flatMap(({ audit }) => audit.documents));
  if (station.scope === 'all') yield* overviewOutputs(published.flatMap(({ audit }) => audit.review ?? []));
}
