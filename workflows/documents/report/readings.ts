import type { ReadingSeries } from '../../findings/trail.ts';
import type { Block, Table, TableCell, TableRow } from '../content.ts';
import { zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { section } from './section.ts';
import { DASH } from './tables.ts';
import { emsOf } from './widths.ts';

/** Readings go ten to a row, but a group of eleven or twelve is not broken for its last one or two. */
const [USUAL_ACROSS, MOST_ACROSS] = [10, 12];
/** In ems. */
const WIDTHS = { item: 9, unit: 3.3, group: 5.2, readings: 38.4, padding: 0.6 };
const MOST_KEPT_TOGETHER = 6;

function acrossFor({ groups }: ReadingSeries): number {
  const most = groups.reduce((count, { readings }) => Math.max(count, readings.length), USUAL_ACROSS);
  return most <= MOST_ACROSS ? most : USUAL_ACROSS;
}

/** How many of the table's columns each reading takes. */
function spanOf({ groups }: ReadingSeries, columns: number): number {
  let longest = 0;
  for (const { readings } of groups) for (const { text } of readings) longest = Math.max(longest, emsOf(text));
  return Math.min(columns, Math.ceil(((longest + WIDTHS.padding) * columns) / WIDTHS.readings));
}

function seriesRows(series: ReadingSeries, index: number, columns: number): TableRow[] {
  const { item, unit, date, sample, counted, groups } = series;
  const span = spanOf(series, columns);
  const perRow = Math.min(acrossFor(series), Math.floor(columns / span));
  const origin = counted ? [] : [date, sample && zh('pdf.case.sample', { serial: sample })];
  const name = { text: [item, ...origin].filter(Boolean).join('\n'), merge: `item ${index}` };
  const rows: TableCell[][] = [];
  for (const [position, group] of groups.entries()) {
    const front = [
      name,
      { text: unit || '/', merge: `unit ${index}` },
      { text: group.name || DASH, merge: `group ${index} ${position}` },
    ];
    for (let start = 0; start < group.readings.length; start += perRow) {
      const some = group.readings.slice(start, start + perRow);
      const cells: TableCell[] = some.map(({ text }) => ({ text: text || zh('pdf.case.missingReading'), span }));
      if (some.length * span < columns) cells.push({ text: '', span: columns - some.length * span });
      rows.push([...front, ...cells]);
    }
  }
  return rows.map((cells, at) => ({ cells, keepWithNext: rows.length <= MOST_KEPT_TOGETHER && at < rows.length - 1 }));
}

function readingsTable(caption: string, series: ReadingSeries[]): Table[] {
  const across = series.reduce((most, one) => Math.max(most, acrossFor(one)), USUAL_ACROSS);
  const rows = series.flatMap((one, index) => seriesRows(one, index, across));
  const head: TableCell[] = [
    { text: zh('pdf.head.item'), look: 'label' },
    { text: zh('pdf.head.unit'), look: 'label' },
    { text: zh('pdf.head.group'), look: 'label' },
    { text: zh('pdf.head.readings'), look: 'label', span: across },
  ];
  const shares = [WIDTHS.item, WIDTHS.unit, WIDTHS.group, ...Array<number>(across).fill(WIDTHS.readings / across)];
  const columns = shares.map((share) => ({ share, align: 'centre' }) as const);
  return rows.length > 0 ? [{ kind: 'table', caption, columns, head: [{ cells: head }], rows, density: 'dense' }] : [];
}

/** The readings that count, stage by stage, and then those that stay on record and do not. */
export function readingsAppendix({ stages, trail }: Facts): Block[] {
  const tables = [true, false].flatMap((counted) =>
    stages.flatMap(({ stage }) => {
      const caption = zh(counted ? 'pdf.title.readings' : 'pdf.title.uncounted', { stage: zh(`stage.${stage}`) });
      const series = trail.readings.filter((one) => one.stage === stage && one.counted === counted);
      return readingsTable(caption, series);
    }),
  );
  return section(1, zh('pdf.title.appendix'), tables);
}
