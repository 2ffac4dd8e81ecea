import type { FontSet } from '../fonts/font-set.ts';
import { INK, type Page, PAPER, type Shape } from '../layout/page.ts';

/** Pages are drawn in whole tenths of a point, which keeps their numbers short. */
const SCALE = 10;
const across = (x: number): number => Math.round(SCALE * x);
const up = (y: number): number => Math.round(SCALE * (PAPER.height - y));

/** For each EXIF orientation, this matrix turns the stored image upright within the unit square. */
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

/** A page's resources know its pictures by these names. */
export const pictureName = (index: number): string => `P${index}`;

function pictureOperators({ box, picture }: Page['pictures'][number], index: number): string {
  const fit = `${across(box.width)} 0 0 ${across(box.height)} ${across(box.x)} ${up(box.y + box.height)}`;
  return `q ${fit} cm ${UPRIGHT[picture.orientation - 1]} cm /${pictureName(index)} Do Q\n`;
}

function shapeOperators({ boxes, ink, stroke }: Shape): string {
  if (boxes.length === 0) return '';
  let path = '';
  for (const { x, y, width, height } of boxes) {
    const left = across(x);
    const top = up(y);
    const right = across(x + width);
    const bottom = up(y + height);
    const isLine = width === 0 || height === 0;
    path += isLine
      ? `${left} ${top} m ${right} ${bottom} l\n`
      : `${left} ${bottom} ${right - left} ${top - bottom} re\n`;
  }
  return stroke === undefined ? `${INK[ink]} rg\n${path}f\n` : `${INK[ink]} RG ${across(stroke)} w\n${path}S\n`;
}

/** The colour, spacing and font are written only where they differ from those of the line before. */
function textOperators(lines: Page['texts'], fonts: FontSet): string {
  const state = { x: 0, y: 0, ink: '', spacing: 0, font: '', size: 0 };
  let operators = '';
  for (const { x, y, text, style, tracking } of lines) {
    const ink = INK[style.ink ?? 'black'];
    const spacing = Math.floor(100 * SCALE * tracking) / 100;
    if (ink !== state.ink) operators += `${ink} rg `;
    if (spacing !== state.spacing) operators += `${spacing} Tc `;
    operators += `${across(x) - state.x} ${up(y) - state.y} Td`;
    for (const { font, codes } of fonts.encode(text, style.bold ?? false)) {
      if (font.name !== state.font || style.size !== state.size) operators += `/${font.name} ${across(style.size)} Tf`;
      operators += `(${codes})Tj`;
      state.font = font.name;
      state.size = style.size;
    }
    operators += '\n';
    state.x = across(x);
    state.y = up(y);
    state.ink = ink;
    state.spacing = spacing;
  }
  return `BT\n${operators}ET`;
}

/** Gives the operators of a page's one content stream, and notes in `fonts` the characters that the page uses. */
export function pageContent(page: Page, fonts: FontSet): string {
  return [
    `${1 / SCALE} 0 0 ${1 / SCALE} 0 0 cm\n`,
    ...page.pictures.map(pictureOperators),
    ...page.shapes.map(shapeOperators),
    textOperators(page.texts, fonts),
  ].join('');
}
