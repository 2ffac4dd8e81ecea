import { pictureIn } from '../cells/damage.ts';
import { tidy } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import { numberFormat, showsNothing, written, type NumberFormat, type Written } from './number-format.ts';

/** A cell's text, and whatever else its look says about it. */
export interface Content extends Written {
  /** The text of a wholly struck cell is kept, to show what was voided. Otherwise it is what is left. */
  struck?: 'whole' | 'part';
  invisible?: boolean;
  uncalculated?: boolean;
  /** The cell holds the picture with this id. */
  picture?: string;
}

/** A stretch of a cell's text. `struck` is absent where it has no font of its own and takes the cell's. */
export interface Run {
  text: string;
  struck?: boolean;
}

export interface Style {
  format: NumberFormat;
  /** The format's code, if the workbook defines it. */
  code: string;
  struck: boolean;
  /** The text has the colour of its background. */
  invisible: boolean;
}

export const PLAIN: Style = { format: numberFormat(0), code: '', struck: false, invisible: false };
export const UNCALCULATED: Content = { text: '', uncalculated: true };

/** A cell stores a number, a truth value, text, or a day that is already written out. An error is stored as its text. */
export type Value = number | boolean | Run[] | Written;

export function pictureCell(id: string): Content {
  return { text: '[图片]', picture: id };
}

function textOf(runs: Run[], cellStruck: boolean): Content {
  const join = (some: Run[]): string => some.map(({ text }) => text).join('');
  // A longer text is refused later, at its cell. Leaving it alone keeps a string that is shared many times cheap.
  const head = runs.length > LIMITS.cellCharacters ? '#'.repeat(runs.length) : join(runs);
  if (head.length > LIMITS.cellCharacters) return { text: head };
  const picture = pictureIn(head);
  if (picture !== null) return pictureCell(picture);
  const whole = tidy(head);
  const left = tidy(join(runs.filter(({ struck = cellStruck }) => !struck)));
  if (left === whole) return { text: whole };
  return left ? { text: left, struck: 'part' } : { text: whole, struck: 'whole' };
}

/** Every format of workbook reads its cells through this, so that they all mean the same. */
export function contentOf(value: Value, style: Style, epochShift = 0): Content {
  let content: Content;
  if (Array.isArray(value)) content = textOf(value, style.struck);
  else {
    if (typeof value === 'number')
      content = Number.isFinite(value) ? written(value, style.format, epochShift) : { text: '#NUM!' };
    else content = typeof value === 'boolean' ? { text: value ? 'TRUE' : 'FALSE' } : { ...value };
    if (style.struck) content.struck = 'whole';
  }
  if (style.invisible || showsNothing(style.code, typeof value === 'number' ? value : '')) content.invisible = true;
  return content;
}
