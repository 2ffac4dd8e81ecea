import { hasErrors } from '../base/messages/index.ts';
import { nextNumber } from '../records/dossier/number-pattern.ts';
import type { Kind } from '../records/outline/index.ts';
import type { Station } from './station.ts';
import type { DossierStatus } from './status.ts';

type Proposer = (kind: Kind, year: string) => Partial<Record<'report' | 'certificate', string>>;

/** An error stops a log short, and a row dated after today is not judged yet. Their numbers are taken all the same. */
function mayHideNumbers({ appraisal, span }: DossierStatus): boolean {
  return hasErrors(appraisal.problems) || (span.until !== null && !appraisal.certificate);
}

/** Gives a function that proposes the next number of each document that the station has a pattern for. */
export async function numberProposer(station: Station): Promise<Proposer> {
  const { report, certificate } = station.setup.registers?.patterns ?? {};
  if (!report && !certificate) return () => ({});
  const { dossiers, lists } = await station.check();
  const typed: string[] = [];
  for (const { folder } of dossiers.filter(mayHideNumbers))
    typed.push(...((await station.read(folder)).dossier.tables.log?.rows.flatMap(({ cells }) => cells) ?? []));
  const used = (document: 'report' | 'certificate'): string[] => [
    ...dossiers.flatMap(({ appraisal }) => appraisal[document]?.number ?? []),
    ...typed,
    ...lists.certificates.map((listed) => (document === 'report' ? listed.report : listed.number)),
  ];
  return (kind, year) => ({
    ...(report && { report: nextNumber(report, used('report'), kind, year) }),
    ...(certificate && { certificate: nextNumber(certificate, used('certificate'), kind, year) }),
  });
}
