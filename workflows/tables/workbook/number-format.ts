import { dayOfSerial } from '../cells/day.ts';

/** What a cell's format says about the meaning of the number in it. */
export type NumberFormat =
  | { kind: 'date' | 'partial-date' | 'time' }
  | {
      kind: 'number';
      percent: boolean;
      leastWhole: number;
      decimals: [least: number, most: number] | null;
      prefix: string;
      suffix: string;
    };

export interface Written {
  text: string;
  /** What the sheet shows, when that is less than the cell holds. */
  rounded?: string;
  /** What the sheet shows of a date that was typed with no year or no day, as `5-7` is. */
  partialDate?: string;
}

/** The formats that a workbook names only by number, with the East Asian ones as Chinese Excel has them. */
const BUILT_IN: Record<string, number[]> = {
  '0': [1, 3, 37, 38],
  '0.00': [2, 4, 39, 40],
  '0%': [9],
  '0.00%': [10],
  'y-m-d': [14, 15, 22, 31],
  'm-d': [16, 17, 27, 28, 29, 30, 36, 50, 51, 52, 53, 54, 57, 58],
  'h:m': [18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56],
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

export function numberFormat(id: number, custom?: string): NumberFormat {
  const code = custom ?? Object.keys(BUILT_IN).find((key) => BUILT_IN[key]?.includes(id)) ?? '';
  const [section = ''] = code
    .slice(0, LONGEST_CODE)
    .replace(/\[(?![hms]+\])[^\]]*\]|[_*]./gi, '')
    .replace(/general|G\/通用格式/gi, '@')
    .split(';');
  const bare = section.replace(LITERAL, (literal) => ' '.repeat(literal.length));
  if (/[yd]/i.test(bare)) return { kind: /y/i.test(bare) && /d/i.test(bare) ? 'date' : 'partial-date' };
  if (/[hms]/i.test(bare)) return { kind: 'time' };

  const digits = /[#0?,]*[#0?](?:\.[#0?]*)?|@/.exec(bare);
  const [whole = '', fraction = ''] = digits?.[0].split('.') ?? [];
  const zeros = (pattern: string): number => pattern.replace(/[^0]/g, '').length;
  const fixed = digits !== null && !/[e/@]/i.test(bare);
  return {
    kind: 'number',
    percent: bare.includes('%'),
    leastWhole: zeros(whole),
    decimals: fixed ? [zeros(fraction), fraction.length] : null,
    prefix: digits ? literals(section.slice(0, digits.index)) : '',
    suffix: digits ? literals(section.slice(digits.index + digits[0].length)) : '',
  };
}

function clock(days: number): string {
  const seconds = Math.round(days * 86_400);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** A stored number as text: every digit that was typed, and whatever its format adds to its meaning. */
export function written(stored: number, format: NumberFormat, epochShift: number): Written {
  if (format.kind === 'time') return { text: clock(stored) };
  if (format.kind !== 'number') {
    // Excel shows the same for a number that is no date.
    if (stored < 0 || stored > LAST_SERIAL) return { text: '########' };
    const text = dayOfSerial(stored + epochShift);
    const [, month, day] = text.split('-').map(Number);
    return format.kind === 'date' ? { text } : { text, partialDate: `${month}月${day}日` };
  }

  const value = Number((format.percent ? stored * 100 : stored).toPrecision(PRECISION));
  if (Math.abs(value) >= 10 ** PRECISION) return { text: value.toExponential(5).toUpperCase() };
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
