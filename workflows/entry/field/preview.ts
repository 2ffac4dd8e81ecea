import type { Day } from '../../base/calendar/day.ts';
import type { Examination } from '../../judge/checks/examination.ts';
import { Examiner, type Judgement } from '../../judge/checks/examiner.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { type Outline, type Stage, STAGE_NAMES, STAGES } from '../../records/outline/index.ts';

export interface Preview {
  examination: Examination;
  judge: (stage: Stage) => Judgement;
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
    examination: examiner.examination({ day, until: day, backupSince }),
    judge: (stage) => examiner.judge(stage, standing(stage) ?? day, backupSince),
  };
}
