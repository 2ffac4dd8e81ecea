import { mammoth } from '../../../base/libraries/word.ts';
import { repack } from '../../../base/zip.ts';
import { LIMITS } from '../../tables/limits.ts';

/** The part of mammoth's document tree that is read here. */
interface WordElement {
  type: string;
  children?: WordElement[];
  value?: string;
  styleName?: string | null;
  numbering?: { isOrdered: boolean; level: string } | null;
  verticalAlignment?: string;
  colSpan?: number;
  rowSpan?: number;
}

function textOf(element: WordElement): string {
  if (element.type === 'tab' || element.type === 'break') return ' ';
  const text = element.value ?? (element.children ?? []).map(textOf).join('');
  return element.verticalAlignment === 'superscript' ? `<sup>${text}</sup>` : text;
}

/** Writes a table's rows with bars between the cells. A merged cell keeps its text in its first place only. */
function rowsOf(table: WordElement): string[] {
  const coveredUntil: number[] = [];
  return (table.children ?? []).map((row, rowIndex) => {
    const cells: string[] = [];
    for (const cell of row.children ?? []) {
      while ((coveredUntil[cells.length] ?? 0) > rowIndex) cells.push('');
      for (let span = 0; span < Math.min(cell.colSpan ?? 1, LIMITS.columns); span += 1) {
        coveredUntil[cells.length] = rowIndex + (cell.rowSpan ?? 1);
        cells.push(span ? '' : textOf(cell).replaceAll('|', '｜'));
      }
    }
    return `|${cells.join('|')}|`;
  });
}

/** The depth of a clause by its style, as the templates for Chinese standards and Word's own headings name them. */
function depthOf({ styleName, numbering }: WordElement): number | null {
  const style = styleName ?? '';
  if (/附录|目次|前言|toc/i.test(style)) return null;
  if (style.includes('章标题')) return 0;
  const level = /([一二三四五])级(?:条|无)/.exec(style)?.[1];
  if (level) return '一二三四五'.indexOf(level) + 1;
  return numbering && /^(heading|标题)/i.test(style) ? Number(numbering.level) : null;
}

/** Word works out the numbers of clauses and the letters of their parts as it shows them, so they are counted again. */
function linesOf(body: readonly WordElement[]): string[] {
  let counts: number[] = [];
  let letters = 0;
  return body.flatMap((element) => {
    if (element.type === 'table') return rowsOf(element);
    const [text, depth, style] = [textOf(element).trim(), depthOf(element), element.styleName ?? ''];
    if (/^\d+(\.\d+)*\s/.test(text) || /^\d+(\.\d+)+/.test(text)) return ((letters = 0), text);
    if (depth !== null) {
      counts = Array.from({ length: depth + 1 }, (_, level) => (counts[level] ?? 0) + Number(level === depth));
      letters = 0;
      return `${counts.join('.')} ${text}`;
    }
    if (style.includes('表标题')) return /^续?表/.test(text) ? text : `表 0 ${text}`;
    const lettered =
      style.includes('字母编号') ||
      (element.numbering?.isOrdered && element.numbering.level === '0' && !/附录|注|图/.test(style));
    return lettered && text ? `${String.fromCharCode(97 + (letters++ % 26))}) ${text}` : text;
  });
}

/** The text of a .docx file. Null when it is no such file, or unpacks to more than any outline does. */
export async function textOfWord(bytes: Uint8Array): Promise<string | null> {
  let body: WordElement[] = [];
  try {
    // The library sets no limit on what it unpacks, so it is given only parts that are known to be within ours.
    const parts = repack(bytes, (name) => /\.(xml|rels)$/.test(name), LIMITS.unpackedBytes);
    const transformDocument = (document: WordElement): WordElement => {
      body = document.children ?? [];
      return { ...document, children: [] };
    };
    await mammoth.convertToHtml({ buffer: Buffer.from(parts) }, { transformDocument });
  } catch {
    return null;
  }
  return linesOf(body).join('\n');
}
