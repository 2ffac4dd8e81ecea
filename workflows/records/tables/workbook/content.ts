import { pictureIn } from '../cells/damage.ts';
import { tidy } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import { hides, numberFormat, type NumberFormat } from './formats/number-format.ts';
import { written, writtenText, type Written } from './formats/written.ts';
import { spelledOut, USUAL_FONT, type Font, type Run } from './runs.ts';

/** A cell's text, and whatever else its look says about it. */
export interface Content extends Written {
  /** The text of a wholly struck cell is kept, to show what was voided. Otherwise it is what is left. */
  struck?: 'whole' | 'part';
  invisible?: boolean;
  uncalculated?: boolean;
  /** The cell holds the picture with this id. */
  picture?: string;
}

export interface Style extends Required<Font> {
  format: NumberFormat;
  /** The text has the colour of its background. */
  invisible: boolean;
}

export const PLAIN: Style = { ...USUAL_FONT, format: numberFormat(0), invisible: false };
export const UNCALCULATED: Content = { text: '', uncalculated: true };

/** A cell stores a number, a truth value, text, or a day that is already written out. An error is stored as its text. */
export type Value = number | boolean | Run[] | Written;

export function pictureCell(id: string): Content {
  return { text: '[图片]', picture: id };
}

function textOf(runs: Run[], style: Style): Content {
  const join = (some: Run[]): string => some.map(({ text }) => text).join('');
  // A longer text is refused later, at its cell. Leaving it alone keeps a string that is shared many times cheap.
  const head = runs.length > LIMITS.cellCharacters ? '#'.repeat(runs.length) : join(runs);
  if (head.length > LIMITS.cellCharacters) return { text: head };
  const picture = pictureIn(head);
  if (picture !== null) return pictureCell(picture);
  const spelled = spelledOut(runs, style);
  const whole = tidy(join(spelled));
  const left = tidy(join(spelled.filter(({ struck = style.struck }) => !struck)));
  const content = writtenText(left || whole, style.format);
  return left === whole ? content : { ...content, struck: left ? 'part' : 'whole' };
}

/** Every format of workbook reads its cells through this, so that they all mean the same. */
export function contentOf(value: Value, style: Style, epochShift = 0): Content {
  let content: Content;
  if (Array.isArray(value)) content = textOf(value, style);
  else {
    if (typeof value === 'number')
      content = Number.isFinite(value) ? written(value, style.format, epochShift) : { text: '#NUM!' };
    else content = typeof value === 'boolean' ? { text: value ? 'TRUE' : 'FALSE' } : { ...value };
    if (style.struck) content.struck = 'whole';
  }
  if (style.invisible || hides(style.format, typeof value === 'number' ? value : undefined)) content.invisible = true;
  return content;
}
