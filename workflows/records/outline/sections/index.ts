import { say } from '../../../base/messages/index.ts';
import { fold, nearest } from '../../../base/text/fold.ts';
import type { MarkdownTable, Report } from '../markdown.ts';
import { type Stage, STAGES } from '../outline.ts';
import { type PartialOutline, Row, type Section } from '../row.ts';
import { STAGE_NAMES, stageNamed } from '../vocabulary.ts';
import { DECLARATION_SECTIONS } from './declarations.ts';
import { EXAMPLE_SECTION } from './examples.ts';
import { FIGURE_SECTIONS } from './figures.ts';
import { NOTE_SECTIONS } from './notes.ts';
import { PART_SECTION } from './parts.ts';
import { PROCEDURE_SECTIONS } from './procedure.ts';
import { PRODUCT_SECTIONS } from './product.ts';
import { READING_SECTIONS } from './readings.ts';
import { SURVEY_SECTIONS } from './survey.ts';

/** In the order in which they are read, whatever their order in the file: each may name what an earlier one declares. */
export const SECTIONS: readonly Section[] = [
  ...DECLARATION_SECTIONS,
  ...PRODUCT_SECTIONS,
  ...PROCEDURE_SECTIONS,
  PART_SECTION,
  ...SURVEY_SECTIONS,
  ...READING_SECTIONS,
  ...FIGURE_SECTIONS,
  ...NOTE_SECTIONS,
  EXAMPLE_SECTION,
];

/** Columns for the reader only, allowed in any table. */
const REMARKS = ['序号', '说明'];
/** A further row of a figure repeats these from the first, and a 单位 left empty means none. */
const MAY_BE_EMPTY = ['单位', '计算'];

export interface PlacedRow {
  section: Section;
  row: Row;
}

function sectionOf({ heading, line }: MarkdownTable, report: Report): Section | undefined {
  const section = SECTIONS.find((each) => each.heading === heading);
  if (!section && !heading.startsWith('参考')) {
    const known = SECTIONS.map((each) => each.heading);
    const suggestion = nearest(heading, known);
    report(line, say('outline.unknownHeading', { heading, known: suggestion ? [suggestion] : known }));
  }
  return section;
}

function stageOf(table: MarkdownTable, section: Section, draft: PartialOutline, report: Report): Stage | undefined {
  if (!section.stages) return 'materials';
  const allowed = section.stages.filter((stage) => STAGES[draft.outline.info.kind].includes(stage));
  const stage = stageNamed(table.chapter);
  if (stage && allowed.includes(stage)) return stage;
  report(
    table.line,
    say('outline.wrongChapter', { heading: table.heading, chapters: allowed.map((each) => `## ${STAGE_NAMES[each]}`) }),
  );
  return undefined;
}

function columnsOf(
  { headers, line }: MarkdownTable,
  { required, optional = [] }: Section,
  report: Report,
): string[] | undefined {
  const known = [...required, ...optional, ...REMARKS];
  const key = (name: string): string => fold(name).replace(/["“”]/g, '');
  const columns = headers.map((header) => known.find((name) => key(name) === key(header)) ?? header);
  const faults = [
    ...columns.filter((name) => !known.includes(name)).map((name) => say('outline.unknownColumn', { name, known })),
    ...columns.filter((name, index) => columns.indexOf(name) < index).map((name) => say('outline.nameTwice', { name })),
    ...required.filter((name) => !columns.includes(name)).map((name) => say('outline.missingColumn', { name })),
  ];
  faults.forEach((fault) => report(line, fault));
  return faults.length ? undefined : columns;
}

/** A table's rows, or none when it cannot be placed. A table under a heading that begins with 参考 is only for reading. */
export function rowsOf(table: MarkdownTable, draft: PartialOutline, report: Report): PlacedRow[] {
  const section = sectionOf(table, report);
  const stage = section && stageOf(table, section, draft, report);
  const columns = section && columnsOf(table, section, report);
  if (!section || !stage || !columns) return [];
  return table.rows.flatMap(({ line, cells }) => {
    if (cells.length !== columns.length) return [];
    const row = new Row(line, stage, new Map(cells.map((cell, index) => [columns[index] ?? '', cell])), draft);
    const empty = section.required.filter((name) => !row.text(name) && !MAY_BE_EMPTY.includes(name));
    if (empty.length) report(line, say('outline.emptyCell', { columns: empty }));
    return empty.length ? [] : [{ section, row }];
  });
}
