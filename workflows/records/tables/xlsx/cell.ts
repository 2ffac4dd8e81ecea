import { pictureIn } from '../cells/damage.ts';
import type { Content, Value } from '../workbook/content.ts';
import { contentOf, pictureCell, PLAIN, UNCALCULATED } from '../workbook/content.ts';
import type { Run } from '../workbook/runs.ts';
import { unescaped, type Attributes } from '../workbook/xml.ts';
import type { Styles } from './styles.ts';

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: Run[][];
  styles: Styles;
  /** Days to add to a serial number. */
  epochShift: number;
}

/** A cell as the sheet's XML has it. */
export interface StoredCell {
  attributes: Attributes;
  value: string;
  inline: Run[];
  formula: string | null;
}

function valueOf({ attributes: { t: type = 'n' }, value, inline }: StoredCell, strings: Run[][]): Value {
  if (type === 'n' && value !== '' && Number.isFinite(Number(value))) return Number(value);
  if (type === 'b') return value === '1' || value === 'true';
  if (type === 'd') return { text: value.replace(/T.*/, ''), taken: 'date' };
  const runs = type === 's' ? strings[Number(value)] : inline.length ? inline : [{ text: unescaped(value) }];
  if (!runs) throw new RangeError(`The workbook has no string ${value}`);
  return runs;
}

/** `inherited` is the style of the cell's row or column, whose look a cell with no style of its own takes. */
export function readCell(cell: StoredCell, inherited: string | undefined, shared: Shared): Content {
  const { attributes, value, inline, formula } = cell;
  const { t: type, s: own, vm } = attributes;
  // Excel's own pictures in cells are stored as an error that refers to further data.
  const picture = type === 'e' && vm && formula === null ? '' : pictureIn(formula ?? '');
  if (picture !== null) return pictureCell(picture);
  if (value === '' && !inline.length) return formula !== null && type !== 'str' ? UNCALCULATED : { text: '' };
  const { cells } = shared.styles;
  const look = cells[Number(own ?? inherited ?? 0)] ?? PLAIN;
  const style = own === undefined ? { ...look, format: (cells[0] ?? PLAIN).format } : look;
  return contentOf(valueOf(cell, shared.strings), style, shared.epochShift);
}
