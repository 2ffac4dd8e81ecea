import type { Finding, FindingKind } from '../../judge/results/index.ts';
import type { Block } from '../content.ts';
import { zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { findingsTable } from './findings.ts';
import { section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

/** These are shown together before the results, and not in their stage's table. */
export const isSetting = ({ kind }: Finding): boolean => kind === 'condition' || kind === 'instrument';

function byStage(facts: Facts, kind: FindingKind, title: string): Block[] {
  return facts.stages.flatMap(({ stage, findings }) => {
    const caption = zh('pdf.title.ofStage', { title, stage: zh(`stage.${stage}`) });
    return findingsTable(
      facts,
      caption,
      findings.filter((finding) => finding.kind === kind),
    );
  });
}

function instruments({ trail }: Facts): Block[] {
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.instrument'), 27],
    [zh('pdf.head.parameter'), 15],
    [zh('pdf.head.range'), 20],
    [zh('pdf.head.accuracy'), 16],
    [zh('pdf.head.validUntil'), 16],
  ];
  const rows = trail.instruments.map(({ name, parameter, range, accuracy, calibratedUntil }, index) => {
    return [index + 1, name, parameter, range, accuracy, calibratedUntil];
  });
  return rows.length > 0 ? [dataTable(zh('pdf.title.instruments'), columns, rows)] : [];
}

export function conditionsAndInstruments(facts: Facts): Block[] {
  const conditions = zh('pdf.title.conditions');
  const checks = byStage(facts, 'instrument', zh('pdf.title.accuracy'));
  return section(1, zh('pdf.title.setting'), [
    ...section(2, conditions, byStage(facts, 'condition', conditions)),
    ...section(2, zh('pdf.title.instruments'), [...instruments(facts), ...checks]),
  ]);
}
