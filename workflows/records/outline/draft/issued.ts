/** A table of an issued outline, with the pieces that page breaks made of it joined again. */
export interface IssuedTable {
  /** The number of the clause that it stands in. */
  clause: string;
  caption: string;
  rows: string[][];
}

/** A numbered clause. Its lettered parts are also among its paragraphs. */
export interface Clause {
  number: string;
  /** What follows the number on its line: a title, or the first sentence. */
  lead: string;
  paragraphs: string[];
  parts: { letter: string; text: string }[];
}

export interface IssuedOutline {
  /** Every line that is not in a table. */
  lines: string[];
  clauses: Clause[];
  tables: IssuedTable[];
}

const TEX_SIGNS: Record<string, string> = { leq: '≤', le: '≤', geq: '≥', ge: '≥', pm: '±', times: '×', sim: '～' };

/** Takes off what converters add: Markdown marks, TeX around a limit, and placeholders for pictures. */
function clean(text: string): string {
  return text
    .replace(/\[(?:lost|image:[^\]]*)\]/g, '')
    .replace(/^\s*(?:#+|[-*•])\s+/, '')
    .replace(/\s*<sup>([23])<\/sup>/g, (_, power) => (power === '2' ? '²' : '³'))
    .replace(/<sup>.*?<\/sup>|<br\s*\/?>|\*\*/g, '')
    .replace(/(?<!\$)\$([^$]+)\$(?!\$)/g, (_, tex: string) =>
      tex.replace(/\\([a-z]+|%)/g, (whole, name: string) => (name === '%' ? '%' : (TEX_SIGNS[name] ?? whole))),
    )
    .replace(/\s+/g, ' ')
    .trim();
}

/** The text as it is matched: without spaces, and with brackets and signs in one width. */
export function tight(text: string): string {
  return text
    .replace(/\s/g, '')
    .replace(/[（）％＜＞＋／０-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[~〜]/g, '～')
    .replace(/≦|⩽|<=/g, '≤')
    .replace(/≧|⩾|>=/g, '≥')
    .replace(/°C/g, '℃');
}

const CLAUSE_START = /^(\d{1,2}(?:\.\d{1,2}){0,5})(?![\d.])(\s*)(.*)$/;
const CAPTION = /^(?:续?表\s*[A-Z]?[.\d]+|附\s*录)/;

/** Word's "save as text" puts each cell on a line of its own, after a tab, and an empty line after each row. */
function cellALine(lines: readonly string[], from: number): { cells: string[]; next: number } {
  const cells: string[] = [];
  let next = from;
  for (; next < lines.length; next += 1) {
    const line = lines[next] ?? '';
    if (line.startsWith('\t')) cells.push(line);
    else if (line.trim() && lines[next + 1]?.startsWith('\t') && !CAPTION.test(line))
      cells.push(`${cells.pop()}${line}`);
    else break;
  }
  return { cells, next };
}

/** Splits the text into paragraphs and table rows. A row may have tabs, bars or wide spaces between its cells. */
function blocksOf(text: string): (string | string[])[] {
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  const blocks: (string | string[])[] = [];
  let spaced = false;
  for (let at = 0; at < lines.length; at += 1) {
    const line = lines[at] ?? '';
    const wide = line.trim().split(/\s{2,}/);
    if (line.trim()) spaced = wide.length > 2 && (spaced || /^(序\s?号|一级指标)/.test(line.trim()));
    if (/^\s*\|.*\|\s*$/.test(line)) {
      if (!/^[\s|:-]+$/.test(line)) blocks.push(line.trim().slice(1, -1).split('|').map(clean));
    } else if (/^\t[^\t]*$/.test(line)) {
      const { cells, next } = cellALine(lines, at);
      blocks.push(cells.length > 1 ? cells.map(clean) : clean(cells[0] ?? ''));
      at = next - 1;
    } else if (/\t.*\t/.test(line) && !/^\d+\.\d/.test(line)) blocks.push(line.split('\t').map(clean));
    else if (spaced && line.trim()) blocks.push(wide.map(clean));
    else blocks.push(clean(line));
  }
  return blocks.filter((block) => block.length > 0);
}

/** A line of the contents page ends with a page number. */
function isContents(line: string): boolean {
  return /(?:\.{3,}|…|\s)\s*(?:\d{1,2}|[IVX]+)$/.test(line) && line.length < 60 && !/[。，；]/.test(line);
}

function startOfClause(line: string): Clause | null {
  const [, number = '', space, lead = ''] = CLAUSE_START.exec(line) ?? [];
  const chapter = !number.includes('.');
  // A sentence may begin with a figure, as in "2.5 m 以上", and a chapter's title is a few Chinese words.
  if (
    !number ||
    /^(?:[a-zA-Z%、)）]|所述)/.test(lead) ||
    (chapter && !(space && /^\p{sc=Han}{2,15}$/u.test(tight(lead))))
  )
    return null;
  return { number, lead, paragraphs: [], parts: [] };
}

function addParagraph(clause: Clause, line: string): void {
  const [, letter, text = ''] = /^[(（]?([a-z])\s*[)）]\s*(.*)$/.exec(line) ?? [];
  const open = clause.parts.at(-1);
  if (letter) clause.parts.push({ letter, text });
  else if (open && !/[。；;]$/.test(open.text) && open.text.length > 20) open.text += line;
  // A line that a page or a picture broke off goes on with its sentence.
  const unfinished =
    !letter && !clause.paragraphs.length && clause.lead.length > 20 && !/[。；：;:]$/.test(clause.lead);
  if (unfinished) clause.lead += line;
  else clause.paragraphs.push(line);
}

export function readIssued(text: string): IssuedOutline {
  const issued: IssuedOutline = { lines: [], clauses: [], tables: [] };
  let table: IssuedTable | undefined;
  let caption = '';
  let inAppendix = false;
  for (const block of blocksOf(text)) {
    const clause = issued.clauses.at(-1);
    if (typeof block !== 'string') {
      if (!table) issued.tables.push((table = { clause: clause?.number ?? '', caption, rows: [] }));
      table.rows.push(block);
      continue;
    }
    issued.lines.push(block);
    if (isContents(block) && !CAPTION.test(block)) continue;
    const start = startOfClause(block);
    if (CAPTION.test(block) || /^[(（](规范性|资料性)/.test(block)) {
      const appendixGoesOn = !table && /^[(（]/.test(block);
      if (!block.includes('续')) [table, caption] = [undefined, appendixGoesOn ? `${caption} ${block}` : block];
      inAppendix ||= !/^续?表/.test(block) && Boolean(issued.tables.length);
    } else if (start && !inAppendix) {
      issued.clauses.push(start);
      [table, caption] = [undefined, ''];
    } else if (clause && !inAppendix) addParagraph(clause, block);
    else if (!table) caption += ` ${block}`;
  }
  return issued;
}

export function wholeText({ lead, paragraphs }: Clause): string {
  return [lead, ...paragraphs].join('\n');
}

function isTitle(lead: string): boolean {
  return lead.length <= 20 && !/[。；：，]/.test(lead);
}

/** The titles of a clause and of the clauses that it stands under, outermost first. */
export function titlesAbove({ clauses }: IssuedOutline, number: string): string[] {
  return clauses
    .filter((each) => `${number}.`.startsWith(`${each.number}.`) && isTitle(each.lead))
    .map(({ lead }) => tight(lead));
}

/** The clauses that have such a title, or stand under one that has. */
export function clausesUnder(issued: IssuedOutline, title: RegExp): Clause[] {
  return issued.clauses.filter(({ number }) => titlesAbove(issued, number).some((each) => title.test(each)));
}

/** What a clause says, without its title. */
export function bodyOf(clause: Clause): string[] {
  return isTitle(clause.lead) ? clause.paragraphs : [clause.lead, ...clause.paragraphs];
}
