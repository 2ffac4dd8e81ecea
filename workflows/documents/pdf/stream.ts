import type { Fount } from '../fonts/fount.ts';
import { type Box, INK, type Page, PAPER, type Shape } from '../layout/page.ts';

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

function path({ x, y, width, height }: Box): string {
  const [left, top, right, bottom] = [across(x), up(y), across(x + width), up(y + height)];
  if (width === 0 || height === 0) return `${left} ${top} m ${right} ${bottom} l\n`;
  return `${left} ${bottom} ${right - left} ${top - bottom} re\n`;
}

function shape({ boxes, ink, stroke }: Shape): string {
  if (boxes.length === 0) return '';
  const paths = boxes.map(path).join('');
  return stroke === undefined ? `${INK[ink]} rg\n${paths}f\n` : `${INK[ink]} RG ${across(stroke)} w\n${paths}S\n`;
}

/** Only what differs from the line before is written. */
function texts(page: Page, fount: Fount): string {
  let out = 'BT\n';
  const state = { x: 0, y: 0, font: '', size: 0, ink: '', tracking: 0 };
  for (const { x, y, text, style, tracking } of page.texts) {
    const ink = INK[style.ink ?? 'black'];
    const size = across(style.size);
    const spacing = Math.floor(100 * SCALE * tracking) / 100;
    if (ink !== state.ink) out += `${(state.ink = ink)} rg `;
    if (spacing !== state.tracking) out += `${(state.tracking = spacing)} Tc `;
    out += `${across(x) - state.x} ${up(y) - state.y} Td`;
    state.x = across(x);
    state.y = up(y);
    for (const { font, codes } of fount.encode(text, style.bold ?? false)) {
      if (font !== state.font || size !== state.size) out += `/${(state.font = font)} ${(state.size = size)} Tf`;
      out += `<${codes}>Tj`;
    }
    out += '\n';
  }
  return `${out}ET`;
}

/** A page's content stream. Its pictures are named P0, P1, … */
export function pageStream(page: Page, fount: Fount): string {
  const pictures = page.pictures.map(({ box, picture }, index) => {
    const fit = `${across(box.width)} 0 0 ${across(box.height)} ${across(box.x)} ${up(box.y + box.height)}`;
    return `q ${fit} cm ${UPRIGHT[picture.orientation - 1]} cm /P${index} Do Q\n`;
  });
  const scale = `${1 / SCALE} 0 0 ${1 / SCALE} 0 0 cm\n`;
  return scale + pictures.join('') + page.shapes.map(shape).join('') + texts(page, fount);
}
