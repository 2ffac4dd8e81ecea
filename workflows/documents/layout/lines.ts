import { LineBreaker } from 'linebreak';
import { EM, type Family } from '../fonts/typeface.ts';
import type { Style } from './page.ts';

export interface Line {
  text: string;
  width: number;
  /** It ends its paragraph, so it is never stretched. */
  last: boolean;
}

const NEEDS_CLEANING = /[\p{Cc}\p{Zl}\p{Zp}\p{DI}]|[^\P{Zs} \u3000]/u;
/** A sign stays with its number, and a number with its unit. */
const TIED = /[≤≥±<>] .$|\d [%‰°℃A-Za-z]$/;
const OPENING = /[(（《〔]/;
const CLOSING = /[)）》〕]/;
/** One character alone on a paragraph's last line, which Chinese typesetting avoids. */
const RUNT = /^\p{Script=Han}\p{P}*$/u;
/** Where a size or a serial number that is longer than its line is best cut. */
const JOINT = /[×～~/_-]/;

/** Line ends become one kind, odd spaces plain ones, and characters with no shape are dropped. */
function paragraphs(text: string): string[] {
  if (!NEEDS_CLEANING.test(text)) return [text];
  return text
    .split(/\r\n|[\n\r\p{Zl}\p{Zp}]/u)
    .map((part) => part.replace(/\t|[^\P{Zs}\u3000]/gu, ' ').replace(/[\p{Cc}\p{DI}]/gu, ''));
}

function advanceOf(family: Family, codePoint: number, style: Style): number {
  const bold = style.bold ? family.bold.advance(codePoint) : -1;
  return ((bold >= 0 ? bold : Math.max(0, family.regular.advance(codePoint))) * style.size) / EM;
}

export function measure(family: Family, text: string, style: Style): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint > 0xffff) index++;
    width += advanceOf(family, codePoint, style);
  }
  return width;
}

/** Breaks text by Unicode's rules, which keep Chinese closing punctuation off the start of a line. */
export function wrap(family: Family, text: string, style: Style, room: number): Line[] {
  const lines: Line[] = [];
  for (const paragraph of paragraphs(text)) {
    const width = measure(family, paragraph, style);
    if (width <= room) lines.push({ text: paragraph, width, last: true });
    else breakParagraph(family, paragraph, style, room, lines);
  }
  return lines;
}

function opportunities(text: string): Set<number> {
  const positions = new Set<number>();
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const { position } = next;
    if (text[position - 1] !== ' ' || !TIED.test(text.slice(Math.max(0, position - 2), position + 1))) {
      positions.add(position);
    }
  }
  return positions;
}

function breakParagraph(family: Family, text: string, style: Style, room: number, lines: Line[]): void {
  const allowed = opportunities(text);
  for (let start = 0; start < text.length;) {
    let limit = start;
    for (let width = 0; limit < text.length;) {
      const codePoint = text.codePointAt(limit) ?? 0;
      width += advanceOf(family, codePoint, style);
      if (width > room && limit > start && text[limit] !== ' ') break;
      limit += codePoint > 0xffff ? 2 : 1;
    }
    const end = limit === text.length ? limit : chooseBreak(text, allowed, start, limit);
    const line = text.slice(start, end).trimEnd();
    lines.push({ text: line, width: measure(family, line, style), last: end === text.length });
    start = end;
  }
}

/** A line that begins at `start` has room up to `limit`. */
function chooseBreak(text: string, allowed: Set<number>, start: number, limit: number): number {
  const latest = (from: number, suits: (position: number) => boolean): number | undefined => {
    for (let position = from; position > start; position--) if (suits(position)) return position;
    return undefined;
  };
  const isAllowed = (position: number): boolean => allowed.has(position);
  const end = latest(limit, isAllowed);
  if (end === undefined) return latest(limit, (position) => JOINT.test(text.charAt(position - 1))) ?? limit;

  // A short closing aside, such as (长×宽×高), moves down whole.
  const rest = text.length - end;
  const opened = latest(end - 1, (position) => OPENING.test(text.charAt(position)));
  const splitsAside = opened !== undefined && !CLOSING.test(text.slice(opened, end)) && CLOSING.test(text.slice(-1));
  if (splitsAside && isAllowed(opened) && text.length - opened <= Math.min(10, end - start)) return opened;
  return rest <= 3 && end - start > 2 && RUNT.test(text.slice(end)) ? (latest(end - 1, isAllowed) ?? end) : end;
}
