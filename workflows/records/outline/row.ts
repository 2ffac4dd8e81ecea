import { type Param, say } from '../../base/messages/index.ts';
import { meanings, NO_UNIT, type Unit } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { checkCondition, checkLimit } from './formula/check.ts';
import { constantBounds } from './formula/evaluate.ts';
import { unknownUnit } from './formula/hints.ts';
import { parseFormula, parseLimit } from './formula/parse.ts';
import { type Formula, type Limit, Mistake } from './formula/syntax.ts';
import { Unknown } from './formula/values.ts';
import type { MarkdownCell } from './markdown.ts';
import type { Names } from './names.ts';
import type { DefectClass, Outline, Rule, SpecificationItem, Stage, ValueType } from './outline.ts';
import { readTolerance, type Tolerance } from './tolerance.ts';

/** An outline as it is being read. */
export interface PartialOutline {
  outline: Outline;
  names: Names;
  /** Runs once every name is known. */
  later(line: number, task: () => void): void;
}

/** One kind of table, found by the heading above it. */
export interface Section {
  heading: string;
  required: string[];
  optional?: string[];
  /** The stages under whose heading it may stand, when it belongs to one. */
  stages?: readonly Stage[];
  read(row: Row, draft: PartialOutline): void;
}

/** A row of an outline's table. Its readers throw a `Mistake`. */
export class Row {
  readonly line: number;
  readonly stage: Stage;
  private readonly cells: ReadonlyMap<string, MarkdownCell>;
  private readonly draft: PartialOutline;

  constructor(line: number, stage: Stage, cells: ReadonlyMap<string, MarkdownCell>, draft: PartialOutline) {
    this.line = line;
    this.stage = stage;
    this.cells = cells;
    this.draft = draft;
  }

  text(column: string): string {
    return this.cells.get(column)?.prose ?? '';
  }

  code(column: string): string {
    return this.cells.get(column)?.code ?? '';
  }

  has(column: string): boolean {
    return this.text(column) !== '' && this.text(column) !== '/';
  }

  list(column: string): string[] {
    return this.has(column)
      ? this.text(column)
          .split('、')
          .map((part) => part.trim())
          .filter(Boolean)
      : [];
  }

  wrong(column: string, expected: Param): Mistake {
    return new Mistake(say('outline.badCell', { column, text: this.text(column), expected }));
  }

  choice<Word extends string>(column: string, words: readonly Word[], usual?: Word): Word {
    const word = this.has(column) ? words.find((each) => fold(each) === fold(this.text(column))) : usual;
    if (!word) throw this.wrong(column, words);
    return word;
  }

  choices<Word extends string>(column: string, words: readonly Word[]): Word[] {
    const listed = this.list(column);
    if (!listed.length || listed.some((word) => !words.includes(word as Word))) throw this.wrong(column, words);
    return listed as Word[];
  }

  flag(column: string): boolean {
    return this.choice(column, ['是', '否'], '否') === '是';
  }

  integer(column: string, least = 0): number {
    const digits = fold(this.text(column));
    if (!/^\d{1,4}$/.test(digits) || Number(digits) < least)
      throw this.wrong(column, say('outline.anInteger', { least }));
    return Number(digits);
  }

  unit(): Unit {
    const [unit] = meanings(this.text('单位'), this.draft.outline.countingWords);
    if (!unit) throw new Mistake(unknownUnit(this.text('单位'), this.draft.outline.countingWords));
    return unit;
  }

  /** Gives null for the word that allows no difference. */
  tolerance(column: string, none: string, { name, type, unit }: SpecificationItem): Tolerance | null {
    if (this.text(column) === none) return null;
    const tolerance = readTolerance(this.code(column), unit);
    if (tolerance && type === '文字') throw new Mistake(say('outline.textHasNoTolerance', { name }));
    if (tolerance) return tolerance;
    throw this.wrong(column, [none, '±5%', `±2 ${unit.text}`.trim(), '+5%/-3%', '≥设计值', '≤设计值']);
  }

  /** The words that a text can be. */
  words(type: ValueType): string[] {
    if (this.has('可选值') && type !== '文字') throw new Mistake(say('outline.choicesNeedText'));
    return this.list('可选值');
  }

  defectClass(stage: Stage): DefectClass | null {
    if (!this.has('类别')) return null;
    const name = fold(this.text('类别')).replace(/类$/, '');
    const found = this.draft.outline.defectClasses.find((each) => each.stage === stage && fold(each.name) === name);
    if (!found) throw new Mistake(say('outline.unknownDefectClass', { name: this.text('类别') }));
    return found;
  }

  designValue(column = '项目'): SpecificationItem {
    const { binding } = this.draft.names.resolve({ name: this.text(column), spec: true });
    if (binding.kind !== 'spec') throw new Mistake(say('formula.unknownName', { name: binding.name }));
    return binding.item;
  }

  later(task: () => void): void {
    this.draft.later(this.line, task);
  }

  formula(column: string): Formula {
    return parseFormula(this.code(column), this.draft.outline.countingWords);
  }

  condition(column: string): Formula {
    const formula = this.formula(column);
    this.later(() => checkCondition(formula, this.draft.names.resolve));
    return formula;
  }

  limit(column: string, unit: Unit): Limit {
    const limit = parseLimit(this.code(column), unit);
    this.later(() => checkLimit(limit, unit, this.draft.names.resolve));
    return limit;
  }

  /** The unit written in a limit such as `0～5 m`. */
  unitOfLimit(column: string): Unit {
    const { a, b = a } = parseLimit(this.code(column), { ...NO_UNIT, ownWords: this.draft.outline.countingWords });
    if (b.kind !== 'number' || !b.unit?.text) throw this.wrong(column, ['0～5 m', '≥5 m']);
    return b.unit;
  }

  /** A limit made of numbers alone. */
  fixedLimit(column: string, unit: Unit): Limit {
    const limit = parseLimit(this.code(column), unit);
    const notFixed = this.wrong(column, say('outline.aFixedLimit'));
    checkLimit(limit, unit, () => {
      throw notFixed;
    });
    if (constantBounds(limit) instanceof Unknown) throw notFixed;
    return limit;
  }

  /** What a value can be at all: not negative, unless 取值 says otherwise. */
  possible(unit: Unit): Limit | null {
    if (this.text('取值') === '任意') return null;
    return this.has('取值') ? this.fixedLimit('取值', unit) : parseLimit('≥0', unit);
  }

  rule(): Rule {
    return { clause: this.text('条款'), line: this.line, when: this.has('适用') ? this.condition('适用') : null };
  }
}

export function refuseTwice(earlier: readonly string[], name: string): string {
  if (earlier.some((each) => fold(each) === fold(name))) throw new Mistake(say('outline.nameTwice', { name }));
  return name;
}
