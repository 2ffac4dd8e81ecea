import type { Style } from '../workbook/content.ts';
import { numberFormat } from '../workbook/number-format.ts';
import { LEAST } from '../workbook/sheet.ts';
import type { Attributes } from '../workbook/xml.ts';
import { FormatCollector } from './formats.ts';

type Family = 'table' | 'table-row' | 'table-column' | 'table-cell' | 'text' | 'paragraph';

const POINTS: Partial<Record<string, number>> = { in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pt: 1, pc: 12, px: 0.75 };
const POINTS_PER_CHARACTER = 5.25;
const WHITE = '#ffffff';
/** Styles inherit from one another. No real chain is this long, and a circle ends here. */
const MOST_ANCESTORS = 20;

const pointsOf = (length = ''): number => parseFloat(length) * (POINTS[length.slice(-2)] ?? NaN);

/** A line through text has a style and a type. For a part of a cell, LibreOffice writes the type alone. */
function strikeOf(attributes: Attributes): Attributes {
  const stated = [attributes['text-line-through-style'], attributes['text-line-through-type']].filter(Boolean);
  return stated.length ? { struck: String(!stated.includes('none')) } : {};
}

/** Gathers the styles of a spreadsheet's two parts, and answers what each means for a cell. */
export class Styles {
  private readonly formats = new FormatCollector();
  private readonly defined = new Map<string, { properties: Attributes; conditional: string[] }>();
  private readonly cells = new Map<string, Style>();
  private properties: Attributes = {};
  private conditional: string[] = [];

  visit(name: string, attributes: Attributes, text: string, parent: string): void {
    if (name === 'style') {
      const style = { properties: { ...this.properties, ...attributes }, conditional: this.conditional };
      this.defined.set(`${attributes.family}/${attributes.name}`, style);
      // A conditional format calls a style by the name that the user sees.
      if (attributes['display-name']) this.defined.set(`shown/${attributes['display-name']}`, style);
      [this.properties, this.conditional] = [{}, []];
    } else if (parent !== 'style') this.formats.visit(name, attributes, text, parent);
    else if (name === 'map') this.conditional.push(attributes['apply-style-name'] ?? '');
    else Object.assign(this.properties, attributes, strikeOf(attributes));
  }

  private property(family: Family, name: string | undefined, property: string): string | undefined {
    for (let step = 0; name !== undefined && step < MOST_ANCESTORS; step++) {
      const properties: Attributes = this.defined.get(`${family}/${name}`)?.properties ?? {};
      if (properties[property] !== undefined) return properties[property];
      name = properties['parent-style-name'];
    }
    return undefined;
  }

  /** This is undefined if the style says nothing of it. */
  isStruck(family: Family, name: string | undefined): boolean | undefined {
    const struck = this.property(family, name, 'struck');
    return struck === undefined ? undefined : struck === 'true';
  }

  /** Whether the style that a conditional format applies strikes text through. */
  ruleStrikes(name: string | undefined): boolean {
    return this.isStruck('table-cell', this.defined.get(`shown/${name}`)?.properties.name ?? name) ?? false;
  }

  /** Whether a cell's style has a condition of its own that may strike it through. */
  mayStrike(name: string): boolean {
    return this.defined.get(`table-cell/${name}`)?.conditional.some((other) => this.ruleStrikes(other)) ?? false;
  }

  /** Whether a sheet, a row or a column with these attributes is out of sight. */
  hides(family: Family, { 'style-name': name, visibility = 'visible' }: Attributes): boolean {
    return (
      visibility !== 'visible' ||
      this.property(family, name, 'display') === 'false' ||
      pointsOf(this.property(family, name, 'row-height')) < LEAST.height ||
      pointsOf(this.property(family, name, 'column-width')) < LEAST.width * POINTS_PER_CHARACTER
    );
  }

  cell(name: string): Style {
    const known = this.cells.get(name);
    if (known) return known;
    const read = (property: string): string | undefined => this.property('table-cell', name, property);
    const code = this.formats.codeOf(read('data-style-name') ?? '');
    const fill = (read('background-color') ?? WHITE).replace('transparent', WHITE).toLowerCase();
    const invisible = read('use-window-font-color') !== 'true' && read('color')?.toLowerCase() === fill;
    const style = {
      format: numberFormat(0, code),
      code,
      struck: this.isStruck('table-cell', name) ?? false,
      invisible,
    };
    this.cells.set(name, style);
    return style;
  }
}
