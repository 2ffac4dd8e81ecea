import type { Picture } from '../../records/photos/picture.ts';
import type { SealArea } from '../seal-area.ts';

/** The paper is A4, in points. Layout measures from the top left corner. */
export const PAPER = { width: 595.3, height: 841.9 };

/** Each ink is its red, green and blue, as a PDF writes them. */
export const INK = {
  black: '0 0 0',
  grey: '.36 .36 .36',
  shade: '.94 .94 .94',
  red: '.7 .07 .07',
  green: '.06 .29 .2',
  gold: '.66 .53 .24',
  pale: '.72 .72 .72',
} as const;
export type Ink = keyof typeof INK;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Style {
  size: number;
  /** This is the height of a line. */
  leading: number;
  bold?: boolean;
  ink?: Ink;
}

/** A shape's boxes are filled or stroked together. A box with no height or no width is a straight line. */
export interface Shape {
  boxes: Box[];
  ink: Ink;
  /** This is the line's thickness. Without it, the boxes are filled. */
  stroke?: number;
}

export interface Page {
  /** Shapes are drawn in order, under the text. */
  shapes: Shape[];
  /** `y` is the baseline, and `tracking` is added after each character. */
  texts: { x: number; y: number; text: string; style: Style; tracking: number }[];
  pictures: { box: Box; picture: Picture }[];
  links: { box: Box; to: Destination }[];
  /** Nothing is drawn in these boxes, which wait for a seal or a signature. */
  reserved: { box: Box; purpose: SealArea['purpose'] }[];
}

export interface Destination {
  page: Page;
  y: number;
}

export interface Bookmark extends Destination {
  title: string;
  children: Bookmark[];
}

export function blankPage(): Page {
  return { shapes: [], texts: [], pictures: [], links: [], reserved: [] };
}

export function centred(y: number, height: number, width: number): Box {
  return { x: (PAPER.width - width) / 2, y, width, height };
}

export function drawRule(page: Page, x: number, y: number, width: number, stroke: number, ink: Ink = 'black'): void {
  page.shapes.push({ boxes: [{ x, y, width, height: 0 }], stroke, ink });
}
