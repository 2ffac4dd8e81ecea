import type { Finding, FindingKind, InstrumentRecord } from '../../judge/results/index.ts';
import type { Block } from '../content.ts';
import { zh } from '../wording.ts';
import { type Facts, stageName } from './facts.ts';
import { findingsTable } from './findings.ts';
import { section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

/** These are shown together before the results, and not in their stage's table. */
export const isSetting = ({ kind }: Finding): boolean => kind === 'condition' || kind === 'instrument';

function byStage(facts: Facts, kind: FindingKind, title: string): Block[] {
  return facts.stages.flatMap(({ stage, findings }) => {
    const caption = zh('pdf.title.ofStage', { title, stage: stageName(facts, stage) });
    return findingsTable(
      facts,
      caption,
      findings.filter((finding) => finding.kind === kind),
    );
  });
}

/** A column that no instrument has a value for is left out. */
function instruments({ trail }: Facts): Block[] {
  const all: [Column, (each: InstrumentRecord) => string | null | undefined][] = [
    [[zh('pdf.head.number'), 13], ({ number }) => number],
    [[zh('pdf.head.instrument'), 19], ({ name }) => name],
    [[zh('pdf.head.parameter'), 11], ({ parameter }) => parameter],
    [[zh('pdf.head.range'), 17], ({ range }) => range],
    [[zh('pdf.head.accuracy'), 16], ({ accuracy }) => accuracy],
    [[zh('pdf.head.calibration'), 18], ({ certificate }) => certificate],
    [[zh('pdf.head.calibratedOn'), 18], ({ calibratedOn }) => calibratedOn],
    [[zh('pdf.head.validUntil'), 18], ({ calibratedUntil }) => calibratedUntil],
  ];
  const shown = all.filter(([, valueOf]) => trail.instruments.some(valueOf));
  const rows = trail.instruments.map((each, index) => [
    index + 1,
    ...shown.map(([, valueOf]) => valueOf(each) ?? null),
  ]);
  const columns: Column[] = [[zh('pdf.head.row'), 8], ...shown.map(([column]) => column)];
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
