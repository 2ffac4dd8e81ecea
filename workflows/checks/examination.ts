import type { Derivation } from '../appraisal/trail.ts';
import type { Fault } from '../dossier/dossier.ts';
import { Scope } from '../outline/formula/evaluate.ts';
import { type Binding, bindingsBehind, type Expression, type Input } from '../outline/formula/syntax.ts';
import type { InterpretationRule, Requirement } from '../outline/outline.ts';
import type { Cell } from '../tables/table.ts';
import { type Sourced, sourceOf } from './inputs.ts';
import { faultsOfRun, type Occasion } from './occasion.ts';

export interface Options {
  /** Given when figures are to carry their derivations, which `check` has no use for. */
  explain?: (requirement: Requirement, examination: Examination) => Derivation;
  /** Given when an interpretation's other reading is tried. */
  redefined?: InterpretationRule['redefines'];
  /** Which faults count; those of the run, unless given. */
  faults?: (occasion: Occasion) => readonly Fault[] | null;
}

const behind = new WeakMap<Expression, Binding[]>();

export function namesBehind(root: Expression): Binding[] {
  let bindings = behind.get(root);
  if (!bindings) behind.set(root, (bindings = bindingsBehind([root])));
  return bindings;
}

/** A dossier's tables as they stand on one occasion, ready for an outline's formulas. */
export class Examination {
  readonly occasion: Occasion;
  readonly options: Options;
  readonly scope: Scope;
  private readonly sources = new Map<unknown, Sourced>();

  constructor(occasion: Occasion, options: Options = {}) {
    this.occasion = occasion;
    this.options = options;
    const { redefined } = options;
    this.scope = new Scope(
      (input) => this.source(input).value,
      (definition, scope) => (definition === redefined?.definition ? scope.value(redefined.formula) : undefined),
    );
  }

  source(input: Input): Sourced {
    const key = input.kind === 'reading' ? input.reading : input;
    let sourced = this.sources.get(key);
    if (!sourced) {
      const { faults = faultsOfRun } = this.options;
      sourced = sourceOf(input, this.occasion, this.scope, () => faults(this.occasion));
      this.sources.set(key, sourced);
    }
    return sourced;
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
    const inputs = this.inputsBehind(roots);
    const cells: Cell[] = [];
    // A range repeats its cell for each end. Two readings never share one, as a question and its group do.
    for (const source of new Set(inputs.map((input) => this.source(input)))) {
      for (const cell of source.cells) if (cell !== cells.at(-1)) cells.push(cell);
    }
    return inputs.every(({ kind }) => kind === 'reading') ? cells : [...new Set(cells)];
  }
}
