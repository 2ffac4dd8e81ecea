import { AS_OF_PATH, type AsOfFile } from '../../public-register/as-of.ts';
import type { Output, RegisterContext } from '../../public-register/output.ts';
import { publicRegisterOutputs, searchOutputs } from '../../public-register/outputs.ts';
import type { DossierRecord } from '../dossiers/record.ts';
import { auditRegisterOutputs, overviewOutputs } from '../outputs/audit.ts';

/** Makes what belongs to no one dossier from the dossiers' records: the date, the lists, the exports and the index. */
export function* registerOutputs(records: readonly DossierRecord[], context: RegisterContext): Iterable<Output> {
  const { asOf, station } = context.site;
  const published = records.flatMap((record) => record.published ?? []);
  const certificates = published.flatMap(({ certificate }) => certificate ?? []);
  yield { path: AS_OF_PATH, content: JSON.stringify({ asOf } satisfies AsOfFile) };
  yield* publicRegisterOutputs(certificates, context);
  yield* searchOutputs(certificates);
  yield* auditRegisterOutputs(published.flatMap(({ audit }) => audit.documents));
  if (station.scope === 'all') yield* overviewOutputs(published.flatMap(({ audit }) => audit.review ?? []));
}
