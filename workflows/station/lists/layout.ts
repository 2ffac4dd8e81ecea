import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { errorAt, errorInCell, isEmptyRow, type Row } from '../../records/tables/index.ts';
import { isMarkedNote, isSummary } from '../../records/tables/layout/notes.ts';
import { fillMerges, type Page } from './grids.ts';
import { type Positions, positionsOf, repeatedHeading } from './headings.ts';
import { withTitle } from './titles.ts';

/** The rows under one header and the same titles. */
export interface Section {
  titles: string[];
  header: Row;
  positions: Positions;
  rows: Row[];
}

export interface Layout {
  sections: Section[];
  /** Every title and closing line. */
  lines: string[];
}

const TITLE_WORDS =
  /名单|[公通]告|证书|产品|机构|以下|撤销|注销|第.{1,3}批|[年月].*日|[:：。]|^[(（]?[一二三四五六七八九十]/;

/** How much a row looks like a list's header. */
export function listScore(cells: string[]): number {
  const positions = positionsOf(cells);
  return positions.number === undefined ? 0 : Math.min(1, Object.keys(positions).length / 3);
}

/** A header's second row holds headings under a merged one, such as 名称 and 地址 under 生产者. */
function joinedHeader(upper: string[], lower: string[]): string[] | null {
  if (lower.some((cell) => /\d/.test(cell))) return null;
  let span = '';
  const cells = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    span = above || span;
    const known = (heading: string): boolean => Object.keys(positionsOf([heading])).length > 0;
    return below ? ([span + below, below].find(known) ?? span + below) : above;
  });
  const count = (row: string[]): number => Object.keys(positionsOf(row)).length;
  return lower.some(Boolean) && listScore(cells) > 0 && count(cells) > count(upper) && count(upper) >= 1 ? cells : null;
}

/** A lone cell is a title or a closing line, unless it is a certificate's number or one more of its models. */
function isLine({ cells }: Row, positions: Positions): boolean {
  const filled = cells.filter(Boolean);
  const [first = ''] = filled;
  const at = cells.indexOf(first);
  if (isMarkedNote(filled) || isSummary(first) || /^[^:：]{2,6}[:：]/.test(at === 0 ? first : '')) return true;
  if (filled.length > 1 || at === positions.model || at === positions.covered) return false;
  return at !== positions.number || !/\d/.test(first) || TITLE_WORDS.test(first);
}

/** Finds a list's headers, wherever they stand and however often they come, and the titles over each part. */
export function layOutList(page: Page, problems: Problem[]): Layout {
  const layout: Layout = { sections: [], lines: [] };
  const rows = page.rows.filter(({ cells }) => !isEmptyRow(cells));
  let titles: string[] = [];
  let section: Section | undefined;
  for (let index = 0, row = rows[0]; row; row = rows[(index += 1)]) {
    // A row with a figure under 证书编号 is no header, which spares most rows the search for one.
    const mayHead = !/\d/.test(row.cells[section?.positions.number ?? -1] ?? '');
    const joined = mayHead ? joinedHeader(row.cells, rows[index + 1]?.cells ?? []) : null;
    const cells = joined ?? row.cells;
    if (mayHead && listScore(cells) > 0) {
      if (joined) index += 1;
      if (!section) fillMerges(page, rows[index]?.line ?? row.line);
      const header = { line: row.line, cells };
      const twice = repeatedHeading(cells);
      if (twice >= 0)
        problems.push(errorInCell(page, header, twice, say('lists.columnTwice', { column: cells[twice] ?? '' })));
      const positions = positionsOf(cells);
      const change = cells.findIndex((cell, at) => /变更[后内]/.test(cell) && !Object.values(positions).includes(at));
      if (change >= 0)
        problems.push(
          asWarning(errorInCell(page, header, change, say('lists.unreadChange', { column: cells[change] ?? '' }))),
        );
      layout.sections.push((section = { titles, header, positions, rows: [] }));
    } else if (section && !isLine(row, section.positions)) section.rows.push(row);
    else {
      const text = row.cells.filter(Boolean).join(' ');
      layout.lines.push(text);
      if (isMarkedNote([text])) continue;
      titles = withTitle(titles, text);
      if (section) layout.sections.push((section = { ...section, titles, rows: [] }));
    }
  }
  if (!section && rows.length) problems.push({ ...errorAt(page, 1, say('lists.noHeader')), severity: 'warning' });
  return layout;
}
