import type { Derivation } from '../findings/trail.ts';
import type { Fault } from '../dossier/dossier.ts';
import { Scope } from '../outline/formula/evaluate.ts';
import { type Binding, bindingsBehind, type Expression, type Input } from '../outline/formula/syntax.ts';
import type { InterpretationRule, Requirement } from '../outline/outline.ts';
import type { Cell } from '../tables/table.ts';
import { type Sourced, sourceOf } from './inputs.ts';
import { faultsOfRun, type Occasion } from './occasion.ts';

export interface Options {
  /** Given when figures are to carry their derivations, which `check` has no use for. */
  explain?: (requirement: Requirement, examination: Examination) => Derivation | undefined;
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
    return [...new Set(roots.flatMap(namesBehind))].filter((binding) => binding.kind !== 'definition');
  }

  cellsBehind(roots: readonly Expression[]): Cell[] {
    const cells = new Set<Cell>();
    for (const input of this.inputsBehind(roots)) for (const cell of this.source(input).cells) cells.add(cell);
    return [...cells];
  }
}
