import { formatOfSections, UNKNOWN_CODE, type NumberFormat } from '../workbook/formats/number-format.ts';
import type { Attributes } from '../workbook/xml.ts';

/** Each part of a date or a time stands for these letters of Excel's codes. */
const LETTERS: Partial<Record<string, string>> = {
  ...{ year: 'yyyy', month: 'mm', day: 'dd', 'day-of-week': 'ddd', hours: 'hh', minutes: 'mm', seconds: 'ss' },
  ...{ 'text-content': '@', boolean: 'General', 'fill-character': '* ' },
};
const MOST_PLACES = 30;
const CONDITION = /^value\(\)(<=?|>=?|=|!=|<>)([-+]?[\d.]+(?:e[-+]?\d+)?)$/i;

/** Text among a number's digits. Its position counts leftwards from the point, and is negative among the decimals. */
type Embedded = [position: number, text: string];

const quoted = (text: string): string => `"${text.replace(/"/g, '"\\""')}"`;

function countOf(attribute: string | undefined, usual: number): number {
  return attribute === undefined ? usual : Math.max(0, Math.min(MOST_PLACES, Number(attribute) || 0));
}

function digitsOf(attributes: Attributes, embedded: Embedded[]): string {
  if (attributes['decimal-places'] === undefined && !embedded.length) return 'General';
  const most = countOf(attributes['decimal-places'], 0);
  const least = countOf(attributes['min-decimal-places'], attributes['decimal-replacement'] === undefined ? most : 0);
  const width = Math.max(1, ...embedded.map(([position]) => Math.min(MOST_PLACES, position + 1)));
  const whole = '0'.repeat(countOf(attributes['min-integer-digits'], 1)).padStart(width, '#');
  const places = [...whole, ...(most ? `.${'0'.repeat(least).padEnd(most, '#')}` : '')];
  for (const [position, text] of embedded) {
    places[Math.max(0, Math.min(places.length, whole.length - position) - 1)] += quoted(text);
  }
  return places.join('');
}

function fractionOf(attributes: Attributes): string {
  const denominator =
    attributes['denominator-value'] ?? '?'.repeat(countOf(attributes['min-denominator-digits'], 1) || 1);
  return `${attributes['min-integer-digits'] === undefined ? '' : '# '}?/${denominator}`;
}

/** Writes each of OpenDocument's number styles as Excel's code for it, so that both are understood in one way. */
export class FormatCollector {
  private readonly styles = new Map<string, { code: string; isText: boolean; maps: Attributes[] }>();
  private code = '';
  private maps: Attributes[] = [];
  private readonly embedded: Embedded[] = [];

  visit(name: string, attributes: Attributes, text: string, parent: string): void {
    if (name.endsWith('-style')) {
      const isElapsed = attributes['truncate-on-overflow'] === 'false';
      const code = isElapsed ? this.code.replace(/hh|mm|ss/, '[$&]') : this.code;
      // A date that shows only its month would be taken for minutes.
      const shown = name === 'date-style' && !/yy|dd|hh|ss/.test(code) ? `${code}dd` : code;
      this.styles.set(attributes.name ?? '', { code: shown, isText: name === 'text-style', maps: this.maps });
      [this.code, this.maps] = ['', []];
    } else if (name === 'embedded-text') this.embedded.push([Math.trunc(Number(attributes.position)) || 0, text]);
    else if (!parent.endsWith('-style')) return;
    else if (name === 'map') this.maps.push(attributes);
    else if (name === 'fraction') this.code += fractionOf(attributes);
    else if (name === 'number' || name === 'scientific-number') {
      const digits = digitsOf(attributes, this.embedded.splice(0));
      const factor = attributes['display-factor'];
      this.code += `${digits}${name === 'number' ? '' : 'E+00'}${factor ? `[÷${Number(factor)}]` : ''}`;
    } else if (name === 'currency-symbol') this.code += `[$${text.replace(/]/g, '')}]`;
    else if (name === 'text') {
      this.code += parent === 'percentage-style' ? quoted(text).replace(/%/g, '"%"') : quoted(text);
    } else this.code += LETTERS[name] ?? '';
  }

  /** A style hands the numbers that meet its conditions to other styles, and shows the rest itself. */
  formatOf(name: string | undefined): NumberFormat | undefined {
    const style = name ? this.styles.get(name) : undefined;
    if (!style) return undefined;
    const others = style.maps.map(({ condition = '', 'apply-style-name': applied = '' }) => {
      const [, operator, limit] = CONDITION.exec(condition.replace(/\s/g, '')) ?? [];
      const other = this.styles.get(applied);
      if (!operator || !other || other.maps.length) return null;
      return `[${operator.replace('!=', '<>')}${limit}]${other.code}`;
    });
    if (!others.every((code) => code !== null)) return formatOfSections([UNKNOWN_CODE]);
    return style.isText ? formatOfSections(others, style.code) : formatOfSections([...others, style.code]);
  }
}
