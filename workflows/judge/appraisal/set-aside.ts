import { type Message, say, showPlaces } from '../../base/messages/index.ts';
import type { MeasurementRow } from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { coveredStages, judgeCovered } from '../checks/covered.ts';
import { type Test, voidTries } from '../checks/counting/tests.ts';
import type { Evidence } from '../checks/evidence.ts';
import { CHECKS } from '../checks/examiner.ts';
import type { Exclusion } from '../checks/selection.ts';
import type { Replay } from '../machines/replay.ts';
import { coveredMoment, momentOf } from './stages.ts';

function cellsOf({ kind, record, cell }: Evidence): Cell[] {
  return kind === 'measurement' ? (record as MeasurementRow).entries.map((entry) => entry.cell) : [cell];
}

function warningOf(test: Test, { reason }: Exclusion): [Cell, Message][] {
  const cells = test.rows.map(({ cell }) => cell);
  const [first] = cells as [Cell];
  const words = { rows: showPlaces(cells), reason };
  const own = new Set(test.rows.flatMap(cellsOf));
  const miss = CHECKS[test.subject.stage](test.alone({ soFar: true })).find(
    (each) => each.outcome === 'fail' && each.cells.some((cell) => own.has(cell)),
  );
  if (miss) return [[first, say('warning.setAside', { ...words, item: miss.item, observed: miss.observed ?? '' })]];
  // Leaving one reading of a pair out must not hide what the others show.
  return test.isUnpaired ? [[first, say('warning.setAsideUnpaired', words)]] : [];
}

/** A bad day, a repeat and the backup sample may set aside readings that miss their limit so far. Auditors are told. */
export function setAsideWarnings(replayed: Replay): [Cell, Message][] {
  const { examiner, context } = replayed.tests;
  const ofMain = context.stages.flatMap((stage) => {
    const moment = momentOf(stage, replayed);
    return moment ? { stage, ...examiner.judge(stage, moment.day, moment.backupSince, moment.until) } : [];
  });
  const ofCovered = examiner.dossier.application.covered.flatMap((model) =>
    coveredStages(examiner.outline).flatMap((stage) => {
      const moment = examiner.evidence.byStage.has(stage) && coveredMoment(model, stage, replayed);
      return moment ? { stage, ...judgeCovered(examiner, model, stage, moment.day, moment.until) } : [];
    }),
  );
  return [...ofMain, ...ofCovered]
    .filter(({ outcome }) => outcome === 'pass')
    .flatMap(({ stage, selection }) => voidTries(examiner.evidence.byStage.get(stage) ?? [], selection))
    .flatMap(({ test, why }) => warningOf(test, why));
}
