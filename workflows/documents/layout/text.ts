import type { Align } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { type Line, wrap } from './lines.ts';
import type { Box, Page, Style } from './page.ts';

/** The middle of an ideograph is this far above the baseline, in ems. */
const CENTRE = 0.38;
/** This is in ems. Viewers take a wider gap for a space, and the copied text would be wrong. */
const MOST_TRACKING = 0.07;

type Column = Omit<Box, 'height'>;

/** Left-aligned lines are justified where little stretching does it. */
export function drawLines(page: Page, lines: readonly Line[], style: Style, at: Column, align: Align): void {
  let y = at.y + style.leading / 2 + CENTRE * style.size;
  for (const { text, width, last } of lines) {
    const slack = at.width - width;
    const x = at.x + (align === 'left' ? 0 : align === 'centre' ? slack / 2 : slack);
    const stretch = align === 'left' && !last ? slack / Math.max(1, text.length - 1) : 0;
    if (text) page.texts.push({ x, y, text, style, tracking: stretch <= MOST_TRACKING * style.size ? stretch : 0 });
    y += style.leading;
  }
}

/** Gives the height that the text took. */
export function drawText(page: Page, family: Family, text: string, style: Style, at: Column, align: Align): number {
  const lines = wrap(family, text, style, at.width);
  drawLines(page, lines, style, at, align);
  return lines.length * style.leading;
}
