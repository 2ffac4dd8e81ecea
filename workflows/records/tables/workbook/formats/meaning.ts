import type { Section } from './section.ts';

/** A section that shows the number or the text itself, perhaps rounded, between words such as a unit. */
export interface Plain {
  kind: 'plain';
  percent: boolean;
  exponent: boolean;
  leastWhole: number;
  decimals: [least: number, most: number] | null;
  prefix: string;
  suffix: string;
  /** It writes a minus sign or brackets of its own. They are left out of `prefix` and `suffix`. */
  signed: boolean;
}

export interface Time {
  kind: 'time';
  shows: 'h:mm' | 'm:ss' | 'all';
  elapsed: boolean;
}

/** What a section says about the number in a cell. `other` shows another number, or none. */
export type Meaning = Plain | Time | { kind: 'date' | 'partial-date' | 'other' };

const PLAIN_SHAPE = /^([L%]*)(@|[0#?]+\.?[0#?]*|\.[0#?]+)(E?)([L%]*)$/;
const MINUS = /^[-−－]|[-−－]$/;
/** These would run into the number. */
const ALTERING_PREFIX = /\p{N}|[-−－负]|[.,．。]$/u;
const EXPONENT = /^e[-+]?\d/i;
/** A digit after a letter is a unit's power, as in `m2`. */
const POWER = /\p{L}[-⁻^]?\p{N}/gu;
const altersAsSuffix = (text: string): boolean => EXPONENT.test(text) || /\p{N}/u.test(text.replace(POWER, ''));

const zeros = (digits: string): number => digits.replace(/[^0]/g, '').length;

function calendarMeaning({ shape, pieces }: Section): Meaning {
  const letters = pieces.filter((_, index) => shape[index] === 'D').join('');
  if (/[yda]/i.test(letters)) return { kind: /y/i.test(letters) && /d/i.test(letters) ? 'date' : 'partial-date' };
  const shows = !/s/i.test(letters) ? 'h:mm' : /h/i.test(letters) ? 'all' : 'm:ss';
  return { kind: 'time', shows, elapsed: letters.includes('[') };
}

function withoutSign(prefix: string, suffix: string): [string, string] {
  if (MINUS.test(prefix)) return [prefix.replace(MINUS, '').trim(), suffix];
  if (/[-−－]$/.test(suffix)) return [prefix, suffix.slice(0, -1).trim()];
  const isBracketed = /[(（]/.test(prefix) && /[)）]/.test(suffix);
  return isBracketed ? [prefix.replace(/[(（]/, '').trim(), suffix.replace(/[)）]/, '').trim()] : [prefix, suffix];
}

export function meaningOf(section: Section): Meaning {
  const { shape, pieces, divisor } = section;
  if (shape.includes('D')) return calendarMeaning(section);
  const [, before = '', digits, exponent, after = ''] = PLAIN_SHAPE.exec(shape) ?? [];
  if (!digits || divisor !== 1 || /%.*%/.test(shape)) return { kind: 'other' };
  const words = (from: number, to: number): string => pieces.slice(from, to).join('').trim();
  const around = [words(0, before.length), words(shape.length - after.length, shape.length)] as const;
  const [prefix, suffix] = withoutSign(...around);
  if (ALTERING_PREFIX.test(prefix) || altersAsSuffix(suffix)) return { kind: 'other' };
  const [whole = '', fraction = ''] = digits.split('.');
  return {
    kind: 'plain',
    percent: shape.includes('%'),
    exponent: exponent === 'E',
    leastWhole: exponent ? 0 : zeros(whole),
    decimals: digits === '@' || exponent ? null : [zeros(fraction), fraction.length],
    prefix,
    suffix,
    signed: prefix !== around[0] || suffix !== around[1],
  };
}
