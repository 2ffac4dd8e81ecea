import type { Fount } from '../fonts/fount.ts';
import { INK, type Page, PAPER, type Shape } from '../layout/page.ts';
import { Operators } from './operators.ts';

/** Pages are drawn in whole tenths of a point, which are quick to write and short. */
const SCALE = 10;
const across = (x: number): number => Math.round(SCALE * x);
const up = (y: number): number => Math.round(SCALE * (PAPER.height - y));

/** By EXIF orientation: the matrix that turns the stored image upright within the unit square. */
const UPRIGHT = [
  '1 0 0 1 0 0',
  '-1 0 0 1 1 0',
  '-1 0 0 -1 1 1',
  '1 0 0 -1 0 1',
  '0 -1 -1 0 1 1',
  '0 -1 1 0 0 1',
  '0 1 1 0 0 0',
  '0 1 -1 0 1 0',
];

function drawShape(out: Operators, { boxes, ink, stroke }: Shape): void {
  if (boxes.length === 0) return;
  out.ascii(stroke === undefined ? `${INK[ink]} rg\n` : `${INK[ink]} RG ${across(stroke)} w\n`);
  for (const { x, y, width, height } of boxes) {
    const [left, top, right, bottom] = [across(x), up(y), across(x + width), up(y + height)];
    out.integer(left);
    if (width === 0 || height === 0) out.integer(top).ascii('m ').integer(right).integer(bottom).ascii('l\n');
    else
      out
        .integer(bottom)
        .integer(right - left)
        .integer(top - bottom)
        .ascii('re\n');
  }
  out.ascii(stroke === undefined ? 'f\n' : 'S\n');
}

/** Only what differs from the line before is written. */
function drawTexts(out: Operators, page: Page, fount: Fount): void {
  out.ascii('BT\n');
  const state = { x: 0, y: 0, font: '', size: 0, ink: '', tracking: 0 };
  for (const { x, y, text, style, tracking } of page.texts) {
    const ink = INK[style.ink ?? 'black'];
    const size = across(style.size);
    const spacing = Math.floor(100 * SCALE * tracking) / 100;
    if (ink !== state.ink) out.ascii(`${(state.ink = ink)} rg `);
    if (spacing !== state.tracking) out.ascii(`${(state.tracking = spacing)} Tc `);
    out
      .integer(across(x) - state.x)
      .integer(up(y) - state.y)
      .ascii('Td');
    state.x = across(x);
    state.y = up(y);
    for (const { font, codes } of fount.encode(text, style.bold ?? false)) {
      if (font !== state.font || size !== state.size) out.ascii(`/${(state.font = font)} ${(state.size = size)} Tf`);
      out.ascii('(');
      for (const code of codes) out.code(code);
      out.ascii(')Tj');
    }
    out.ascii('\n');
  }
  out.ascii('ET');
}

/** A page's content stream. Its pictures are named P0, P1, … */
export function pageStream(page: Page, fount: Fount): Uint8Array {
  const out = new Operators().ascii(`${1 / SCALE} 0 0 ${1 / SCALE} 0 0 cm\n`);
  for (const [index, { box, picture }] of page.pictures.entries()) {
    const fit = `${across(box.width)} 0 0 ${across(box.height)} ${across(box.x)} ${up(box.y + box.height)}`;
    out.ascii(`q ${fit} cm ${UPRIGHT[picture.orientation - 1]} cm /P${index} Do Q\n`);
  }
  for (const shape of page.shapes) drawShape(out, shape);
  drawTexts(out, page, fount);
  return out.bytes;
}
