// Readings of one machine must never reach the dossier of another.

import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { errorAt, type Table, type Tables } from '../../records/tables/index.ts';
import type { Subject } from './records.ts';

/** One side of an import. `dossier` is its id, which is empty when it is not known. */
export interface Party extends Subject {
  dossier: string;
  tables: Tables;
}

function serialsIn(table: Table | undefined): string[] {
  const at = table?.columns.findIndex(({ key }) => key === '出厂编号') ?? -1;
  return table?.rows.flatMap(({ cells }) => (cells[at] && cells[at] !== '/' ? cells[at] : [])) ?? [];
}

/**
 * `isKnown` says that the dossier has taken this copy before, and `isFromDesk` that the copy began as a dossier's own workbook.
 * Then only a correction can have changed its names. An id that was typed on a phone proves nothing.
 */
export function strangerProblems(
  ours: Party,
  theirs: Party,
  file: string,
  { isKnown, isFromDesk }: { isKnown: boolean; isFromDesk: boolean },
): Problem[] {
  const differ = (here = '', there = ''): boolean => here !== '' && there !== '' && fold(here) !== fold(there);
  if (!isKnown && differ(ours.dossier, theirs.dossier))
    return [errorAt({ file }, 1, say('merge.otherId', { here: ours.dossier, there: theirs.dossier }))];
  const isOwn = isKnown || (isFromDesk && theirs.dossier !== '' && ours.dossier !== '');
  const { application, samples } = theirs.tables;
  const pairs = [
    ['大纲', ours.outline?.info.id, theirs.outline?.info.id],
    ...(isOwn ? [] : [['产品型号', ours.model, theirs.model] as const]),
  ] as const;
  const problems = pairs.flatMap(([item, here = '', there = '']) => {
    if (!application || !differ(here, there)) return [];
    const line = application.rows.find(({ cells }) => cells.includes(item))?.line ?? application.headerLine;
    return errorAt(application, line, say('merge.otherDossier', { item, here, there }));
  });
  if (isKnown || problems.length > 0) return problems;

  const [here, there] = [serialsIn(ours.tables.samples), serialsIn(samples)];
  const isShared = here.some((serial) => there.some((other) => !differ(serial, other)));
  if (!samples || isShared || here.length === 0) return [];
  if (there.length === 0)
    return isOwn || theirs.dossier ? [] : [asWarning(errorAt(samples, samples.headerLine, say('merge.unnamed')))];
  const problem = errorAt(samples, samples.rows[0]?.line ?? 1, say('merge.otherSample', { here, there }));
  // A copy that names this very dossier may be correcting a serial number.
  return [isOwn ? asWarning(problem) : problem];
}
