import type { ReadingSeries } from '../../appraisal/trail.ts';
import type { Block, Table, TableCell, TableRow } from '../content.ts';
import { zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { section } from './section.ts';
import { DASH } from './tables.ts';

const ACROSS = 10;
/** How many digits fit in one of the ten columns. Longer readings take two columns or more. */
const DIGITS_IN_A_COLUMN = 5.5;

function spanOf({ groups }: ReadingSeries): number {
  let longest = 0;
  for (const { readings } of groups) {
    for (const { text } of readings) longest = Math.max(longest, lengthInDigits(text));
  }
  return [1, 2, 5].find((span) => longest <= span * DIGITS_IN_A_COLUMN) ?? ACROSS;
}

function lengthInDigits(text: string): number {
  let length = 0;
  for (const character of text) length += character === '.' ? 0.5 : character > '~' ? 1.8 : 1;
  return length;
}

function seriesRows(series: ReadingSeries, index: number): TableRow[] {
  const { item, unit, date, sample, counted, groups } = series;
  const span = spanOf(series);
  const perRow = ACROSS / span;
  const origin = counted ? [] : [date, sample && zh('pdf.case.sample', { serial: sample })];
  const name = { text: [item, ...origin].filter(Boolean).join('\n'), merge: `item ${index}`, span: 1 };
  const rows: TableRow[] = [];
  for (const [position, group] of groups.entries()) {
    const front = [
      name,
      { text: unit || '/', merge: `unit ${index}` },
      { text: group.name || DASH, merge: `group ${index} ${position}` },
    ];
    for (let start = 0; start < group.readings.length; start += perRow) {
      const some = group.readings.slice(start, start + perRow);
      const cells: TableCell[] = some.map(({ text }) => ({ text: text || zh('pdf.case.missingReading'), span }));
      if (some.length < perRow) cells.push({ text: '', span: ACROSS - some.length * span });
      rows.push({ cells: [...front, ...cells] });
    }
  }
  return rows;
}

function readingsTable(caption: string, series: ReadingSeries[]): Table[] {
  const rows = series.flatMap(seriesRows);
  const head: TableCell[] = [
    { text: zh('pdf.head.item'), look: 'label' },
    { text: zh('pdf.head.unit'), look: 'label' },
    { text: zh('pdf.head.group'), look: 'label' },
    { text: zh('pdf.head.readings'), look: 'label', span: ACROSS },
  ];
  const shares = [19, 6.5, 7.5, ...Array<number>(ACROSS).fill(6.7)];
  const columns = shares.map((share) => ({ share, align: 'centre' }) as const);
  return rows.length > 0 ? [{ kind: 'table', caption, columns, head: [{ cells: head }], rows, density: 'dense' }] : [];
}

/** The readings that count, stage by stage, and then those that stay on record and do not. */
export function readingsAppendix({ stages, trail }: Facts): Block[] {
  const tables = [true, false].flatMap((counted) =>
    stages.flatMap(({ stage }) => {
      const caption = zh(counted ? 'pdf.title.readings' : 'pdf.title.uncounted', { stage: zh(`stage.${stage}`) });
      return readingsTable(
        caption,
        trail.readings.filter((one) => one.stage === stage && one.counted === counted),
      );
    }),
  );
  return section(1, zh('pdf.title.appendix'), tables);
}
