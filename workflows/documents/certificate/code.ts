import { encodeQR } from 'qr';
import type { Box, Page } from '../layout/page.ts';

/** Beyond this the modules are too fine for a phone at the printed size. */
const MOST_BYTES = 600;

/** Draws a QR code about as large as `box`, which must have clear paper round it. False when it would not scan. */
export function drawCode(page: Page, content: string, box: Box): boolean {
  if (new TextEncoder().encode(content).length > MOST_BYTES) return false;
  // The library insists on a border.
  const data = encodeQR(content, 'raw', { ecc: 'medium', border: 1 })
    .slice(1, -1)
    .map((modules) => modules.slice(1, -1));
  const size = data.length;
  // Whole tenths of a point, the page's grain, keep the modules even.
  const module = Math.floor((10 * box.width) / size) / 10;
  const inset = (box.width - module * size) / 2;
  const boxes: Box[] = [];
  for (const [row, modules] of data.entries()) {
    for (const [column, dark] of modules.entries()) {
      const run = boxes.at(-1);
      if (dark && run && modules[column - 1]) run.width += module;
      else if (dark) {
        const [x, y] = [Math.round(box.x + inset), Math.round(box.y + inset)];
        boxes.push({ x: x + column * module, y: y + row * module, width: module, height: module });
      }
    }
  }
  page.shapes.push({ boxes, ink: 'black' });
  return true;
}
