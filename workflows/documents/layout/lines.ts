import { LineBreaker } from 'linebreak';
import { EM, type Family } from '../fonts/typeface.ts';
import { needsCleaning, paragraphs } from './cleaning.ts';
import type { Style } from './page.ts';

export interface Line {
  text: string;
  width: number;
  /** The line ends its paragraph, so it is never stretched. */
  last: boolean;
}

/** A sign stays with its number, a number with its unit, and GB with its number. */
const TIED = /[≤≥±<>] .$|\d [%‰°℃A-Za-z]$|[A-Z] \d$/;
const OPENING = /[(（]/;
const PAUSE = /[，；、：》]$/;
const IN_BRACKETS = /[(（][^)）]*$/;
/** Chinese typesetting avoids leaving one character alone on a paragraph's last line. */
const RUNT = /^\p{Script=Han}\p{P}*$/u;
/** A size or a serial number that is longer than its line is best cut after one of these. */
const JOINT = /[×～~/_-]/;

const MOST_REMEMBERED = 5000;
const MOST_WAYS = 8;
/** Broken lines are cached, because most long texts are an outline's and come again in report after report. */
const broken = new Map<string, { family: Family; setting: string; lines: readonly Line[] }[]>();

/** Gives a text's width in points. A character that the font lacks counts for nothing, and is reported later. */
export function measure({ regular, bold, station }: Family, text: string, style: Style): number {
  const typeface = style.bold ? bold : regular;
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint > 0xffff) index++;
    width += typeface.advance(codePoint) || ((regular.glyph(codePoint) ?? station?.glyph(codePoint))?.advance ?? 0);
  }
  return (width * style.size) / EM;
}

/**
 * Breaks text by Unicode's rules, which keep Chinese closing punctuation off the start of a line. Text that has no
 * margin to fill, such as a centred cell's, reads better `byPhrase`: its last line starts a phrase where it can.
 */
export function wrap(family: Family, text: string, style: Style, room: number, byPhrase = false): readonly Line[] {
  if (needsCleaning(text)) return paragraphs(text).flatMap((part) => wrap(family, part, style, room, byPhrase));
  const width = measure(family, text, style);
  if (width <= room) return [{ text, width, last: true }];
  const ways = broken.get(text) ?? [];
  const setting = `${style.size} ${style.bold} ${room} ${byPhrase}`;
  const known = ways.find((way) => way.family === family && way.setting === setting);
  if (known) return known.lines;
  const lines = breakParagraph(text, (part) => measure(family, part, style), room, byPhrase);
  if (broken.size >= MOST_REMEMBERED) broken.clear();
  broken.set(text, [{ family, setting, lines }, ...ways.slice(0, MOST_WAYS - 1)]);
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

function breakParagraph(text: string, widthOf: (part: string) => number, room: number, byPhrase: boolean): Line[] {
  const allowed = opportunities(text);
  const lines: Line[] = [];
  for (let start = 0; start < text.length;) {
    let limit = start;
    let width = 0;
    for (const character of text.slice(start)) {
      width += widthOf(character);
      if (width > room && limit > start && character !== ' ') break;
      limit += character.length;
    }
    let end = limit;
    if (limit < text.length) {
      const leavesOneLine = (position: number): boolean => widthOf(text.slice(position)) <= room;
      const phrase = byPhrase ? latest(start, limit, (at) => startsPhrase(text, at, allowed)) : undefined;
      end = phrase !== undefined && leavesOneLine(phrase) ? phrase : chooseBreak(text, allowed, start, limit);
    }
    const line = text.slice(start, end).trimEnd();
    lines.push({ text: line, width: widthOf(line), last: end === text.length });
    start = end;
  }
  return lines;
}

function latest(start: number, limit: number, suits: (position: number) => boolean): number | undefined {
  for (let position = limit; position > start; position--) if (suits(position)) return position;
  return undefined;
}

function startsPhrase(text: string, position: number, allowed: Set<number>): boolean {
  // Unicode ties a bracket to a % before it, which a full-width one does not need.
  if (text.startsWith('%（', position - 1)) return true;
  if (!allowed.has(position)) return false;
  if (OPENING.test(text.charAt(position))) return true;
  const before = text.slice(0, position);
  return PAUSE.test(before) && !IN_BRACKETS.test(before);
}

/** A line that begins at `start` has room up to `limit`. */
function chooseBreak(text: string, allowed: Set<number>, start: number, limit: number): number {
  const isAllowed = (position: number): boolean => allowed.has(position);
  const end = latest(start, limit, isAllowed);
  if (end === undefined) return latest(start, limit, (position) => JOINT.test(text.charAt(position - 1))) ?? limit;
  const runt = text.length - end <= 3 && end - start > 2 && RUNT.test(text.slice(end));
  return runt ? (latest(start, end - 1, isAllowed) ?? end) : end;
}
