import { type LogRow, ruleOf } from '../../records/dossier/index.ts';
import { isRecordOf, issuingRows } from './issuing-rows.ts';
import { type JudgedDossier, unissuedDocuments, unissuedRows } from './judge.ts';
import { appraiseWithIssued } from './override.ts';

/** Gives the rows that the public is told of only once somebody has issued them. An ending waits for nobody. */
export function rowsAwaitingIssue(judged: JudgedDossier): LogRow[] {
  const restorations = unissuedRows(judged).filter(({ kind }) => kind === 'restoration');
  const waiting = [...unissuedDocuments(judged), ...restorations];
  return issuingRows(judged.dossier.log)
    .filter((issuing) => waiting.some((each) => isRecordOf(each, issuing)))
    .map(({ row }) => row);
}

/** Finds a 恢复 that is only logged, of an ending that has been issued. A row alone does not undo such an ending. */
export function unissuedOverturning(judged: JudgedDossier): LogRow | undefined {
  const { records, store } = judged;
  return unissuedRows(judged).find(({ kind, revision }) => {
    const ending = { kind: 'ending', revision, copy: 1 } as const;
    return (
      kind === 'restoration' && (records.some((record) => isRecordOf(record, ending)) || store?.isInLedger(ending))
    );
  })?.row;
}

/** Gives the dossier as it would stand if the rows that wait to be issued had not been logged. */
export function asIssued(judged: JudgedDossier): JudgedDossier {
  const { dossier, photographs, store, records, appraisal } = judged;
  const { asOf, certificate } = appraisal;
  const isCertified = Boolean(certificate?.ended) || records.some(({ kind }) => kind !== 'report');
  // The rows that lead up to an ending or to an issued certificate are needed to show it. Their documents still wait.
  const left = rowsAwaitingIssue(judged).filter(({ event }) =>
    event === '恢复' ? !certificate?.ended : !isCertified || ruleOf(event).note !== 'number',
  );
  const first = dossier.log.findIndex((row) => left.includes(row) && ruleOf(row.event).note === 'number');
  const log = dossier.log.slice(0, first < 0 ? undefined : first).filter((row) => !left.includes(row));
  const shown = { ...dossier, log, changes: first < 0 ? dossier.changes : [] };
  const options = { store, records: store?.records ?? [], asOf, trail: true };
  return { ...judged, dossier: shown, ...appraiseWithIssued({ dossier: shown, photographs }, options) };
}
