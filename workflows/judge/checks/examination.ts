import type { Expression, Input, InterpretationRule, Requirement } from '../../records/outline/index.ts';
import { Scope } from '../../records/outline/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Derivation } from '../results/index.ts';
import { namesBehind } from './behind.ts';
import { inputSource, type InputOptions, type Sourced } from './inputs.ts';
import type { RowSelection } from './selection.ts';

export interface Options extends InputOptions {
  /** Given when figures are to carry their derivations, which `check` has no use for. */
  explain?: (requirement: Requirement, examination: Examination) => Derivation | undefined;
  /** Given when an interpretation's other reading is tried. */
  redefined?: InterpretationRule['redefines'];
  /** Figures are judged although the test's conditions or instruments are not shown to be in order. */
  takenAsValid?: boolean;
}

/** A dossier's tables with the rows of one selection, ready for an outline's formulas. */
export class Examination {
  readonly selection: RowSelection;
  readonly options: Options;
  readonly scope: Scope;
  private readonly sources = new Map<unknown, Sourced>();
  private readonly samples = new Map<string, Examination>();

  constructor(selection: RowSelection, options: Options = {}) {
    this.selection = selection;
    this.options = options;
    const { redefined } = options;
    this.scope = new Scope(
      (input) => this.source(input).value,
      (definition, scope) => (definition === redefined?.definition ? scope.value(redefined.formula) : undefined),
    );
  }

  get isTakenAsValid(): boolean {
    return Boolean(this.options.takenAsValid || this.options.soFar);
  }

  source(input: Input): Sourced {
    const key = input.kind === 'reading' ? input.reading : input;
    let sourced = this.sources.get(key);
    if (!sourced) {
      sourced = inputSource(input, this.selection, this.scope, this.options);
      this.sources.set(key, sourced);
    }
    return sourced;
  }

  /** The same tables, without the rows of the other samples. */
  ofSample(sample: string): Examination {
    const own = this.samples.get(sample) ?? new Examination({ ...this.selection, sample }, this.options);
    this.samples.set(sample, own);
    return own;
  }

  /** A limit or a caution that is drawn from a design value such as ≥36.8 is worked out in this. */
  withOpenEnds(): Examination {
    const isOpen = this.selection.dossier.specification.some(({ value }) => value?.kind === 'amount' && value.bound);
    return isOpen ? new Examination(this.selection, { ...this.options, openEnds: true }) : this;
  }

  inputsBehind(roots: readonly Expression[]): Input[] {
    const inputs: Input[] = [];
    for (const root of roots) {
      for (const binding of namesBehind(root))
        if (binding.kind !== 'definition' && !inputs.includes(binding)) inputs.push(binding);
    }
    return inputs;
  }

  cellsBehind(roots: readonly Expression[]): Cell[] {
    const cells = new Set<Cell>();
    for (const input of this.inputsBehind(roots)) for (const cell of this.source(input).cells) cells.add(cell);
    return [...cells];
  }
}
