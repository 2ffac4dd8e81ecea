import type Fraction from 'fraction.js';
import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { decimal } from './number.ts';
import { shown, type Parsed } from './parsed.ts';
import { hasMark } from './raised.ts';

const HOURS = '(?:个?小时|时|hours?|hrs?|h)';
const MINUTES = '(?:分钟?|minutes?|mins?|m)';
const SECONDS = '(?:秒钟?|seconds?|secs?|s)';
const FIGURE = String.raw`(\d{1,6}(?:\.\d{1,6})?)`;

const IN_WORDS = new RegExp(`^(?:${FIGURE}${HOURS}零?)?(?:${FIGURE}${MINUTES}零?)?(?:${FIGURE}${SECONDS})?$`);
/** Folding has made two primes of a double prime. */
const WITH_PRIMES = new RegExp(`^(?:${FIGURE}${HOURS})?${FIGURE}[′'’‘]${FIGURE}(?:["”“]|[′'’‘]{2})$`);
const WITH_COLONS = /^(?:(\d{1,6}):)?(\d{1,6}):(\d\d(?:\.\d{1,6})?)$/;

const UNITS = { h: HOURS, min: '(?:分钟?|minutes?|mins?)', s: SECONDS };
type TimeUnit = keyof typeof UNITS;

/** Which of hours, minutes and seconds a unit's name stands for, if any. */
export function timeUnit(name: string): TimeUnit | undefined {
  return (Object.keys(UNITS) as TimeUnit[]).find((unit) => new RegExp(`^${UNITS[unit]}$`).test(fold(name)));
}

/** Hours, minutes and seconds as seconds. Only the first may reach 60, and only the last may have decimals. */
function total(figures: (string | undefined)[]): Parsed<Fraction> | null {
  const given = figures.filter((figure) => figure !== undefined);
  if (given.length < 2 || given.slice(1).some((figure) => Number(figure) >= 60)) return null;
  if (given.slice(0, -1).some((figure) => figure.includes('.'))) return null;
  return { value: figures.reduce((sum, figure) => sum.mul(60).add(decimal(figure ?? '0')), decimal('0')) };
}

/**
 * A time in several parts, such as `1分36.4秒` or `6:12:00`, in seconds; null when the text is nothing of the kind.
 * `rowUnit` is the unit that the row is kept in. It tells `1:30` hours from `1:30` minutes, and a time from a ratio or
 * an angle.
 */
export function parseDuration(text: string, rowUnit = ''): Parsed<Fraction> | null {
  if (hasMark(text)) return null;
  const typed = fold(text);
  const inWords = IN_WORDS.exec(typed);
  if (inWords) return total(inWords.slice(1));

  const parts = (WITH_PRIMES.exec(typed) ?? WITH_COLONS.exec(typed))?.slice(1);
  if (!parts) return null;
  const unit = timeUnit(rowUnit);
  if (!unit && rowUnit !== '' && rowUnit !== '/') return null;
  const [hours, first = '', second = ''] = parts;
  const asWritten = total(parts);
  if (!asWritten || hours !== undefined || !typed.includes(':') || unit === 's') return asWritten;

  // Decimals belong to seconds. In a row of minutes, people write both 90 minutes and a minute and a half as 1:30.
  const hasDecimals = second.includes('.');
  if (hasDecimals && unit !== 'h') return asWritten;
  if (!hasDecimals && unit === 'h') return total([first, second, undefined]);
  return { error: say('tables.eitherTime', { text: shown(text), first, second }) };
}
