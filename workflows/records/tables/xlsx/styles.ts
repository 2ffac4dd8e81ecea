import type { Style } from '../workbook/content.ts';
import { numberFormat, type NumberFormat } from '../workbook/formats/number-format.ts';
import { USUAL_FONT, type Font } from '../workbook/runs.ts';
import type { Rule } from '../workbook/sheet.ts';
import { walk, type Attributes } from '../workbook/xml.ts';
import { fontProperty } from './runs.ts';

export interface Styles {
  /** A cell's style number is the index. */
  cells: Style[];
  /** A conditional format's style number is the index. */
  conditional: Rule[];
}

export const NO_STYLES: Styles = { cells: [], conditional: [] };

const WHITE = 'FFFFFF';

/** A name that is the same for the same colour, however white is written. */
function colourOf({ rgb, theme, indexed, tint = '0' }: Attributes): string {
  if (Number(tint) === 0 && (theme === '0' || indexed === '1' || indexed === '9')) return WHITE;
  return `${rgb?.slice(-6).toUpperCase() ?? `${theme}/${indexed}`}${Number(tint) || ''}`;
}

export function readStyles(xml: string): Styles {
  const codes = new Map<number, string | undefined>();
  const fonts: (Font & { colour?: string })[] = [];
  const fills: string[] = [];
  const uses: Attributes[] = [];
  const conditional: Rule[] = [];
  let ruleFormat: NumberFormat | undefined;
  let font: (typeof fonts)[number] = {};
  let fill = WHITE;
  walk(xml, (name, attributes, _, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(attributes.numFmtId), attributes.formatCode);
    else if (name === 'numFmt') ruleFormat = numberFormat(Number(attributes.numFmtId), attributes.formatCode);
    else if (name === 'strike' || name === 'vertAlign') Object.assign(font, fontProperty(name, attributes));
    else if (name === 'color' && parent === 'font') font.colour = colourOf(attributes);
    else if (name === 'fgColor' || name === 'gradientFill') fill = colourOf(attributes);
    else if (name === 'patternFill' && (attributes.patternType ?? 'none') === 'none') fill = WHITE;
    else if (name === 'xf' && parent === 'cellXfs') uses.push(attributes);
    else if (parent === 'fonts' || parent === 'fills' || parent === 'dxfs') {
      if (name === 'font') fonts.push(font);
      if (name === 'fill') fills.push(fill);
      if (name === 'dxf') conditional.push({ struck: font.struck, format: ruleFormat });
      [font, fill, ruleFormat] = [{}, WHITE, undefined];
    }
  });

  const formats = new Map<number, NumberFormat>();
  const cells = uses.map(({ numFmtId = '0', fontId = '0', fillId = '0' }): Style => {
    const id = Number(numFmtId);
    const format = formats.get(id) ?? numberFormat(id, codes.get(id));
    formats.set(id, format);
    const { colour, ...own } = fonts[Number(fontId)] ?? {};
    return { ...USUAL_FONT, ...own, format, invisible: colour === (fills[Number(fillId)] ?? WHITE) };
  });
  return { cells, conditional };
}
