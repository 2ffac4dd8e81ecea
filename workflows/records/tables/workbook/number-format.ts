import { dayOfSerial } from '../cells/day.ts';

/** What a cell's format says about the meaning of the number in it. */
export type NumberFormat =
  | { kind: 'date' | 'partial-date' }
  | { kind: 'time'; shows: 'h:mm' | 'm:ss' | 'all'; elapsed: boolean }
  | {
      kind: 'number';
      percent: boolean;
      exponent: boolean;
      leastWhole: number;
      decimals: [least: number, most: number] | null;
      prefix: string;
      suffix: string;
    };

export interface Written {
  text: string;
  /** What the spreadsheet took the entry for, when that is not a plain number or text. */
  taken?: 'date' | 'time' | 'exponent';
  /** What the sheet shows, when that is less than the cell holds. */
  rounded?: string;
  /** What the sheet shows of a date that was typed with no year or no day, as `5-7` is. */
  partialDate?: string;
  /** The figures of a time that shows as `1:38`, which may have been typed for minutes and seconds. */
  hoursAndMinutes?: [string, string];
}

/** The formats that a workbook names only by number, with the East Asian ones as Chinese Excel has them. */
const BUILT_IN: Record<string, number[]> = {
  '0': [1, 3, 37, 38],
  '0.00': [2, 4, 39, 40],
  '0.00E+00': [11, 48],
  '0%': [9],
  '0.00%': [10],
  'y-m-d': [14, 15, 22, 31],
  'm-d': [16, 17, 27, 28, 29, 30, 36, 50, 51, 52, 53, 54, 57, 58],
  'h:m': [18, 20, 32, 34, 55],
  'h:m:s': [19, 21, 33, 35, 56],
  'm:s': [45, 47],
  '[h]:m:s': [46],
};
/** Excel keeps 15 digits. Any beyond them are binary noise, or zeros in place of what was typed. */
const PRECISION = 15;
const LONGEST_CODE = 255;
const LAST_SERIAL = 2_958_465;
const LITERAL = /"([^"]*)"|\\(.)|([^\0-\x7f])/g;

function literals(code: string): string {
  return [...code.matchAll(LITERAL)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .join('')
    .trim();
}

/** A code's parts for positive numbers, negative ones, zero and text, without colours, conditions and padding. */
function sectionsOf(code: string): string[] {
  return code
    .slice(0, LONGEST_CODE)
    .replace(/\[(?![hms]+\])[^\]]*\]|[_*]./gi, '')
    .replace(/general|G\/通用格式/gi, '@')
    .split(';');
}

/** Whether a code such as `;;;` shows nothing for this content. */
export function showsNothing(code: string, content: number | string): boolean {
  const sections = sectionsOf(code);
  const own = typeof content === 'string' ? 3 : content < 0 ? 1 : content === 0 ? 2 : 0;
  const section = sections[own] ?? (typeof content === 'string' ? '@' : sections[0]);
  return code !== '' && (sections.length > 1 || code.includes('"')) && /^["\\\s]*$/.test(section ?? '');
}

export function numberFormat(id: number, custom?: string): NumberFormat {
  const code = custom ?? Object.keys(BUILT_IN).find((key) => BUILT_IN[key]?.includes(id)) ?? '';
  const [section = ''] = sectionsOf(code);
  const bare = section.replace(LITERAL, (literal) => ' '.repeat(literal.length));
  if (/[yd]/i.test(bare)) return { kind: /y/i.test(bare) && /d/i.test(bare) ? 'date' : 'partial-date' };
  if (/[hms]/i.test(bare)) {
    const shows = !/s/i.test(bare) ? 'h:mm' : /h/i.test(bare) ? 'all' : 'm:ss';
    return { kind: 'time', shows, elapsed: bare.includes('[') };
  }

  const digits = /[#0?,]*[#0?](?:\.[#0?]*)?|@/.exec(bare);
  const [whole = '', fraction = ''] = digits?.[0].split('.') ?? [];
  const zeros = (pattern: string): number => pattern.replace(/[^0]/g, '').length;
  const fixed = digits !== null && !/[e/@]/i.test(bare);
  return {
    kind: 'number',
    percent: bare.includes('%'),
    exponent: /e[-+]/i.test(bare),
    leastWhole: zeros(whole),
    decimals: fixed ? [zeros(fraction), fraction.length] : null,
    prefix: digits ? literals(section.slice(0, digits.index)) : '',
    suffix: digits ? literals(section.slice(digits.index + digits[0].length)) : '',
  };
}

/** A time to the millisecond, which is as fine as a spreadsheet takes one. */
function clock(days: number, { shows, elapsed }: NumberFormat & { kind: 'time' }): Written {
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

/** A stored number as text: every digit that was typed, and whatever its format adds to its meaning. */
export function written(stored: number, format: NumberFormat, epochShift: number): Written {
  if (format.kind !== 'number') {
    // Excel shows the same for a number that is no date.
    if (stored < 0 || stored > LAST_SERIAL) return { text: '########' };
    if (format.kind === 'time') return clock(stored, format);
    const text = dayOfSerial(stored + epochShift);
    const [, month, day] = text.split('-').map(Number);
    return { text, taken: 'date', ...(format.kind === 'partial-date' && { partialDate: `${month}月${day}日` }) };
  }

  const value = Number((format.percent ? stored * 100 : stored).toPrecision(PRECISION));
  if (Math.abs(value) >= 10 ** PRECISION) return { text: value.toExponential(5).toUpperCase() };
  if (format.exponent) return { text: String(value), taken: 'exponent' };
  const dress = (digits: string): string => `${format.prefix}${digits}${format.percent ? '%' : ''}${format.suffix}`;
  const [whole = '', fraction = ''] = String(Math.abs(value)).split('.');
  if (String(value).includes('e')) return { text: dress(String(value)) };
  const [least, most] = format.decimals ?? [0, Infinity];
  const decimals = fraction.padEnd(least, '0');
  const text = dress(`${value < 0 ? '-' : ''}${whole.padStart(format.leastWhole, '0')}${decimals && `.${decimals}`}`);
  if (fraction.length <= most) return { text };
  const rounded = value.toLocaleString('en', {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    useGrouping: false,
  });
  return { text, rounded: dress(rounded) };
}
