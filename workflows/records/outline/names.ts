import { say } from '../../base/messages/index.ts';
import { meanings, NO_UNIT } from '../../base/quantities/index.ts';
import { fold, nearest } from '../../base/text/fold.ts';
import { LIMITS } from '../tables/limits.ts';
import { check, checkCondition, checkUnit, type Resolver } from './formula/check.ts';
import { type Binding, type Fact, type LookupTable, Mistake, type Name, type Type } from './formula/syntax.ts';
import { amountType, NUMBER, TRUTH } from './formula/typing.ts';
import type { Definition, Question, Reading, SpecificationItem, ValueType } from './outline.ts';
import { FAULT_LEVELS, FAULT_SOURCES } from './vocabulary.ts';

/** Thrown for a name whose own row is at fault, so that one mistake is reported once. */
export class AlreadyReported extends Error {}

interface Declaration {
  binding: Binding;
  /** A definition's is worked out when it is first used. */
  type: Type | 'unchecked' | 'checking' | 'broken';
}

function textType(choices?: readonly string[]): Type {
  return { ...TRUTH, of: 'text', series: true, choices };
}

const FACTS: Record<Exclude<Fact, '区域'>, Type> = {
  生产量: NUMBER,
  销售量: NUMBER,
  故障来源: textType(FAULT_SOURCES),
  故障级别: textType(FAULT_LEVELS),
  排除时间: amountType(meanings('h')[0] ?? NO_UNIT, true),
};

/** An outline may give this name a meaning of its own, so it is looked at last. */
const REGION: Declaration = { binding: { kind: 'fact', name: '区域' }, type: textType() };

/** A size, range or list is the series of its parts, so `min` and `max` give a range's ends. */
export function hasParts(type: ValueType): boolean {
  return type === '范围' || type === '尺寸' || type === '列表';
}

function typeOfValue({ type, unit, choices }: Reading | SpecificationItem, series: boolean): Type {
  if (type === '文字')
    return { ...textType(choices.length ? choices : undefined), series, mentioned: new Set(choices) };
  return amountType(unit, series || hasParts(type));
}

/** The names that an outline's formulas may use. */
export class Names {
  readonly broken = new Set<string>();
  readonly tables = new Map<string, LookupTable>();
  private readonly plain = new Map<string, Declaration>();
  private readonly designs = new Map<string, Declaration>();
  private readonly definitions = new Map<Definition, Declaration>();
  private readonly classes = new Set<Definition>();
  private depth = 0;

  constructor() {
    for (const [name, type] of Object.entries(FACTS)) this.add({ kind: 'fact', name: name as Fact }, type);
    this.resolve.table = (name) => {
      if (this.broken.has(fold(name))) throw new AlreadyReported();
      return this.tables.get(fold(name));
    };
  }

  private add(binding: Binding, type: Declaration['type'], into = this.plain, name = binding.name): void {
    if (into.has(fold(name))) throw new Mistake(say('outline.nameTwice', { name }));
    into.set(fold(name), { binding, type });
  }

  addVariant(name: string): void {
    this.add({ kind: 'variant', name }, TRUTH);
  }

  addDesignValue(item: SpecificationItem): void {
    const binding: Binding = { kind: 'spec', name: item.name, item };
    const type = typeOfValue(item, item.several);
    for (const name of [item.name, ...item.aliases]) this.add(binding, type, this.designs, name);
  }

  addReading(reading: Reading): void {
    this.add({ kind: 'reading', name: reading.name, reading }, typeOfValue(reading, reading.role !== 'target'));
  }

  addAnswers(name: string, question: Question, pooled: boolean): void {
    const scored = question.choices.every((choice) => choice.score);
    const type = scored ? { ...NUMBER, series: true } : textType(question.choices.map((choice) => choice.word));
    const pool = pooled ? this.plain.get(fold(name))?.binding : undefined;
    if (pool?.kind !== 'answers') return this.add({ kind: 'answers', name, questions: [question] }, type);
    const describe = (each?: Question): string =>
      each?.choices.map(({ word, score }) => `${word}=${score}`).join() ?? '';
    if (describe(pool.questions[0]) !== describe(question)) throw new Mistake(say('outline.poolDiffers', { name }));
    pool.questions.push(question);
  }

  /** An indicator may share its name with the reading that it sums up; in a formula the name is then the reading. */
  addDefinition(definition: Definition, role: 'class' | 'quantity' | 'requirement'): void {
    const { name } = definition;
    const binding: Binding = { kind: 'definition', name, definition };
    const shadowed = role === 'requirement' && this.plain.get(fold(name))?.binding.kind;
    if (!shadowed || shadowed === 'definition') this.add(binding, 'unchecked');
    this.definitions.set(definition, (!shadowed && this.plain.get(fold(name))) || { binding, type: 'unchecked' });
    if (role === 'class') this.classes.add(definition);
  }

  /** Checks a definition once, whoever asks first. A mistake is thrown to its own row only. */
  typeOfDefinition(definition: Definition): Type {
    const entry = this.definitions.get(definition);
    if (!entry || entry.type === 'broken') throw new AlreadyReported();
    if (entry.type === 'checking') throw new Mistake(say('formula.circular', { name: definition.name }));
    if (entry.type !== 'unchecked') return entry.type;
    if (this.depth >= LIMITS.formulaDepth) throw new Mistake(say('formula.tooDeep', { most: LIMITS.formulaDepth }));
    entry.type = 'checking';
    this.depth += 1;
    try {
      return (entry.type = this.checked(definition));
    } catch (error) {
      entry.type = 'broken';
      if (error instanceof Mistake) error.line ??= definition.line;
      throw error;
    } finally {
      this.depth -= 1;
    }
  }

  private checked(definition: Definition): Type {
    if (this.classes.has(definition)) return (checkCondition(definition.formula, this.resolve), TRUTH);
    const value = check(definition.formula, this.resolve);
    if (value.type.of !== 'number' && !definition.unit.text) return value.type;
    checkUnit(value, definition.unit);
    return { ...value.type, unit: definition.unit };
  }

  readonly resolve: Resolver = ({ name, spec }: Pick<Name, 'name' | 'spec'>) => {
    const names = spec ? this.designs : this.plain;
    const entry = names.get(fold(name)) ?? (!spec && name === REGION.binding.name ? REGION : undefined);
    if (entry) {
      const { binding } = entry;
      return {
        binding,
        type: binding.kind === 'definition' ? this.typeOfDefinition(binding.definition) : (entry.type as Type),
      };
    }
    if (!spec && this.designs.has(fold(name)) && !this.broken.has(fold(name))) {
      throw new Mistake(say('formula.isDesignValue', { name }));
    }
    throw this.unknown(
      name,
      nearest(
        name,
        [...names.values()].map(({ binding }) => binding.name),
      ),
    );
  };

  unknown(name: string, suggestion: string | undefined): Error {
    if (this.broken.has(fold(name))) return new AlreadyReported();
    return new Mistake(
      suggestion ? say('formula.misspeltName', { name, suggestion }) : say('formula.unknownName', { name }),
    );
  }
}
