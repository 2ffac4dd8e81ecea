import { dayOfSerial } from '../../cells/day.ts';
import type { Plain, Time } from './meaning.ts';
import { addsMinus, partFor, type NumberFormat, type Part } from './number-format.ts';
import { showsNothing } from './section.ts';
import { shownNumber, shownText } from './shown.ts';

export interface Written {
  text: string;
  /** What the spreadsheet took the entry for, when that is not a plain number or text. */
  taken?: 'date' | 'time' | 'exponent';
  /** What the sheet shows, when that is less than the cell holds. */
  rounded?: string;
  /** What the cell holds, when its format shows something else. `text` is then what is shown. */
  held?: string;
  /** What the sheet shows of a date that was typed with no year or no day, as `5-7` is. */
  partialDate?: string;
  /** The figures of a time that shows as `1:38`, which may have been typed for minutes and seconds. */
  hoursAndMinutes?: [string, string];
}

/** Excel keeps 15 digits. Any beyond them are binary noise, or zeros in place of what was typed. */
const PRECISION = 15;
const LAST_SERIAL = 2_958_465;

const typed = (number: number): number => Number(number.toPrecision(PRECISION));

/** A time to the millisecond, which is as fine as a spreadsheet takes one. */
function clock(days: number, { shows, elapsed }: Time): Written {
  const all = Math.round(days * 86_400_000);
  const [hours, minutes, seconds] = [Math.floor(all / 3_600_000), Math.floor(all / 60_000) % 60, (all % 60_000) / 1000];
  const join = (...parts: number[]): string => parts.map((part) => `${part < 10 ? '0' : ''}${part}`).join(':');
  const time: Written = { text: join(hours, minutes, seconds), taken: 'time' };
  const shownHours = elapsed ? hours : hours % 24;
  if (shows === 'm:ss') return hours && !elapsed ? { ...time, rounded: join(minutes, seconds) } : time;
  if (shows === 'all') return shownHours < hours ? { ...time, rounded: join(shownHours, minutes, seconds) } : time;
  if (seconds || shownHours < hours) return { ...time, rounded: join(shownHours, minutes) };
  return { ...time, hoursAndMinutes: [String(hours), join(minutes)] };
}

function plainly(stored: number, format: Plain): Written {
  const value = typed(format.percent ? stored * 100 : stored);
  if (Math.abs(value) >= 10 ** PRECISION) return { text: value.toExponential(5).toUpperCase() };
  const dress = (digits: string): string => `${format.prefix}${digits}${format.suffix}`;
  if (format.exponent) return { text: dress(String(value)), taken: 'exponent' };
  const [whole = '', fraction = ''] = String(Math.abs(value)).split('.');
  if (String(value).includes('e')) return { text: dress(String(value)) };
  const [least, most] = format.decimals ?? [0, Infinity];
  const decimals = fraction.padEnd(least, '0');
  const text = dress(`${value < 0 ? '-' : ''}${whole.padStart(format.leastWhole, '0')}${decimals && `.${decimals}`}`);
  if (fraction.length <= most) return { text };
  const rounded = value.toLocaleString('en', {
    minimumFractionDigits: Math.min(least, 20),
    maximumFractionDigits: Math.min(most, 20),
    useGrouping: false,
  });
  return { text, rounded: dress(rounded) };
}

/** An accounting format shows zero as a dash, and fills the cell up to it. */
function isAccountingZero(stored: number, { fills, pieces }: Part): boolean {
  return stored === 0 && fills && /^[\s\p{Sc}]*-[\s?#]*$/u.test(pieces.join(''));
}

/** A stored number as text: every digit that was typed, and whatever its format adds to its meaning. */
export function written(stored: number, format: NumberFormat, epochShift: number): Written {
  const part = partFor(format, stored);
  const { meaning } = part;
  if (meaning.kind === 'plain') {
    const keepsSign = stored < 0 ? meaning.signed || addsMinus(format, part) : stored === 0 || !meaning.signed;
    if (keepsSign && !isAccountingZero(stored, part)) return plainly(stored, meaning);
  } else if (meaning.kind !== 'other') {
    // Excel shows the same for a number that is no date.
    if (stored < 0 || stored > LAST_SERIAL) return { text: '########' };
    if (meaning.kind === 'time') return clock(stored, meaning);
    const text = dayOfSerial(stored + epochShift);
    const [, month, day] = text.split('-').map(Number);
    return { text, taken: 'date', ...(meaning.kind === 'partial-date' && { partialDate: `${month}月${day}日` }) };
  }

  const sign = stored < 0 && addsMinus(format, part) ? '-' : '';
  const shown = shownNumber(Math.abs(stored), part);
  if (shown === '' || isAccountingZero(stored, part)) {
    // A number that is not shown has the unit of those that are.
    const first = format.numbers[0]?.meaning;
    return first?.kind === 'plain' ? plainly(stored, first) : { text: String(typed(stored)) };
  }
  const [text, held] = [sign + shown, typed(stored)];
  return Number(text) === held ? { text } : { text, held: String(held) };
}

/** A text as its format shows it, such as with the unit of `@"cm"`. */
export function writtenText(stored: string, { text: part }: NumberFormat): Written {
  if (!part || stored === '' || showsNothing(part)) return { text: stored };
  const text = shownText(stored, part);
  return part.meaning.kind === 'plain' && !part.meaning.signed ? { text } : { text, held: stored };
}
