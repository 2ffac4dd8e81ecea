// Paper for the field: a box for each reading that an outline asks for, and on every page the lines that make it a record.

import {
  FAULT_LEVELS,
  FAULT_SOURCES,
  type Outline,
  type Reading,
  type Rule,
  STAGES,
} from '../records/outline/index.ts';
import { blankScope, blankSeries, readingHint } from '../records/outline/blank.ts';
import type { Scope } from '../records/outline/formula/evaluate.ts';
import type { StationDetails } from '../records/dossier/index.ts';
import type { Block, Table, TableCell, TableRow } from './content.ts';
import type { Family } from './fonts/typeface.ts';
import { pourBlocks } from './layout/blocks.ts';
import { Flow } from './layout/flow.ts';
import { PAPER, type Style } from './layout/page.ts';
import { drawText } from './layout/text.ts';
import { commonMarks, drawMarks } from './marks.ts';
import { type Written, writePdf } from './pdf/file.ts';
import { stageName } from './report/facts.ts';
import { type Column, dataTable } from './report/tables.ts';
import { outlineTitle, zh } from './wording.ts';
import { TABLES } from '../records/tables/index.ts';

export interface SheetOptions {
  station: StationDetails;
  version: string;
  variant: string | null;
  /** With these the sheets are for one dossier. */
  id?: string;
  model?: string;
}

const ACROSS = 10;
const FAULT_ROWS = 5;
/** A figure written by hand needs about 9 mm. */
const BOX_HEIGHT = 25;
const COLUMN = { x: 48, width: PAPER.width - 96 };
const [TITLE, LINE]: [Style, Style] = [
  { size: 13, leading: 20 },
  { size: 9.5, leading: 24 },
];
const BLANK = '＿'.repeat(9);
const BOX: TableCell = { text: '' };

const labelOf = ({ name, unit }: Pick<Reading, 'name' | 'unit'>): string =>
  unit.text ? `${name}（${unit.text}）` : name;

function formTable(columns: Table['columns'], rows: TableRow[], head: TableRow[] = []): Table {
  return {
    kind: 'table',
    columns,
    head,
    rows: rows.map((row) => ({ ...row, minHeight: BOX_HEIGHT })),
    density: 'data',
  };
}

/** A reading's name stands over its boxes, and is repeated if they run on to another page. */
function readingTable(reading: Reading, scope: Scope): Table {
  const { groups, count } = blankSeries(reading, scope);
  const boxes = count ?? (reading.role === 'reading' ? ACROSS : 1);
  const rows = groups.flatMap((group, at) =>
    Array.from({ length: Math.ceil(boxes / ACROSS) }, (_, line): TableRow => {
      const own = Math.min(ACROSS, boxes - line * ACROSS);
      const cells = Array.from({ length: own }, (): TableCell => (boxes === 1 ? { ...BOX, span: ACROSS } : BOX));
      const rest = boxes > 1 && own < ACROSS ? [{ text: '', look: 'label', span: ACROSS - own } as const] : [];
      return {
        cells: [{ text: group || zh('pdf.sheet.readings'), look: 'label', merge: `group ${at}` }, ...cells, ...rest],
        keepWithNext: (line + 1) * ACROSS < boxes,
      };
    }),
  );
  const title = {
    text: [labelOf(reading), readingHint(reading, scope)].join('　'),
    span: ACROSS - 2,
    align: 'left',
  } as const;
  const columns = [1.6, ...Array<number>(ACROSS).fill(1)].map((share) => ({ share, align: 'centre' as const }));
  return formTable(columns, rows, [{ cells: [title, { text: zh('pdf.sheet.instrument'), span: 3, align: 'left' }] }]);
}

function optionalTable(readings: readonly Reading[]): Table[] {
  const cells = (reading: Reading | undefined): TableCell[] => [{ text: reading ? labelOf(reading) : '' }, BOX];
  const rows = readings.flatMap((reading, at) =>
    at % 2 === 0 ? { cells: [...cells(reading), ...cells(readings[at + 1])] } : [],
  );
  const head = [{ cells: [{ text: zh('pdf.sheet.optional'), span: 4, align: 'left' } as const] }];
  return rows.length > 0
    ? [
        formTable(
          Array.from({ length: 4 }, () => ({ share: 1, align: 'centre' })),
          rows,
          head,
        ),
      ]
    : [];
}

function checklist(columns: Column[], rows: (string | TableCell)[][]): Table[] {
  const table = dataTable('', columns, rows);
  return rows.length > 0 ? [formTable(table.columns, table.rows, table.head)] : [];
}

const ticks = (words: readonly string[]): string => words.map((word) => `□${word}`).join('　');

