import type { Attributes } from '../workbook/xml.ts';

/** Each part of a date or a time stands for these letters of Excel's codes. */
const LETTERS: Partial<Record<string, string>> = {
  ...{ year: 'yyyy', month: 'mm', day: 'dd', 'day-of-week': 'ddd', hours: 'hh', minutes: 'mm', seconds: 'ss' },
  ...{ 'scientific-number': '0.00E+00', fraction: '# ?/?', 'text-content': '@', boolean: 'General' },
};
const MOST_PLACES = 30;

function digitsOf(attributes: Attributes): string {
  const count = (name: string): number | undefined =>
    attributes[name] === undefined ? undefined : Math.max(0, Math.min(MOST_PLACES, Number(attributes[name]) || 0));
  const most = count('decimal-places');
  if (most === undefined) return 'General';
  const least = count('min-decimal-places') ?? (attributes['decimal-replacement'] === undefined ? most : 0);
  const whole = '0'.repeat(count('min-integer-digits') ?? 1) || '#';
  return most ? `${whole}.${'0'.repeat(least).padEnd(most, '#')}` : whole;
}

/** Writes each of OpenDocument's number styles as Excel's code for it, so that both are understood in one way. */
export class FormatCollector {
  private readonly styles = new Map<string, { code: string; others: string[] }>();
  private code = '';
  private others: string[] = [];

  visit(name: string, attributes: Attributes, text: string, parent: string): void {
    if (name.endsWith('-style')) {
      const isElapsed = attributes['truncate-on-overflow'] === 'false';
      const code = isElapsed ? this.code.replace(/hh|mm|ss/, '[$&]') : this.code;
      // A date that shows only its month would be taken for minutes.
      const shown = name === 'date-style' && !/yy|dd|hh|ss/.test(code) ? `${code}dd` : code;
      this.styles.set(attributes.name ?? '', { code: shown, others: this.others });
      [this.code, this.others] = ['', []];
    } else if (!parent.endsWith('-style')) return;
    else if (name === 'map') this.others.push(attributes['apply-style-name'] ?? '');
    else if (name === 'number') this.code += digitsOf(attributes);
    else if (name === 'text' || name === 'currency-symbol') {
      const literal = `"${text.replace(/[";]/g, '')}"`;
      this.code += parent === 'percentage-style' ? literal.replace('%', '"%"') : literal;
    } else this.code += LETTERS[name] ?? '';
  }

  /** A style hands positive numbers, negative ones and zero to others, in that order, and shows the rest itself. */
  codeOf(name: string): string {
    const style = this.styles.get(name);
    if (!style) return '';
    return [...style.others.slice(0, 3).map((other) => this.styles.get(other)?.code ?? ''), style.code].join(';');
  }
}
