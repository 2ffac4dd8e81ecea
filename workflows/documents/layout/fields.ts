import type { Field } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { wrap } from './lines.ts';
import { type Box, drawRule, type Ink, type Page, type Style } from './page.ts';
import { drawLines, drawText } from './text.ts';

export interface FieldLook {
  /** These are the largest and the smallest type size. */
  sizes: [number, number];
  /** Two fields are at most this many ems apart. */
  spacing: number;
  labelInk: Ink;
  ruleInk: Ink;
  align: 'left' | 'centre';
}

const LEAST_SPACING = 0.7;
const LABEL_EMS = 6;

/** Fills a box with ruled fields, in the largest type that fits. Gives false when even the smallest does not. */
export function drawFields(page: Page, family: Family, fields: Field[], box: Box, look: FieldLook): boolean {
  for (let size = look.sizes[0]; size >= look.sizes[1]; size -= 0.5) {
    const style: Style = { size, leading: 1.45 * size };
    const indent = LABEL_EMS * size;
    const values = { x: box.x + indent, width: box.width - indent };
    const set = fields.map(({ label, value }) => ({ label, lines: wrap(family, value, style, values.width, true) }));
    const slack = box.height - style.leading * set.reduce((sum, { lines }) => sum + lines.length, 0);
    const gap = Math.min(slack / fields.length, look.spacing * size);
    if (gap < LEAST_SPACING * size) continue;

    let y = box.y + (slack - gap * (fields.length - 1)) / 2;
    for (const { label, lines } of set) {
      drawText(page, family, label, { ...style, bold: true, ink: look.labelInk }, { ...box, y }, 'left');
      drawLines(page, lines, style, { ...values, y }, look.align);
      y += lines.length * style.leading;
      drawRule(page, values.x, y + 0.2 * size, values.width, 0.5, look.ruleInk);
      y += gap;
    }
    return true;
  }
  return false;
}

/** Centres text in a box, in `style` or smaller, down to half its size. Gives false when it still does not fit. */
export function drawFitted(page: Page, family: Family, text: string, style: Style, box: Box): boolean {
  for (let size = style.size; size >= Math.max(6, style.size / 2); size -= 0.5) {
    const smaller = { ...style, size, leading: (style.leading * size) / style.size };
    const lines = wrap(family, text, smaller, box.width, true);
    const slack = box.height - lines.length * smaller.leading;
    if (slack < 0) continue;
    drawLines(page, lines, smaller, { ...box, y: box.y + slack / 2 }, 'centre');
    return true;
  }
  return false;
}

/** Leaves out the fields that have no value. */
export function fieldsOf(pairs: [label: string, value: string | null | undefined][]): Field[] {
  return pairs.flatMap(([label, value]) => (value ? { label, value } : []));
}
