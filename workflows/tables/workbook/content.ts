import { tidy } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Book } from './book.ts';
import { showsNothing, written, type Written } from './number-format.ts';
import type { Run } from './runs.ts';
import { PLAIN } from './styles.ts';
import { unescaped, type Attributes } from './xml.ts';

/** A cell's text, and whatever else its look says about it. */
export interface Content extends Written {
  /** The text of a wholly struck cell is kept, to show what was voided. Otherwise it is what is left. */
  struck?: 'whole' | 'part';
  invisible?: boolean;
  uncalculated?: boolean;
}

/** A cell as the sheet's XML has it. */
export interface StoredCell {
  attributes: Attributes;
  value: string;
  inline: Run[];
  hasFormula: boolean;
}

function textOf(runs: Run[], cellStruck: boolean): Content {
  const join = (some: Run[]): string => some.map(({ text }) => text).join('');
  // A longer text is refused later, at its cell. Leaving it alone keeps a string that is shared many times cheap.
  const head = runs.length > LIMITS.cellCharacters ? '#'.repeat(runs.length) : join(runs);
  if (head.length > LIMITS.cellCharacters) return { text: head };
  const whole = tidy(head);
  const left = tidy(join(runs.filter(({ struck = cellStruck }) => !struck)));
  if (left === whole) return { text: whole };
  return left ? { text: left, struck: 'part' } : { text: whole, struck: 'whole' };
}

/** `inherited` is the style of the cell's row or column, whose look a cell with no style of its own takes. */
export function contentOf(cell: StoredCell, inherited: string | undefined, book: Book): Content {
  const { attributes, value, inline, hasFormula } = cell;
  const { t: type = 'n', s: own } = attributes;
  if (value === '' && !inline.length)
    return hasFormula && type !== 'str' ? { text: '', uncalculated: true } : { text: '' };
  const { format } = book.styles.cells[Number(own ?? 0)] ?? PLAIN;
  const look = book.styles.cells[Number(own ?? inherited ?? 0)] ?? PLAIN;
  const isNumber = type === 'n' && value !== '' && Number.isFinite(Number(value));

  let content: Content;
  if (isNumber) content = written(Number(value), format, book.epochShift);
  else if (type === 'b') content = { text: value === '1' || value === 'true' ? 'TRUE' : 'FALSE' };
  else if (type === 'd') content = { text: value.replace(/T.*/, ''), taken: 'date' };
  else {
    const runs = type === 's' ? book.strings[Number(value)] : inline.length ? inline : [{ text: unescaped(value) }];
    if (!runs) throw new RangeError(`The workbook has no string ${value}`);
    content = textOf(runs, look.struck);
  }
  if (look.struck && (isNumber || type === 'b' || type === 'd')) content.struck = 'whole';
  if (look.invisible || showsNothing(look.code, isNumber ? Number(value) : value)) content.invisible = true;
  return content;
}
