import { say } from '../../base/messages/index.ts';
import type { Fraction, Unit } from '../../base/quantities/index.ts';
import { compare, inUnit, meanings, ONE, toPlain, withUnit } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { isAbsent, sameWord, type ValueType } from '../outline/index.ts';
import { type Expected, isNotApplicable, parseAmounts } from '../tables/cells/index.ts';
import type { Recorded } from './dossier.ts';
import type { ItemNames } from './item-names.ts';
import type { At, RowReader } from './row.ts';
import { isStruck } from './struck.ts';

export interface Declared {
  name: string;
  type: ValueType;
  unit: Unit;
}

export const NONE: Recorded = { kind: 'none' };

export { isAbsent };

export interface ValueOptions {
  /** A part of the cell, to be read in place of the whole. */
  text?: string;
  /** It may be only a least or a greatest value, as in ≥36.8. */
  bounds?: boolean;
}

/** Follows the 项目 and 单位 columns down a table, where an empty cell repeats the one above as a merged cell does. */
export class ItemColumn<T extends Pick<Declared, 'unit'>> {
  /** The current row's unit, or empty. */
  unit = '';
  /** The current row names no item of its own. */
  continues = false;
  private item: T | undefined;
  /** An item has been named above, or its absence has been reported. */
  private started = false;
  private readonly names: ItemNames<T>;

  constructor(names: ItemNames<T>) {
    this.names = names;
  }

  /** Finds the item, and any unit in brackets after its name. It reports no error. */
  peek(name: string): { item: T | undefined; unit: string } {
    const item = this.names.find(name);
    if (item) return { item, unit: '' };
    const [, short = '', unit = ''] = /^(.+?)\s*[(（[]([^()（）]+)[)）\]]$/.exec(name) ?? [];
    const named = this.names.find(short);
    return { item: meanings(unit, named?.unit.ownWords).length ? named : undefined, unit };
  }

  next(row: RowReader): T | null {
    const name = row.raw('项目');
    const above = this.item;
    let unit = row.raw('单位');
    this.continues = !name;
    if (name) {
      const named = this.peek(name);
      this.item = named.item;
      if (!named.item) row.error('项目', this.names.unknown(name));
      else if (named.unit && !row.blank('单位') && fold(unit) !== fold(named.unit)) {
        row.error('单位', say('dossier.twoUnits', { a: named.unit, b: unit }));
      }
      if (row.blank('单位')) unit = named.unit || unit;
    } else if (!this.started) row.error('项目', say('dossier.needed', { column: '项目' }));
    // An error in a struck row goes unreported, so the rows below it must not lean on it.
    this.started = this.item !== undefined || !isStruck(row);
    // Under another item, the unit above is taken only when it is also the outline's, so that both readings agree.
    const merged =
      this.item === above ||
      meanings(this.unit, this.item?.unit.ownWords).some((each) => sameUnit(each, this.item?.unit));
    this.unit = unit || (merged ? this.unit : '');
    return this.item ?? null;
  }
}

function sameUnit(a: Unit, b: Unit | undefined): boolean {
  return a.kind === b?.kind && a.factor.equals(b.factor);
}

/** Complains once a row about its 单位 cell. */
const complained = new WeakSet<RowReader>();

function unitOf(
  row: RowReader,
  at: At,
  written: string,
  own: boolean,
  { name, unit }: Omit<Declared, 'type'>,
): Unit | null {
  const candidates = meanings(written, unit.ownWords);
  const fitting = candidates.find((each) => each.kind === unit.kind);
  if (fitting) return fitting;
  if (!own && complained.has(row)) return null;
  complained.add(row);
  const expected = unit.text || '/';
  const where = own || row.cell('单位').column === undefined ? at : '单位';
  if (!written || isNotApplicable(written)) {
    return unit.kind === 'count' ? unit : row.error(where, say('dossier.noUnit', { name, expected }));
  }
  return row.error(
    where,
    say(candidates.length ? 'dossier.wrongUnit' : 'dossier.unknownUnit', { name, unit: written, expected }),
  );
}

