import type { FontSet } from '../fonts/font-set.ts';
import { INK, type Page, PAPER, type Shape } from '../layout/page.ts';
import { Operators } from './operators.ts';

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

function writeShape(operators: Operators, { boxes, ink, stroke }: Shape): void {
  if (boxes.length === 0) return;
  if (stroke === undefined) operators.write(`${INK[ink]} rg\n`);
  else operators.write(`${INK[ink]} RG `).operator('w\n', across(stroke));
  for (const { x, y, width, height } of boxes) {
    const left = across(x);
    const top = up(y);
    const right = across(x + width);
    const bottom = up(y + height);
    if (width === 0 || height === 0) operators.operator('m ', left, top).operator('l\n', right, bottom);
    else operators.operator('re\n', left, bottom, right - left, top - bottom);
  }
  operators.write(stroke === undefined ? 'f\n' : 'S\n');
}

/** The colour, spacing and font are written only where they differ from those of the text before. */
function writeTexts(operators: Operators, lines: Page['texts'], fonts: FontSet): void {
  const state = { x: 0, y: 0, ink: '', spacing: 0, font: '', size: 0 };
  operators.write('BT\n');
  for (const { x, y, text, style, tracking } of lines) {
    const { size, bold = false, ink = 'black' } = style;
    const spacing = Math.floor(100 * SCALE * tracking) / 100;
    if (ink !== state.ink) operators.write(`${INK[ink]} rg `);
    if (spacing !== state.spacing) operators.write(`${spacing} Tc `);
    operators.operator('Td', across(x) - state.x, up(y) - state.y);
    let inString = false;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) ?? 0;
      if (codePoint > 0xffff) index++;
      const encoded = fonts.encode(codePoint, bold);
      if (!encoded) continue;
      if (encoded.font !== state.font || size !== state.size) {
        if (inString) operators.write(')Tj');
        operators.write(`/${encoded.font} `).operator('Tf(', across(size));
        state.font = encoded.font;
        state.size = size;
      } else if (!inString) operators.write('(');
      inString = true;
      operators.write(encoded.code);
    }
    operators.write(inString ? ')Tj\n' : '\n');
    state.x = across(x);
    state.y = up(y);
    state.ink = ink;
    state.spacing = spacing;
  }
  operators.write('ET');
}

/** Gives a page's one content stream, and notes in `fonts` the characters that the page uses. */
export function pageContent(page: Page, fonts: FontSet): Uint8Array {
  const operators = new Operators().write(`${1 / SCALE} 0 0 ${1 / SCALE} 0 0 cm\n`);
  operators.write(page.pictures.map(pictureOperators).join(''));
  for (const shape of page.shapes) writeShape(operators, shape);
  writeTexts(operators, page.texts, fonts);
  return operators.bytes;
}
