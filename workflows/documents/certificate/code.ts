import { encodeQR } from 'qr';
import type { Box, Page } from '../layout/page.ts';
import { fitsInCode } from './code-content.ts';

/** Draws a QR code about as large as `box`, which needs clear paper round it. Gives false when it would not scan. */
export function drawCode(page: Page, content: string, box: Box): boolean {
  if (!fitsInCode(content)) return false;
  // The library insists on a border, which is left out again.
  const rows = encodeQR(content, 'raw', { ecc: 'medium', border: 1 }).slice(1, -1);
  const size = rows.length;
  // Pages are drawn in tenths of a point, so modules of whole tenths come out even.
  const module = Math.floor((10 * box.width) / size) / 10;
  const inset = (box.width - module * size) / 2;
  const [x, y] = [Math.round(box.x + inset), Math.round(box.y + inset)];
  const boxes: Box[] = [];
  rows.forEach((modules, row) => {
    for (let start = modules.indexOf(true); start > 0;) {
      const end = modules.indexOf(false, start);
      boxes.push({ x: x + (start - 1) * module, y: y + row * module, width: (end - start) * module, height: module });
      start = modules.indexOf(true, end);
    }
  });
  page.shapes.push({ boxes, ink: 'black' });
  return true;
}
