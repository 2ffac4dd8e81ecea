import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import type { Placing } from '../../judge/checks/counting/count.ts';
import { placingsOf } from '../../judge/checks/counting/undated.ts';
import { Examination } from '../../judge/checks/examination.ts';
import { Examiner, type Judgement } from '../../judge/checks/examiner.ts';
import type { Exclusion, RowSelection, Setting } from '../../judge/checks/selection.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { type Outline, type Stage, STAGE_NAMES, STAGES } from '../../records/outline/index.ts';

export interface Preview {
  examination: Examination;
  judge: (stage: Stage) => Judgement;
}

/** The field page dates all that it records, so in its tallies an undated row is of an earlier try. */
function beforeToday(stage: Stage, setting: Setting): Placing {
  const { usual, others } = placingsOf(stage, setting);
  return others.at(-1)?.placing ?? usual;
}

/** A repeat that is under way must reach the outline's counts by itself, so the try that it will replace is left out. */
function withRepeatsFinished(selection: RowSelection): RowSelection {
  const repeats = STAGES[selection.outline.info.kind].flatMap(selection.unfinished);
  const earlier = new Set(repeats.flatMap((repeat) => repeat.earlier));
  const replaced: Exclusion = { rule: 'repeated', reason: say('row.beingRepeated') };
  return { ...selection, excluded: (row) => (earlier.has(row) ? replaced : selection.excluded(row)) };
}

/**
 * The checks as they would stand if each stage were logged today, so that a repeated test replaces the one that was not
 * valid. A stage that is logged, and has had no row since, keeps its own day: a sample does not age after it is chosen.
 */
export function previewOf(dossier: Dossier, outline: Outline, today: Day): Preview {
  const { log, measurements, consistency, inspections, faults } = dossier;
  const dated = [...log, ...measurements, ...consistency, ...inspections, ...(faults ?? [])];
  const day = dated.reduce((last, { date }) => (date && date > last ? date : last), today);
  const backupAt = log.findIndex(({ event }) => event === '启用备用样机');
  const backupSince = log[backupAt]?.date ?? null;

  const asLogged = new Examiner(dossier, outline);
  const standing = (stage: Stage): Day | undefined => {
    const since = stage === 'sampling' ? log : log.slice(backupAt + 1);
    const logged = since.findLast(({ event }) => event === STAGE_NAMES[stage])?.date;
    return logged && !asLogged.lateCells(stage, logged, day).length ? logged : undefined;
  };
  const cell = { table: 'log', file: 'log.csv', line: 1 } as const;
  const events = STAGES[outline.info.kind]
    .filter((stage) => !standing(stage))
    .map((stage) => ({ date: day, event: STAGE_NAMES[stage], by: '', note: '', cell }));
  const examiner = new Examiner({ ...dossier, log: [...log, ...events] }, outline);
  return {
    examination: new Examination(
      withRepeatsFinished(examiner.selection({ day, until: day, backupSince }, '', beforeToday)),
    ),
    judge: (stage) => examiner.judge(stage, standing(stage) ?? day, backupSince),
  };
}
