// Lists and tables of purchases are both printed for people, and this finds the rows of either.
import { isEmptyRow, type Row } from '../../records/tables/index.ts';
import { isMarkedNote, isSummary } from '../../records/tables/layout/notes.ts';
import { fillMerges, type Page } from './grids.ts';
import { fieldOf, type Positions, positionsOf } from './headings.ts';
import { plainWords } from './plain-words.ts';
import { withTitle } from './titles.ts';

/** The rows under one header and the same titles. */
export interface Section {
  titles: string[];
  header: Row;
  positions: Positions;
  rows: Row[];
}

/** A title, a total or a closing line. */
export interface Line {
  line: number;
  text: string;
}

export interface Layout {
  sections: Section[];
  lines: Line[];
}

const TITLE_WORDS =
  /^附?[件表]|名单|[公通]告|证书|产品|机构|以下|撤销|注销|第.{1,3}批|[年月].*日|[:：。]|^[(（]?[一二三四五六七八九十]/;
const TOTAL = /^(?:本页|[累总])?(?:[合总小共]计|汇总)(?:$|[^\p{sc=Han}]|金额|数量)/u;

/** A header's second row holds headings under a merged one, such as 名称 and 地址 under 生产者. */
function joinedHeader(upper: string[], lower: string[]): string[] | null {
  if (lower.some((cell) => /\d/.test(cell)) || !lower.some(Boolean)) return null;
  let span = '';
  const cells = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    span = above || span;
    if (!below || below === above) return above;
    // A lone 名称 or 日期 is that of the heading above it.
    const meanings = [span + below, span.replace(/信息|情况/, '') + below, ...(below.length > 2 ? [below] : [])];
    return meanings.find(fieldOf) ?? (/日期|时间/.test(below) || !fieldOf(below) ? span + below : below);
  });
  const count = (row: string[]): number => Object.keys(positionsOf(row)).length;
  const hasSpan = lower.some((cell, at) => cell && !upper[at]) && lower.some((cell, at) => !cell && upper[at]);
  const isTitle = upper.filter(Boolean).length < 2;
  return !isTitle && (hasSpan ? count(cells) >= count(upper) : count(cells) > count(upper) && count(upper) > 0)
    ? cells
    : null;
}

/** A lone cell is a title or a closing line, unless it is a number, a model or a firm in its own column. */
function isLine({ cells }: Row, { number, model, modelAndName, covered, producer }: Positions): boolean {
  const filled = cells.filter(Boolean);
  const [first = ''] = filled;
  const at = cells.indexOf(first);
  if (isSummary(first) || TOTAL.test(plainWords(first))) return true;
  const hasCode = [number, model, modelAndName].some(
    (place = -1) => place !== at && /^[!-~]*\d[!-~]*$/.test(cells[place] ?? ''),
  );
  if (!hasCode && (isMarkedNote(filled) || /^[^:：]{2,6}[:：]/.test(at === 0 ? first : ''))) return true;
  if (filled.length > 1 || (at === producer && /(?:公司|厂|农机)$/.test(first))) return false;
  if ([model, modelAndName, covered].includes(at))
    return at === 0 && !/[A-Z\d]-?\d|\d[A-Z]/i.test(first.replace(/\d+[年月日]/g, ''));
  return at !== number || !/\d/.test(first) || TITLE_WORDS.test(plainWords(first));
}

/** Finds a table's headers, wherever they stand and however often they come, and the titles over each part. */
export function layOut(page: Page, isHeader: (cells: string[]) => boolean): Layout {
  const layout: Layout = { sections: [], lines: [] };
  const rows = page.rows.filter(({ cells }) => !isEmptyRow(cells));
  let titles: string[] = [];
  let section: Section | undefined;
  for (let index = 0, row = rows[0]; row; row = rows[(index += 1)]) {
    // A row with a figure under its number or model is no header, which spares most rows the search for one.
    const mayHead = !/\d/.test(row.cells[section?.positions.number ?? section?.positions.model ?? -1] ?? '');
    const joined =
      mayHead && !row.cells.some((cell) => /^\d+$/.test(cell)) && joinedHeader(row.cells, rows[index + 1]?.cells ?? []);
    const cells = joined && isHeader(joined) ? joined : row.cells;
    if (mayHead && isHeader(cells)) {
      if (cells === joined) index += 1;
      if (!section) fillMerges(page, rows[index]?.line ?? row.line);
      section = { titles, header: { line: row.line, cells }, positions: positionsOf(cells), rows: [] };
      layout.sections.push(section);
    } else if (section && !isLine(row, section.positions)) section.rows.push(row);
    else {
      const text = row.cells.filter(Boolean).join(' ');
      layout.lines.push({ line: row.line, text });
      if (isMarkedNote([text]) || TOTAL.test(plainWords(text))) continue;
      titles = withTitle(titles, text);
      if (section) layout.sections.push((section = { ...section, titles, rows: [] }));
    }
  }
  return layout;
}
