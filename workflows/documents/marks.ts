import type { StationDetails } from '../records/dossier/index.ts';
import type { Family } from './fonts/typeface.ts';
import { measure } from './layout/lines.ts';
import { type Page, PAPER, type Style } from './layout/page.ts';
import { drawText } from './layout/text.ts';
import { zh } from './wording.ts';

/** Gives the warnings that a report and a certificate have in common. */
export function commonMarks(station: StationDetails, draftOutline: boolean): string[] {
  return [station.sample && zh('pdf.mark.sample'), draftOutline && zh('pdf.mark.draftOutline')].filter(
    (mark) => mark !== false,
  );
}

/** Draws a row of boxed red warnings. A watermark would lie across the text, and be lost in a photocopy. */
export function drawMarks(page: Page, family: Family, marks: string[], y: number, size: number): void {
  const style: Style = { size, leading: 1.8 * size, bold: true, ink: 'red' };
  const gap = 0.8 * size;
  const widths = marks.map((mark) => measure(family, mark, style) + 1.4 * size);
  let x = (PAPER.width - widths.reduce((sum, width) => sum + gap + width, -gap)) / 2;
  for (const [index, mark] of marks.entries()) {
    const box = { x, y, width: widths[index] ?? 0, height: style.leading };
    page.shapes.push({ boxes: [box], ink: 'red', stroke: 0.8 });
    drawText(page, family, mark, style, box, 'centre');
    x += box.width + gap;
  }
}
