import { LIMITS } from '../limits.ts';
import { addRun, type Font, type Run } from '../workbook/runs.ts';
import type { Rule } from '../workbook/sheet.ts';
import { walk, type Attributes } from '../workbook/xml.ts';
import type { Styles } from './styles.ts';

/** A cell has no runs at all only if it has no paragraph. */
export interface StoredCell {
  attributes: Attributes;
  runs: Run[];
}

/** A sheet as its XML has it, where one element may stand for many rows or cells that are alike. */
export interface StoredSheet {
  attributes: Attributes;
  columns: Attributes[];
  rows: { attributes: Attributes; cells: StoredCell[] }[];
  /** These are its conditional formats, each with the address of its ranges. */
  rules: [string, Rule][];
}

const CELLS = ['table-cell', 'covered-table-cell'];
/** A comment or a drawing has paragraphs too, which are not the cell's text. */
const TEXT = ['p', 'h', 'span', 'a', 'ruby'];
const NOT_TEXT = ['annotation', 'frame', 'shapes', 'ruby-text', 'tracked-changes', 'dde-links'];
const SPACES: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };

/** Reads the sheets of `content.xml`, and adds its styles, which come first, to `styles`. */
export function storedSheets(xml: string, styles: Styles): StoredSheet[] {
  const sheets: StoredSheet[] = [];
  let sheet: StoredSheet | undefined;
  let cells: StoredCell[] = [];
  let runs: Run[] = [];
  const rules: Rule[] = [];
  /** Each open element of a cell's text has its font here. */
  const fonts: Font[] = [];
  let ignoredDepth = 0;

  const text = (added: string): void => {
    const font = fonts[fonts.length - 1];
    if (font && !ignoredDepth) addRun(runs, added, font);
  };

  const open = (name: string, attributes: Attributes, parent: string): void => {
    const isInCell = CELLS.includes(parent);
    if (ignoredDepth || NOT_TEXT.includes(name) || (isInCell && !TEXT.includes(name))) ignoredDepth += 1;
    else if (isInCell || fonts.length) {
      const own = styles.font(isInCell ? 'paragraph' : 'text', attributes['style-name']);
      fonts.push({ ...fonts[fonts.length - 1], ...own });
      const count = Math.max(1, Math.min(Number(attributes.c) || 1, LIMITS.cellCharacters + 1));
      text(isInCell && runs.length ? '\n' : (SPACES[name]?.repeat(count) ?? ''));
    } else if (name === 'table' && parent === 'spreadsheet') {
      sheets.push((sheet = { attributes, columns: [], rows: [], rules: [] }));
    }
  };

  const close = (name: string, attributes: Attributes, own: string, parent: string): void => {
    if (ignoredDepth) ignoredDepth -= 1;
    else if (fonts.length) fonts.pop();
    else if (!sheet) styles.visit(name, attributes, own, parent);
    else if (CELLS.includes(name)) {
      cells.push({ attributes, runs });
      runs = [];
    } else if (name === 'table-row') {
      sheet.rows.push({ attributes, cells });
      cells = [];
    } else if (name === 'table-column') sheet.columns.push(attributes);
    else if (parent === 'conditional-format')
      rules.push(...styles.rule(attributes['apply-style-name'] ?? attributes.style));
    else if (name === 'conditional-format') {
      for (const rule of rules.splice(0)) sheet.rules.push([attributes['target-range-address'] ?? '', rule]);
    }
  };

  walk(xml, close, { open, text });
  return sheets;
}
