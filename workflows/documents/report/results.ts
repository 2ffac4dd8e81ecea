import type { StageResult } from '../../judge/results/index.ts';
import type { Block } from '../content.ts';
import { longDate, zh } from '../wording.ts';
import { type Facts, stageName } from './facts.ts';
import { findingsTable } from './findings.ts';
import { methodsTable } from './methods.ts';
import { acceptedRemarks, coveredRemarks, supersededRemark } from './remarks.ts';
import { paragraph, section } from './section.ts';
import { isSetting } from './setting.ts';
import { type Column, dataTable } from './tables.ts';
import { reasonInWords, voidRowsSection } from './void-rows.ts';

function survey({ trail }: Facts): Block[] {
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.item'), 34],
    [zh('pdf.head.answers'), 60],
  ];
  const rows = trail.survey.map(({ question, counts }, index) => {
    return [index + 1, question, counts.map((count) => zh('pdf.case.answer', count)).join('\u3000')];
  });
  if (rows.length === 0) return [];
  const regions = trail.work?.regions.length
    ? [paragraph(zh('pdf.case.regions', { regions: trail.work.regions }))]
    : [];
  return section(2, zh('pdf.title.survey'), [...regions, dataTable(zh('pdf.title.answers'), columns, rows)]);
}

function faults({ trail }: Facts): Block[] {
  if (!trail.faults) return [];
  if (trail.faults.length === 0) return [paragraph(zh('pdf.case.noFaults'))];
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.date'), 16],
    [zh('pdf.head.source'), 14],
    [zh('pdf.head.level'), 10],
    [zh('pdf.head.repair'), 14],
    [zh('pdf.head.remarks'), 40],
  ];
  const rows = trail.faults.map(({ date, source, level, repairTime, decision }, index) => {
    const remark = decision.status === 'counted' ? null : reasonInWords(decision.reason);
    return [index + 1, date, source, level, repairTime, remark];
  });
  return [dataTable(zh('pdf.title.faults'), columns, rows)];
}

/** Says when a stage's work was done, unless that was all on the day of its event. */
function severalDaysRemarks({ trail }: Facts, { stage, date: logged }: StageResult): string[] {
  const counted = trail.readings.filter((series) => series.stage === stage && series.counted);
  const days = [...new Set(counted.flatMap(({ date }) => date ?? []))].sort();
  if (days.length > 1) return [zh('pdf.case.severalDays', { count: days.length, days: days.map(longDate) })];
  const worked = trail.work?.days[stage] ?? [];
  return worked.some((day) => day !== logged) ? [zh('pdf.case.workedOn', { days: worked.map(longDate) })] : [];
}

/** Shows the earlier attempts at a stage, with what was wrong with each. */
function superseded(facts: Facts, { stage }: StageResult): Block[] {
  return facts.steps.flatMap((step) => {
    if (!step.superseded || step.from !== stage) return [];
    const caption = zh('pdf.title.superseded', { date: step.date, stage: step.event });
    return [paragraph(supersededRemark(facts, step)), ...findingsTable(facts, caption, step.superseded)];
  });
}

export function stageSection(facts: Facts, result: StageResult): Block[] {
  const { date, by, outcome, findings } = result;
  const stage = stageName(facts, result.stage);
  if (date === null && findings.length === 0)
    return section(2, stage, [paragraph(zh('pdf.case.pending')), ...superseded(facts, result)]);
  const opening =
    date === null
      ? zh('pdf.case.ahead')
      : zh('pdf.report.stage', { date: longDate(date), by: by ?? '', outcome: zh(`outcome.${outcome}`) });
  const invalid = findings.some((finding) => isSetting(finding) && finding.outcome === 'incomplete');
  const notes = [
    ...severalDaysRemarks(facts, result),
    ...acceptedRemarks(facts, result),
    ...(invalid ? [zh('pdf.case.invalid')] : []),
  ];
  return section(2, stage, [
    paragraph([opening, ...notes].join('\n')),
    ...findingsTable(
      facts,
      zh('pdf.title.stageResults', { stage }),
      findings.filter((finding) => !isSetting(finding)),
    ),
    ...methodsTable(stage, findings),
    ...(result.stage === 'reliability' ? faults(facts) : []),
    ...superseded(facts, result),
  ]);
}

function coveredSection(facts: Facts): Block[] {
  if (facts.covered.length === 0) return [];
  return section(2, zh('pdf.title.covered'), [
    paragraph([...coveredRemarks(facts), zh('pdf.case.coveredRule')].join('')),
    ...facts.covered.flatMap(({ model, findings }) =>
      findingsTable(facts, zh('pdf.title.coveredResults', { model }), findings),
    ),
  ]);
}

export function results(facts: Facts): Block[] {
  const stages = facts.stages
    .filter(({ stage }) => stage !== 'materials')
    .flatMap((result) => stageSection(facts, result));
  return section(1, zh('pdf.title.results'), [
    ...stages,
    ...survey(facts),
    ...coveredSection(facts),
    ...voidRowsSection(facts),
  ]);
}
