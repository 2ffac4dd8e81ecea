import { LIMITS } from '../limits.ts';
import type { Run } from '../workbook/content.ts';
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
  /** These are the addresses of the ranges that a conditional format may strike through. */
  struckByRule: string[];
}

const CELLS = ['table-cell', 'covered-table-cell'];
/** A comment or a drawing has paragraphs too, which are not the cell's text. */
const TEXT = ['p', 'h', 'span', 'a'];
const NOT_TEXT = ['annotation', 'frame', 'shapes', 'ruby-text', 'tracked-changes', 'dde-links'];
const SPACES: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };

/** Reads the sheets of `content.xml`, and adds its styles, which come first, to `styles`. */
export function storedSheets(xml: string, styles: Styles): StoredSheet[] {
  const sheets: StoredSheet[] = [];
  let sheet: StoredSheet | undefined;
  let cells: StoredCell[] = [];
  let runs: Run[] = [];
  let ruleStrikes = false;
  /** Each open element of a cell's text has an entry, which says whether it is struck through. */
  const struck: (boolean | undefined)[] = [];
  let ignoredDepth = 0;

  const text = (added: string): void => {
    if (ignoredDepth || !struck.length) return;
    const [last, now] = [runs[runs.length - 1], struck[struck.length - 1]];
    if (last && last.struck === now) last.text += added;
    else runs.push({ text: added, struck: now });
  };

  const open = (name: string, attributes: Attributes, parent: string): void => {
    const isInCell = CELLS.includes(parent);
    if (ignoredDepth || NOT_TEXT.includes(name) || (isInCell && !TEXT.includes(name))) ignoredDepth += 1;
    else if (isInCell || struck.length) {
      const own = styles.isStruck(isInCell ? 'paragraph' : 'text', attributes['style-name']);
      struck.push(own ?? struck[struck.length - 1]);
      const count = Math.max(1, Math.min(Number(attributes.c) || 1, LIMITS.cellCharacters + 1));
      text(isInCell && runs.length ? '\n' : (SPACES[name]?.repeat(count) ?? ''));
    } else if (name === 'table' && parent === 'spreadsheet') {
      sheets.push((sheet = { attributes, columns: [], rows: [], struckByRule: [] }));
    }
  };

  const close = (name: string, attributes: Attributes, own: string, parent: string): void => {
    if (ignoredDepth) ignoredDepth -= 1;
    else if (struck.length) struck.pop();
    else if (!sheet) styles.visit(name, attributes, own, parent);
    else if (CELLS.includes(name)) {
      cells.push({ attributes, runs });
      runs = [];
    } else if (name === 'table-row') {
      sheet.rows.push({ attributes, cells });
      cells = [];
    } else if (name === 'table-column') sheet.columns.push(attributes);
    else if (parent === 'conditional-format')
      ruleStrikes ||= styles.ruleStrikes(attributes['apply-style-name'] ?? attributes.style);
    else if (name === 'conditional-format') {
      if (ruleStrikes) sheet.struckByRule.push(attributes['target-range-address'] ?? '');
      ruleStrikes = false;
    }
  };

  walk(xml, close, { open, text });
  return sheets;
}