function surveyTable({ questions }: Outline): Table[] {
  const { required, optional } = TABLES.survey;
  const particulars = [...required, ...optional].map((column) => [column, BOX]);
  const asked = questions.map(({ name, choices }) => [name, ticks(choices.map(({ word }) => word))]);
  const columns: Column[] = [
    [zh('pdf.head.item'), 34],
    [zh('pdf.sheet.answer'), 66, 'left'],
  ];
  return checklist(columns, asked.length > 0 ? [...particulars, ...asked] : []);
}

function faultTable(): Table[] {
  const columns: Column[] = [
    [zh('pdf.head.source'), 17],
    [zh('pdf.head.level'), 22],
    [zh('pdf.head.repair'), 16],
    [zh('pdf.sheet.fault'), 45],
  ];
  const levels = [FAULT_LEVELS.slice(0, 2), FAULT_LEVELS.slice(2)].map(ticks).join('\n');
  const row = [FAULT_SOURCES.map((each) => ticks([each])).join('\n'), levels, BOX, BOX];
  const none: TableCell = { text: zh('pdf.sheet.noFaults'), span: columns.length };
  return checklist(columns, [[none], ...Array.from({ length: FAULT_ROWS }, () => row)]);
}

/** Each stage starts a page, since it may be done on another day and by other people. */
function blocksOf(outline: Outline, variant: string | null): Block[] {
  const scope = blankScope(variant);
  const applying = <Each extends Rule>(rules: readonly Each[]): Each[] => rules.filter(({ when }) => scope.truth(when));
  const items = [...new Map(applying(outline.consistency).map((rule) => [rule.item, rule])).values()];
  const lists = {
    consistency: checklist(
      [
        [zh('pdf.head.item'), 34],
        [zh('pdf.head.design'), 22],
        [zh('pdf.head.found'), 28],
        [zh('pdf.head.number'), 16],
      ],
      items.map(({ item, measured }) => [labelOf(item), BOX, BOX, measured ? BOX : '/']),
    ),
    safety: checklist(
      [
        [zh('pdf.head.clause'), 12],
        [zh('pdf.head.requirement'), 44, 'left'],
        [zh('pdf.head.found'), 22],
        [zh('pdf.head.remarks'), 22],
      ],
      applying(outline.safety).map(({ clause, text, waivable }) => [
        clause,
        text,
        zh('pdf.sheet.choices') + (waivable ? `\n${zh('pdf.sheet.waived')}` : ''),
        BOX,
      ]),
    ),
  };
  return STAGES[outline.info.kind]
    .map((stage) => {
      const readings = applying(outline.readings)
        .filter((each) => each.stage === stage)
        .sort((a, b) => a.line - b.line);
      const tables = [
        ...(stage === 'consistency' || stage === 'safety' ? lists[stage] : []),
        ...readings.filter(({ optional }) => !optional).map((each) => readingTable(each, scope)),
        ...optionalTable(readings.filter(({ optional }) => optional)),
        ...(stage === 'reliability' ? faultTable() : []),
      ];
      return { text: stageName({ outline: outline.info }, stage), tables };
    })
    .concat({ text: zh('pdf.sheet.survey'), tables: surveyTable(outline) })
    .filter(({ tables }) => tables.length > 0)
    .flatMap(({ text, tables }, at) => [{ kind: 'heading', level: 2, text, newPage: at > 0 } as const, ...tables]);
}

export function printSheets(
  family: Family,
  outline: Outline,
  { station, version, variant, id, model }: SheetOptions,
): Promise<Written> {
  const title = zh('pdf.sheet.title', { name: [outlineTitle(outline.info), variant].filter(Boolean).join(' ') });
  const flow = new Flow(family, { ...COLUMN, y: 100, height: PAPER.height - 200 });
  const bookmarks = pourBlocks(flow, blocksOf(outline, variant));
  for (const [at, page] of flow.pages.entries()) {
    const put = (text: string, style: Style, y: number, align: 'left' | 'centre' | 'right'): unknown =>
      drawText(page, family, text, style, { ...COLUMN, y }, align);
    drawMarks(page, family, commonMarks(station, outline.info.draft), 20, 8);
    put(title, title.length > 38 ? LINE : TITLE, 42, 'centre');
    put(zh('pdf.sheet.head', { id: id || BLANK, model: model || BLANK, blank: BLANK }), LINE, 68, 'left');
    put(zh('pdf.sheet.foot', { blank: BLANK }), LINE, PAPER.height - 88, 'left');
    put(zh('pdf.report.page', { page: at + 1, pages: flow.pages.length }), LINE, PAPER.height - 64, 'right');
  }
  return writePdf(family, {
    pages: flow.pages,
    bookmarks,
    metadata: { title, author: station.name, date: null, identity: { version, digest: outline.info.digest } },
  });
}
