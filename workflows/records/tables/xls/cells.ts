import type { Value } from '../workbook/content.ts';
import type { Run } from '../workbook/runs.ts';
import { TYPE, type BiffRecord } from './records.ts';
import { runsOf, type FontOf } from './strings.ts';

/** A cell as its record has it. A formula's text comes in a later record, and until then its value is null. */
export interface StoredCell {
  line: number;
  index: number;
  style: number;
  value: Value | null;
}

export interface Texts {
  strings: Run[][];
  fontOf: FontOf;
}

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};
const errorOf = (code: number): Run[] => [{ text: ERRORS[code] ?? '#N/A' }];

const eightBytes = new DataView(new ArrayBuffer(8));

function double(low: number, high: number): number {
  eightBytes.setUint32(0, high);
  eightBytes.setUint32(4, low);
  return eightBytes.getFloat64(0);
}

/** A packed number is a whole one or the top of a double, and may count in hundredths. */
function unpacked(bits: number): number {
  const number = bits & 2 ? bits >> 2 : double(0, bits & ~3);
  return bits & 1 ? number / 100 : number;
}

/** A result that is no number has all of its top bits set. Its first byte then says what it is. */
function resultOf(low: number, high: number): Value | null {
  if (high >>> 16 !== 0xffff) return double(low, high);
  const [kind, code] = [low & 0xff, (low >>> 16) & 0xff];
  return kind === 0 ? null : kind === 1 ? code !== 0 : kind === 2 ? errorOf(code) : [];
}

export function plainText(record: BiffRecord): Run[] {
  return runsOf(record.text(), record, 0, () => ({}));
}

const VALUES: Record<number, (record: BiffRecord, texts: Texts) => Value | null> = {
  [TYPE.Number]: (record) => double(record.long(), record.long()),
  [TYPE.RK]: (record) => unpacked(record.long()),
  [TYPE.Formula]: (record) => resultOf(record.long(), record.long()),
  [TYPE.Label]: plainText,
  [TYPE.RString]: (record, { fontOf }) => runsOf(record.text(), record, record.short(), fontOf),
  [TYPE.BoolErr]: (record) => {
    const code = record.byte();
    return record.byte() ? errorOf(code) : code !== 0;
  },
  [TYPE.LabelSst]: (record, { strings }) => {
    const runs = strings[record.long()];
    if (!runs) throw new RangeError('A cell names a string that the workbook lacks');
    return runs;
  },
};

/** Gives the cells that a record holds, if it is of a kind that holds any. */
export function cellsOf(record: BiffRecord, texts: Texts): StoredCell[] {
  const readValue = VALUES[record.type];
  if (!readValue && record.type !== TYPE.MulRk) return [];
  const [line, first] = [record.short() + 1, record.short()];
  if (readValue) return [{ line, index: first, style: record.short(), value: readValue(record, texts) }];
  const cells: StoredCell[] = [];
  for (let index = first; record.left >= 6; index++) {
    cells.push({ line, index, style: record.short(), value: unpacked(record.long()) });
  }
  return cells;
}
