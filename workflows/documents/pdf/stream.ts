import type { Fount, Setter } from '../fonts/fount.ts';
import { INK, type Page, PAPER, type Shape } from '../layout/page.ts';
import { deflate } from './bytes.ts';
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
    const left = across(x);
    const top = up(y);
    const right = across(x + width);
    const bottom = up(y + height);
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

/** Writes a page's lines of text. Only what differs from the line before is written. */
class TextWriter implements Setter {
  readonly #out: Operators;
  #x = 0;
  #y = 0;
  #ink = '';
  #tracking = 0;
  #font = '';
  #size = 0;
  #lineSize = 0;
  #inString = false;

  constructor(out: Operators) {
    this.#out = out;
  }

  line({ x, y, text, style, tracking }: Page['texts'][number], fount: Fount): void {
    const out = this.#out;
    const ink = INK[style.ink ?? 'black'];
    const spacing = Math.floor(100 * SCALE * tracking) / 100;
    if (ink !== this.#ink) out.ascii((this.#ink = ink)).ascii(' rg ');
    if (spacing !== this.#tracking) out.ascii(`${(this.#tracking = spacing)} Tc `);
    out
      .integer(across(x) - this.#x)
      .integer(up(y) - this.#y)
      .ascii('Td');
    this.#x = across(x);
    this.#y = up(y);
    this.#lineSize = across(style.size);
    fount.encode(text, style.bold ?? false, this);
    out.ascii(this.#inString ? ')Tj\n' : '\n');
    this.#inString = false;
  }

  set(font: string, code: number): void {
    if (!this.#inString || font !== this.#font) this.#open(font);
    this.#out.code(code);
  }

  #open(font: string): void {
    const out = this.#out;
    if (this.#inString) out.ascii(')Tj');
    if (font !== this.#font || this.#lineSize !== this.#size) {
      this.#font = font;
      this.#size = this.#lineSize;
      out.ascii('/').ascii(font).ascii(' ').integer(this.#size).ascii('Tf');
    }
    out.ascii('(');
    this.#inString = true;
  }
}

/** Each page is written over the last. */
const scratch = new Operators();

/** A page's deflated content stream. Its pictures are named P0, P1, … */
export function pageStream(page: Page, fount: Fount): Uint8Array {
  const out = scratch.clear().ascii(`${1 / SCALE} 0 0 ${1 / SCALE} 0 0 cm\n`);
  for (const [index, { box, picture }] of page.pictures.entries()) {
    const fit = `${across(box.width)} 0 0 ${across(box.height)} ${across(box.x)} ${up(box.y + box.height)}`;
    out.ascii(`q ${fit} cm ${UPRIGHT[picture.orientation - 1]} cm /P${index} Do Q\n`);
  }
  for (const shape of page.shapes) drawShape(out, shape);
  const writer = new TextWriter(out.ascii('BT\n'));
  for (const line of page.texts) writer.line(line, fount);
  return deflate(out.ascii('ET').bytes);
}
