/** One part of a format's code, between semicolons. */
export interface Section {
  /** Whether it applies to a number. This is absent if the code leaves that to the section's place. */
  applies?: (number: number) => boolean;
  /**
   * Each piece of the section has one character here: `0`, `#` or `?` for a digit, `.`, `%`, `E` for an exponent, `F` for
   * a denominator, `@` for General or the cell's text, `D` for a part of a date or a time, and `L` for a literal.
   */
  shape: string;
  /** These are the pieces' texts, in the same order. */
  pieces: string[];
  /** The number is divided by this before it is shown. */
  divisor: number;
  /** It fills the cell's width, as accounting formats do. */
  fills: boolean;
}

const COMPARISONS: Record<string, (number: number, limit: number) => boolean> = {
  ...{ '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  ...{ '=': (a, b) => a === b, '<>': (a, b) => a !== b },
};

/** The first of these that fits is the next piece of a code. Some fit only after a certain text. */
const PIECES: [piece: RegExp, after?: RegExp][] = [
  // Commas between digits group them, as a space before three does. Any other commas divide by a thousand each.
  [/^(?<grouping>,+(?=[0#?])|(?:\\? |" ")(?=[0#?]{3}(?![0#?/])))/, /[0#?]$/],
  [/^(?<scaling>,+)/, /(?:[0#?.]|general)$/i],
  // Chinese Excel writes `!` where others write a backslash.
  [/^(?:"(?<quoted>[^"]*)"?|[\\!](?<escaped>.)|(?<padding>[_*]).)/su],
  [/^(?:(?<D>\[[hms]+\]|[ymdhs]+|a{3,})|\[(?<bracket>[^\]]*)\])/i],
  [/^(?:(?<general>general|G\/通用格式|@)|(?<E>e[-+][0#?]+))/i],
  [/^ ?\/ ?(?<F>[1-9]\d*|[0#?]+)(?![\d/])/, /(?:^|[^/0#?])[0#?]+$/],
  [/^./su],
];

function piecesOf(code: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (let at = 0; at < code.length;) {
    const [before, rest] = [code.slice(0, at), code.slice(at)];
    const [form] = PIECES.find(([form, after]) => form.test(rest) && (!after || after.test(before))) ?? [];
    const piece = form?.exec(rest);
    if (!piece) break;
    found.push(piece);
    at += piece[0].length;
  }
  return found;
}

function add(section: Section, kind: string, text: string): void {
  if (text === '') return;
  section.shape += kind;
  section.pieces.push(text);
}

/** Colours, languages and currency signs say nothing of a number. `[÷100]` stands for OpenDocument's display factor. */
function readBracket(section: Section, text: string): void {
  const [, operator = '', limit] = /^\s*([<>=]+)(.+)$/.exec(text) ?? [];
  const compare = COMPARISONS[operator];
  if (compare) section.applies = (number) => compare(number, Number(limit));
  else if (text.startsWith('÷')) section.divisor *= Number(text.slice(1));
  else if (text.startsWith('$')) add(section, 'L', text.replace(/-.*|\p{Sc}/gu, ''));
}

const emptySection = (): Section => ({ shape: '', pieces: [], divisor: 1, fills: false });

export function sectionsOf(code: string): Section[] {
  let section = emptySection();
  const sections = [section];
  for (const { 0: text, groups = {} } of piecesOf(code)) {
    const { quoted, escaped, padding, bracket, general, grouping, scaling } = groups;
    const kind = ['D', 'E', 'F'].find((each) => groups[each]);
    if (text === ';') sections.push((section = emptySection()));
    else if (padding) section.fills ||= padding === '*';
    else if (bracket !== undefined) readBracket(section, bracket);
    else if (scaling) section.divisor *= 1000 ** scaling.length;
    else if (general) add(section, '@', text);
    else if (kind) add(section, kind, groups[kind] ?? '');
    else if (/^[0#?%]$/.test(text) || (text === '.' && !section.shape.includes('.'))) add(section, text, text);
    else if (!grouping && text !== '$') add(section, 'L', quoted ?? escaped ?? text);
  }
  return sections;
}

export function showsNothing({ shape, pieces }: Section): boolean {
  return /^L*$/.test(shape) && pieces.join('').trim() === '';
}
