import type { Style } from '../workbook/content.ts';
import { numberFormat, type NumberFormat } from '../workbook/number-format.ts';
import { isOn, walk, type Attributes } from '../workbook/xml.ts';

export interface Styles {
  /** A cell's style number is the index. */
  cells: Style[];
  /** A conditional format's style number is the index, and true means that it strikes text through. */
  conditional: boolean[];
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
  const fonts: { struck?: boolean; colour?: string }[] = [];
  const fills: string[] = [];
  const uses: Attributes[] = [];
  const conditional: boolean[] = [];
  let font: (typeof fonts)[number] = {};
  let fill = WHITE;
  walk(xml, (name, attributes, _, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(attributes.numFmtId), attributes.formatCode);
    else if (name === 'strike') font.struck = isOn(attributes.val ?? '1');
    else if (name === 'color' && parent === 'font') font.colour = colourOf(attributes);
    else if (name === 'fgColor' || name === 'gradientFill') fill = colourOf(attributes);
    else if (name === 'patternFill' && (attributes.patternType ?? 'none') === 'none') fill = WHITE;
    else if (name === 'xf' && parent === 'cellXfs') uses.push(attributes);
    else if (parent === 'fonts' || parent === 'fills' || parent === 'dxfs') {
      if (name === 'font') fonts.push(font);
      if (name === 'fill') fills.push(fill);
      if (name === 'dxf') conditional.push(font.struck ?? false);
      [font, fill] = [{}, WHITE];
    }
  });

  const formats = new Map<number, NumberFormat>();
  const cells = uses.map(({ numFmtId = '0', fontId = '0', fillId = '0' }): Style => {
    const id = Number(numFmtId);
    const format = formats.get(id) ?? numberFormat(id, codes.get(id));
    formats.set(id, format);
    const { struck = false, colour } = fonts[Number(fontId)] ?? {};
    return { format, code: codes.get(id) ?? '', struck, invisible: colour === (fills[Number(fillId)] ?? WHITE) };
  });
  return { cells, conditional };
}
