import type { Position } from '../cells/raised.ts';
import { PLAIN, type Style } from '../workbook/content.ts';
import { USUAL_FONT, type Font } from '../workbook/runs.ts';
import { LEAST, type Rule } from '../workbook/sheet.ts';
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

/** A position starts with a word, or with a share of the font's height, as in `super 58%` or `-33% 58%`. */
function positionOf(stated: string): Position {
  const height = parseFloat(stated.replace('super', '1').replace('sub', '-1'));
  return height > 0 ? 'raised' : height < 0 ? 'lowered' : 'level';
}

/** Gathers the styles of a spreadsheet's two parts, and answers what each means for a cell. */
export class Styles {
  private readonly formats = new FormatCollector();
  private readonly defined = new Map<string, { properties: Attributes; conditional: string[] }>();
  private readonly cells = new Map<string, Style>();
  private readonly rules = new Map<string, Rule[]>();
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

  /** Gives only what the style or its ancestors state. */
  font(family: Family, name: string | undefined): Font {
    const [struck, position] = [this.property(family, name, 'struck'), this.property(family, name, 'text-position')];
    return { ...(struck && { struck: struck === 'true' }), ...(position && { position: positionOf(position) }) };
  }

  /** What the style that a conditional format applies does to a cell, if it matters to the cell's meaning. */
  rule(shown: string | undefined): Rule[] {
    const name = this.defined.get(`shown/${shown}`)?.properties.name ?? shown;
    const { struck } = this.font('table-cell', name);
    const format = this.formats.formatOf(this.property('table-cell', name, 'data-style-name'));
    return struck || format ? [{ struck, format }] : [];
  }

  /** A cell's style may have conditions of its own. */
  rulesOf(name: string): Rule[] {
    const rules =
      this.rules.get(name) ??
      this.defined.get(`table-cell/${name}`)?.conditional.flatMap((other) => this.rule(other)) ??
      [];
    this.rules.set(name, rules);
    return rules;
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
    const format = this.formats.formatOf(read('data-style-name')) ?? PLAIN.format;
    const fill = (read('background-color') ?? WHITE).replace('transparent', WHITE).toLowerCase();
    const invisible = read('use-window-font-color') !== 'true' && read('color')?.toLowerCase() === fill;
    const style = { ...USUAL_FONT, ...this.font('table-cell', name), format, invisible };
    this.cells.set(name, style);
    return style;
  }
}
