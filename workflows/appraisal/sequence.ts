import type { Day } from '../calendar/day.ts';
import { current, type Occasion, rowsOfReading } from '../checks/occasion.ts';
import type { MeasurementRow } from '../dossier/dossier.ts';
import { type Message, say } from '../messages/message.ts';
import type { Reading } from '../outline/outline.ts';
import type { Cell } from '../tables/table.ts';
import type { Appraisal, StageResult } from '../findings/appraisal.ts';

type Warning = [Cell | undefined, Message];

/** Of a stage's readings in one role, the first row of each that counts and has a date. */
function countedRows(
  occasion: Occasion,
  { stage }: StageResult,
  role: Reading['role'],
): (MeasurementRow & { date: Day })[] {
  return occasion.outline.readings.flatMap((reading) => {
    if (reading.stage !== stage || reading.role !== role) return [];
    const [row] = current(rowsOfReading(occasion, reading), occasion);
    return row?.date ? { ...row, date: row.date } : [];
  });
}

/** Each item's latest rows count, so recording a condition again would put old readings under new weather. */
function conditionsAlone(occasion: Occasion, result: StageResult): Warning[] {
  const readings = countedRows(occasion, result, 'reading');
  return countedRows(occasion, result, 'condition').flatMap(({ reading: condition, date, entries }): Warning[] => {
    const earlier = rowsOfReading(occasion, condition).flatMap((row) => (row.date && row.date < date ? row.date : []));
    const stale = readings.find((row) => earlier.includes(row.date));
    // A condition may bear on only some of the tests, and then only those are repeated.
    if (!stale || readings.some((row) => row.date > stale.date)) return [];
    const words = { condition: condition.name, name: stale.reading.name, date: stale.date };
    return [[entries[0]?.cell, say('warning.conditionAlone', words)]];
  });
}

function beforeBackup({ dossier, backupSince }: Occasion, { findings, stage }: StageResult): Warning[] {
  if (!backupSince) return [];
  const sources = findings.flatMap(({ source }) => source ?? []);
  return dossier.reports
    .filter((row) => row.stage === stage && row.date !== null && row.date < backupSince)
    .filter((row) => sources.some(({ issuer, number }) => issuer === row.issuer && number === row.number))
    .map(({ cell, number }) => [cell, say('warning.reportBeforeBackup', { number, backupSince })]);
}

/** Evidence that counts by the rules on dates, though its date puts it in doubt. Each doubt is told once a stage. */
export function doubtfulDates({ stages }: Appraisal, latest: Occasion): Warning[] {
  const dated = latest.dossier.measurements.some(({ date }) => date);
  return stages.flatMap((result) => {
    if (!result.date) return [];
    const occasion = { ...latest, day: result.date };
    return [
      ...(dated ? conditionsAlone(occasion, result).slice(0, 1) : []),
      ...beforeBackup(occasion, result).slice(0, 1),
    ];
  });
}
