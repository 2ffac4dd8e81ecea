import type { Style } from '../workbook/content.ts';
import { numberFormat, type NumberFormat } from '../workbook/formats/number-format.ts';
import { USUAL_FONT, type Font } from '../workbook/runs.ts';
import { TYPE, type BiffRecord } from './records.ts';

const STRUCK = 0x08;
const WHITE = 0xffffff;
/** Colours are numbered. The first eight are fixed, and the palette, which a workbook may change, starts with them. */
const FIRST_OF_PALETTE = 8;
const USUAL_COLOURS: [number, number][] = [[0, 0], [1, WHITE], [8, 0], [9, WHITE], [0x41, WHITE]]; // prettier-ignore
const MISSING_FONT = 4;
/** A font's escapement is the index. */
const POSITIONS = ['level', 'raised', 'lowered'] as const;

/** Gathers a workbook's fonts, formats and styles from their records. */
export class StyleCollector {
  private readonly fonts: (Required<Font> & { colour: number })[] = [];
  private readonly codes = new Map<number, string>();
  private readonly formats = new Map<number, NumberFormat>();
  private readonly palette = new Map(USUAL_COLOURS);
  private readonly uses: { font: number; format: number; fill: number | null }[] = [];

  visit(record: BiffRecord): void {
    if (record.type === TYPE.Font) {
      const [flags, colour, escapement] = [record.skip(2).short(), record.short(), record.skip(2).short()];
      const font = { struck: (flags & STRUCK) !== 0, position: POSITIONS[escapement] ?? 'level', colour };
      // No font has the number 4, so the fifth is number 5.
      if (this.fonts.push(font) === MISSING_FONT) this.fonts.push(font);
    } else if (record.type === TYPE.Format) this.codes.set(record.short(), record.text());
    else if (record.type === TYPE.XF) {
      const [font, format, pattern] = [record.short(), record.short(), record.skip(10).long() >>> 26];
      this.uses.push({ font, format, fill: pattern === 0 ? null : record.short() & 0x7f });
    } else if (record.type === TYPE.Palette) {
      const count = record.short();
      for (let index = 0; index < count; index++) this.palette.set(FIRST_OF_PALETTE + index, record.long() & WHITE);
    }
  }

  font(number: number): Required<Font> {
    const { struck, position } = this.fonts[number] ?? USUAL_FONT;
    return { struck, position };
  }

  format(id: number): NumberFormat {
    const format = this.formats.get(id) ?? numberFormat(id, this.codes.get(id));
    this.formats.set(id, format);
    return format;
  }

  /** Gives the styles by their numbers. */
  take(): Style[] {
    const colourOf = (number: number): number => this.palette.get(number) ?? -number;
    return this.uses.map(({ font, format: id, fill }) => {
      const invisible = colourOf(this.fonts[font]?.colour ?? 0) === (fill === null ? WHITE : colourOf(fill));
      return { ...this.font(font), format: this.format(id), invisible };
    });
  }
}
