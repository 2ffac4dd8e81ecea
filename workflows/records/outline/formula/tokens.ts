import { say } from '../../../base/messages/index.ts';
import { meanings, type Unit } from '../../../base/quantities/index.ts';
import { LIMITS } from '../../tables/limits.ts';
import { Mistake } from './syntax.ts';

export interface Token {
  kind: 'number' | 'name' | 'text' | 'sign' | 'end';
  text: string;
  start: number;
  end: number;
  unit?: Unit;
}

const SPELLINGS = new Map(
  Object.entries({
    '<=': '≤',
    '>=': '≥',
    '!=': '≠',
    '==': '=',
    '×': '*',
    '÷': '/',
    '−': '-',
    '~': '～',
    '**': '^',
    '、': 'or',
    且: 'and',
    或: 'or',
  }),
);
const WORDS = new Set(['and', 'or', 'not', '且', '或']);
const TOKEN =
  /(?<number>\d+(?:\.\d+)?)|(?<name>[\p{L}_][\p{L}\p{N}_]*)|\[(?<bracketed>[^\]]+)\]|["“](?<text>[^"”]*)["”]|(?<sign><=|>=|!=|==|\*\*|[-+*/^×÷−<>≤≥=≠(),±~、])/uy;
const AFTER_NUMBER = /\s*([\p{L}%‰°℃](?:[\p{L}\p{N}%‰°℃·/]|\^[23](?![\d.]))*(?:\([\p{L}·]+\))?)/uy;

/** Only ASCII's full-width twins are narrowed, one for one, so that offsets hold and `m³` stays as typed. */
function narrow(source: string): string {
  return source.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

/** The longest unit that follows a number. In `30 盘/用时` that is 盘. */
function unitAfter(source: string, at: number, ownWords: readonly string[]): { unit: Unit; end: number } | null {
  AFTER_NUMBER.lastIndex = at;
  const [matched = '', run = ''] = AFTER_NUMBER.exec(source) ?? [];
  for (let text = run.slice(0, 40); text; text = text.slice(0, Math.max(0, text.lastIndexOf('/')))) {
    const [unit] = meanings(text, ownWords);
    if (unit) return { unit, end: at + matched.length - run.length + text.length };
  }
  return null;
}

export function tokenise(typed: string, ownWords: readonly string[] = []): Token[] {
  const source = narrow(typed);
  const tokens: Token[] = [];
  for (let start = 0; start < source.length;) {
    if (/\s/.test(source.charAt(start))) {
      start += 1;
      continue;
    }
    TOKEN.lastIndex = start;
    const found = TOKEN.exec(source)?.groups;
    if (!found) throw new Mistake(say('formula.strayCharacter', { character: typed.charAt(start) }));
    let end = TOKEN.lastIndex;
    const { number, name, bracketed, text, sign } = found;
    if (number) {
      if (number.length > LIMITS.digits) throw new Mistake(say('formula.tooManyDigits', { most: LIMITS.digits }));
      const after = unitAfter(source, end, ownWords);
      end = after?.end ?? end;
      tokens.push({ kind: 'number', text: number, start, end, unit: after?.unit });
    } else if (sign || WORDS.has(name ?? '')) {
      const word = sign ?? name ?? '';
      tokens.push({ kind: 'sign', text: SPELLINGS.get(word) ?? word, start, end });
    } else {
      tokens.push({ kind: text === undefined ? 'name' : 'text', text: name ?? bracketed ?? text ?? '', start, end });
    }
    start = end;
  }
  return tokens;
}
