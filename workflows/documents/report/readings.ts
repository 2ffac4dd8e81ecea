import type { ReadingSeries } from '../../judge/results/index.ts';
import type { Block, Table, TableCell, TableRow } from '../content.ts';
import { zh } from '../wording.ts';
import { type Facts, stageName } from './facts.ts';
import { section } from './section.ts';
import { DASH } from './tables.ts';
import { reasonInWords } from './void-rows.ts';
import { emsOf } from './widths.ts';

/** Readings go ten to a row, but a group of eleven or twelve is not broken for its last one or two. */
const [USUAL_ACROSS, MOST_ACROSS] = [10, 12];
/** These widths are in ems. */
const WIDTHS = { item: 9, unit: 3.3, group: 5.2, readings: 38.4, padding: 0.6 };
const MOST_KEPT_TOGETHER = 6;
/** A data logger may give 100,000 readings of one item. They all count, but only so many are listed. */
const MOST_LISTED = 500;

function countOf({ groups }: ReadingSeries): number {
  return groups.reduce((count, { readings }) => count + readings.length, 0);
}

function listedPart(series: ReadingSeries): ReadingSeries {
  let room = MOST_LISTED;
  const groups = series.groups.flatMap(({ name, readings }) => {
    const listed = readings.slice(0, room);
    room -= listed.length;
    return listed.length > 0 ? { name, readings: listed } : [];
  });
  return { ...series, groups };
}

/** Gives the series' name, with its day and its sample where `all` has others that it must be told from. */
function labelOf({ item, date, sample, counted }: ReadingSeries, all: ReadingSeries[]): string {
  const showsDate = !counted || all.some((other) => other.date !== null && other.date !== date);
  const showsSample = !counted || all.some((other) => other.item === item && other.sample !== sample);
  return [item, showsDate && date, showsSample && sample && zh('pdf.case.sample', { serial: sample })]
    .filter(Boolean)
    .join('\n');
}

function notesOn(series: ReadingSeries): string[] {
  const count = countOf(series);
  return [
    ...(series.counted ? [] : [zh('pdf.case.uncountedFor', { reason: reasonInWords(series.decision.reason) })]),
    ...(count > MOST_LISTED ? [zh('pdf.case.partListed', { count, listed: MOST_LISTED })] : []),
  ];
}

function acrossFor({ groups }: ReadingSeries): number {
  const most = groups.reduce((count, { readings }) => Math.max(count, readings.length), USUAL_ACROSS);
  return most <= MOST_ACROSS ? most : USUAL_ACROSS;
}

/** Says how many of the table's columns each reading takes. */
function spanOf({ groups }: ReadingSeries, columns: number): number {
  let longest = 0;
  for (const { readings } of groups) for (const { text } of readings) longest = Math.max(longest, emsOf(text));
  return Math.min(columns, Math.ceil(((longest + WIDTHS.padding) * columns) / WIDTHS.readings));
}

function seriesRows(series: ReadingSeries, label: string, index: number, columns: number): TableRow[] {
  const { unit, groups } = series;
  const span = spanOf(series, columns);
  const perRow = Math.min(acrossFor(series), Math.floor(columns / span));
  const name = { text: label, merge: `item ${index}` };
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
  const notes = series.map((one) => notesOn(one).join('\n'));
  const rows = series.flatMap((one, index) => {
    const own = seriesRows(listedPart(one), labelOf(one, series), index, across);
    const note = notes[index];
    // One note stands over all the series that follow with the same reason.
    if (!note || (note === notes[index - 1] && !one.counted)) return own;
    const noteRow: TableRow = {
      cells: [{ text: note, look: 'note', align: 'left', span: across + 3 }],
      keepWithNext: true,
    };
    return [noteRow, ...own];
  });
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

function byReason(series: ReadingSeries[]): ReadingSeries[] {
  return [...Map.groupBy(series, ({ decision }) => reasonInWords(decision.reason)).values()].flat();
}

/** Lists the readings that count, stage by stage, and then those that stay on record and do not. */
export function readingsAppendix(facts: Facts): Block[] {
  const { stages, trail } = facts;
  const tables = [true, false].flatMap((counted) =>
    stages.flatMap(({ stage }) => {
      const caption = zh(counted ? 'pdf.title.readings' : 'pdf.title.uncounted', { stage: stageName(facts, stage) });
      const series = trail.readings.filter((one) => one.stage === stage && one.counted === counted);
      return readingsTable(caption, counted ? series : byReason(series));
    }),
  );
  return section(1, zh('pdf.title.appendix'), tables);
}
