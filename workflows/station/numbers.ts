import { errorsIn } from '../base/messages/index.ts';
import { nextNumber } from '../records/dossier/number-pattern.ts';
import type { Kind } from '../records/outline/index.ts';
import type { Station } from './station.ts';

/** Proposes the next number of each kind of document that the station has a pattern for. */
export async function nextNumbers(
  station: Station,
  kind: Kind,
  year: string,
): Promise<Partial<Record<'report' | 'certificate', string>>> {
  const { report, certificate } = station.setup.registers?.patterns ?? {};
  if (!report && !certificate) return {};
  const { dossiers, lists } = await station.check();
  // An error stops a log short, but the numbers further down are taken all the same.
  const faulty = new Set(
    dossiers.filter(({ appraisal }) => errorsIn(appraisal.problems).length > 0).map(({ appraisal }) => appraisal.id),
  );
  const typed: string[] = [];
  for (const folder of (await station.folders()).filter(({ id }) => faulty.has(id)))
    typed.push(...((await station.read(folder)).dossier.tables.log?.rows.flatMap(({ cells }) => cells) ?? []));
  const used = (document: 'report' | 'certificate'): string[] => [
    ...dossiers.flatMap(({ appraisal }) => appraisal[document]?.number ?? []),
    ...typed,
    ...lists.certificates.map((listed) => (document === 'report' ? listed.report : listed.number)),
  ];
  return {
    ...(report && { report: nextNumber(report, used('report'), kind, year) }),
    ...(certificate && { certificate: nextNumber(certificate, used('certificate'), kind, year) }),
  };
}