/** A cell's numbers in base units. A unit in the cell comes first; one in the header must agree with the row's. */
export function readAmount(
  row: RowReader,
  at: At,
  declared: Omit<Declared, 'type'>,
  rowUnit: string,
  expected: Expected,
  { text = row.raw(at), bounds = false }: ValueOptions = {},
): (Recorded & { kind: 'amount' }) | null {
  const header = row.headerUnit(at);
  const written = rowUnit && !isNotApplicable(rowUnit) ? rowUnit : header;
  const amounts = row.parsed(at, parseAmounts(text, row.table.notation, expected, { unit: written, bounds }));
  if (!amounts) return null;
  const parts: Fraction[] = [];
  for (const part of amounts.parts) {
    const own = part.unit ?? (rowUnit && !isNotApplicable(rowUnit) ? undefined : header);
    const unit = unitOf(row, at, own ?? rowUnit, own !== undefined, declared);
    if (!unit) return null;
    if (!own && header && !meanings(header, declared.unit.ownWords).some((each) => sameUnit(each, unit))) {
      return row.error(at, say('dossier.twoUnits', { a: header, b: rowUnit }));
    }
    parts.push(unit.factor === ONE ? part.value : part.value.mul(unit.factor));
  }
  const [low, high] = parts;
  if (amounts.shape === 'range' && low && high && compare(low, high) > 0) {
    return row.error(at, say('dossier.backwardsRange', { text: row.raw(at) }));
  }
  const { shape, bound, current } = amounts;
  return { kind: 'amount', shape, parts, ...(bound && { bound }), ...(current && { current }) };
}

export function readValue(
  row: RowReader,
  at: At,
  declared: Declared,
  rowUnit: string,
  expected: Expected,
  options: ValueOptions = {},
): Recorded | null {
  const text = options.text ?? row.raw(at);
  if (!text) return null;
  if (isNotApplicable(text)) return NONE;
  if (declared.type === '文字') return { kind: 'text', text: row.text(at) };
  if (isAbsent(text)) return NONE;
  const amount = readAmount(row, at, declared, rowUnit, expected, options);
  if (amount && declared.type === '整数' && amount.parts.some((part) => part.div(declared.unit.factor).d !== 1n)) {
    return row.error(at, say('dossier.notWhole', { name: declared.name, text }));
  }
  return amount;
}

/** A text for which the outline lists 可选值 must be one of them. */
export function checkChoice(row: RowReader, at: At, choices: readonly string[], value: Recorded | null): void {
  if (value?.kind !== 'text' || !choices.length || choices.some((word) => sameWord(word, value.text))) return;
  row.error(at, say('dossier.notAChoice', { text: value.text, choices }));
}

const JOINERS = { single: '', range: '～', size: '×', list: '/' };
const BOUND_SIGNS = { min: '≥', max: '≤' };

/** Writes a value in clean form and in the given unit, without the unit's name. */
export function showBare(value: Recorded, unit: Unit): string {
  if (value.kind !== 'amount') return value.kind === 'text' ? value.text : '/';
  const figures = value.parts.map((part) => toPlain(inUnit(part, unit))).join(JOINERS[value.shape]);
  return (value.current ?? '') + (value.bound ? BOUND_SIGNS[value.bound] : '') + figures;
}

export function showValue(value: Recorded, unit: Unit): string {
  return value.kind === 'amount' ? withUnit(showBare(value, unit), unit) : showBare(value, unit);
}

/** 48 V agrees with DC48 and with AC48, but those two do not agree with each other. */
export function sameCurrent(a: { current?: string }, b: { current?: string }): boolean {
  return !a.current || !b.current || a.current === b.current;
}

const SEPARATORS = /[/\\、,;|]+/g;

/** Takes the separators and a closing full stop out of a text. One between digits stays, since 1/2 is not 12. */
function withoutPunctuation(text: string): string {
  const folded = fold(text).replace(/[。.]$/, '');
  const isBetweenDigits = (at: number, length: number): boolean =>
    /^\d\d$/.test(`${folded[at - 1]}${folded[at + length]}`);
  return folded.replace(SEPARATORS, (marks, at: number) => (isBetweenDigits(at, marks.length) ? '/' : ''));
}

/** Sorts the parts of a size, a list or a text, so that two values can be compared whatever their order. */
export function inOrderOfSize(value: Recorded): Recorded {
  if (value.kind === 'amount') return { ...value, parts: value.parts.toSorted((a, b) => a.compare(b)) };
  if (value.kind === 'none') return value;
  const pieces = value.text
    .normalize('NFKC')
    .replace(/[。.]$/, '')
    .replace(/\s+/g, '/')
    .split(SEPARATORS);
  return { kind: 'text', text: pieces.map(fold).sort().join('/') };
}

/** Tests for 一致: numbers are compared as numbers, and text with its width, case, spaces and separators folded. */
export function sameValue(a: Recorded | string, b: Recorded | string): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  if (a.kind === 'text' && b.kind === 'text')
    return sameWord(a.text, b.text) || sameWord(withoutPunctuation(a.text), withoutPunctuation(b.text));
  // 否 says of a part what / does.
  if (a.kind === 'text' && b.kind === 'none') return sameWord(a.text, '无');
  if (a.kind === 'none' && b.kind === 'text') return sameWord(b.text, '无');
  if (a.kind !== 'amount' || b.kind !== 'amount') return a.kind === b.kind;
  return (
    a.shape === b.shape &&
    a.bound === b.bound &&
    sameCurrent(a, b) &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, index) => part.equals(b.parts[index] ?? 0))
  );
}
