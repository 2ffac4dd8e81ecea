import { pictureIn } from '../cells/damage.ts';
import { contentOf, pictureCell, PLAIN, UNCALCULATED, type Content, type Style } from '../workbook/content.ts';
import { hides, numberFormat, partFor } from '../workbook/formats/number-format.ts';
import { isUneven } from '../workbook/runs.ts';
import type { StoredCell } from './stored.ts';

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const USUAL = { date: numberFormat(14), time: numberFormat(46), percentage: numberFormat(0, 'General%') };

/** A day is stored as it is written, so its serial number needs neither a time zone nor the file's first day. */
function serialOf(date: string): number {
  const [, day, time = 'T00:00'] = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(?::\d\d)?)?/.exec(date) ?? [];
  return Date.parse(`${day}${time}Z`) / DAY_MS + SERIAL_OF_1970;
}

function daysOf(duration: string): number {
  const match = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(duration);
  if (!match) return NaN;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  return (sign ? -1 : 1) * (Number(days) + Number(hours) / 24 + Number(minutes) / 1440 + Number(seconds) / 86_400);
}

export function readCell({ attributes, runs }: StoredCell, style: Style): Content {
  const { 'value-type': type, value, formula } = attributes;
  const picture = pictureIn(formula?.replace(/^\w+:/, '') ?? '');
  if (picture !== null) return pictureCell(picture);
  // The paragraphs are what the cell shows, so its format has already added to them.
  const shown = (): Content => contentOf(runs, hides(style.format) ? style : { ...style, format: PLAIN.format });
  // A stored value has lost the difference between 5.01 and 5.0 with a raised 1.
  if (isUneven(runs, style)) return shown();
  if (type === 'date' || type === 'time') {
    const number = type === 'date' ? serialOf(attributes['date-value'] ?? '') : daysOf(attributes['time-value'] ?? '');
    const { kind } = partFor(style.format, number).meaning;
    return contentOf(number, kind === 'plain' ? { ...style, format: USUAL[type] } : style);
  }
  if (type === 'boolean') return contentOf(/^(?:true|1)$/i.test(attributes['boolean-value'] ?? ''), style);
  // LibreOffice stores the result of a comparison as a number, and shows it as a word.
  if (type === 'float' && /^(?:TRUE|FALSE)$/.test(runs[0]?.text ?? '')) return contentOf(Number(value) !== 0, style);
  if (value?.trim() && (type === 'float' || type === 'percentage' || type === 'currency')) {
    const lacksFormat = type === 'percentage' && style.format === PLAIN.format;
    return contentOf(Number(value), lacksFormat ? { ...style, format: USUAL.percentage } : style);
  }
  const stored = attributes['string-value'];
  if (stored && type !== 'error' && !runs.some(({ struck }) => struck !== undefined))
    return contentOf([{ text: stored }], style);
  if (runs.length) return shown();
  return formula && stored === undefined ? UNCALCULATED : { text: '' };
}
