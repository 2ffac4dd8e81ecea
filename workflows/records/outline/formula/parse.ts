import { say } from '../../../base/messages/index.ts';
import { fromDecimal, type Unit } from '../../../base/quantities/index.ts';
import { LIMITS } from '../../tables/limits.ts';
import { children, type Expression, type Formula, type Limit, Mistake, type Operator } from './syntax.ts';
import { type Token, tokenise } from './tokens.ts';

const BINDING_POWER = new Map<string, number>(
  Object.entries({
    or: 1,
    and: 2,
    '<': 4,
    '≤': 4,
    '>': 4,
    '≥': 4,
    '=': 4,
    '≠': 4,
    '+': 5,
    '-': 5,
    '*': 6,
    '/': 6,
    '^': 8,
  }),
);
const NOT = 3;
const COMPARISON = 4;
const MINUS = 7;

class Parser {
  private readonly source: string;
  private readonly tokens: Token[];
  private readonly heights = new Map<Expression, number>();
  private at = 0;
  private depth = 0;

  constructor(source: string, ownWords?: readonly string[]) {
    this.source = source;
    this.tokens = tokenise(source, ownWords);
  }

  private peek(): Token {
    return this.tokens[this.at] ?? { kind: 'end', text: '', start: this.source.length, end: this.source.length };
  }

  private unexpected(token: Token): Mistake {
    if (token.kind === 'end') return new Mistake(say('formula.endsEarly'));
    const before = this.tokens[this.tokens.indexOf(token) - 1];
    if (token.kind === 'name' && before?.kind === 'number' && !before.unit) {
      return new Mistake(say('formula.notAUnit', { text: token.text, number: before.text }));
    }
    return new Mistake(say('formula.unexpected', { text: this.source.slice(token.start, token.end) }));
  }

  take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const token = this.peek();
    const sign = token.kind === 'sign' ? signs.find((candidate) => candidate === token.text) : undefined;
    if (sign) this.at += 1;
    return sign;
  }

  private close(): number {
    const token = this.peek();
    if (!this.take(')')) throw this.unexpected(token);
    return token.end;
  }

  finish(): void {
    if (this.peek().kind !== 'end') throw this.unexpected(this.peek());
  }

  private within(depth: number): number {
    if (depth > LIMITS.formulaDepth) throw new Mistake(say('formula.tooDeep', { most: LIMITS.formulaDepth }));
    return depth;
  }

  /** A long chain of operators nests without any bracket, so the tree's height is bounded as well as the parser's. */
  private made(node: Expression): Expression {
    const below = children(node).reduce((most, child) => Math.max(most, this.heights.get(child) ?? 0), 0);
    this.heights.set(node, this.within(below + 1));
    return node;
  }

  expression(above = 0): Expression {
    this.within((this.depth += 1));
    let left = this.made(this.operand());
    for (;;) {
      const { kind, text } = this.peek();
      const power = (kind === 'sign' && BINDING_POWER.get(text)) || 0;
      if (power <= above) break;
      this.at += 1;
      // Powers group from the right, so 2^3^2 is 2^9.
      const right = this.expression(text === '^' ? power - 1 : power);
      left = this.made({ kind: 'binary', operator: text as Operator, left, right, start: left.start, end: right.end });
    }
    this.depth -= 1;
    return left;
  }

  private operand(): Expression {
    const token = this.peek();
    const { kind, text, start, end, unit = null } = token;
    this.at += 1;
    if (kind === 'number') {
      return { kind, value: fromDecimal(text).mul(unit?.factor ?? 1), unit, digits: text, start, end };
    }
    if (kind === 'text') return { kind, text, start, end };
    if (kind === 'name') return this.take('(') ? this.call(token) : { kind, name: text, spec: false, start, end };
    if (text === '(') return { ...this.expression(), start, end: this.close() };
    if (text !== '-' && text !== 'not') throw this.unexpected(token);
    const operand = this.expression(text === '-' ? MINUS : NOT);
    if (text === '-' && operand.kind === 'number') {
      return { ...operand, value: operand.value.neg(), digits: `-${operand.digits}`, start };
    }
    return { kind: 'unary', operator: text, operand, start, end: operand.end };
  }

  private call({ text: name, start }: Token): Expression {
    const args = [this.expression()];
    while (this.take(',')) args.push(this.expression());
    const end = this.close();
    const [item] = args;
    if (name === 'lookup' || name === 'interpolate') {
      if (args.length !== 2 || item?.kind !== 'name') throw new Mistake(say('formula.takesTable', { name }));
      return { kind: 'call', name, tableName: item.name, args: args.slice(1), start, end };
    }
    if (name !== 'spec') return { kind: 'call', name, args, start, end };
    if (args.length !== 1 || item?.kind !== 'name') throw new Mistake(say('formula.specTakesName'));
    return { kind: 'name', name: item.name, spec: true, start, end };
  }
}

/** `ownWords` are the counting units that the outline declares. */
export function parseFormula(source: string, ownWords?: readonly string[]): Formula {
  const parser = new Parser(source, ownWords);
  const root = parser.expression();
  parser.finish();
  return { source, root };
}

function inRowUnit(node: Expression, unit: Unit): Expression {
  return node.kind === 'number' && !node.unit ? { ...node, unit, value: node.value.mul(unit.factor) } : node;
}

/** A bare number is in the row's unit, or in that of the number after it, as in `0～5 m`. */
export function parseLimit(source: string, unit: Unit): Limit {
  const parser = new Parser(source, unit.ownWords);
  const comparison = parser.take('<', '≤', '>', '≥', '=');
  const a = parser.expression(COMPARISON);
  if (comparison) {
    parser.finish();
    return { source, form: comparison, a: inRowUnit(a, unit) };
  }
  const form = parser.take('±', '～');
  if (!form) throw new Mistake(say('formula.notALimit', { text: source }));
  const b = parser.expression(COMPARISON);
  parser.finish();
  // Beside a quantity that is no percentage itself, ±5% can only be a share of the value before it.
  if (form === '±' && b.kind === 'number' && b.unit?.kind === 'ratio' && unit.kind !== 'ratio') {
    return { source, form, a: inRowUnit(a, unit), b, relative: true };
  }
  return { source, form, a: inRowUnit(a, (b.kind === 'number' && b.unit) || unit), b: inRowUnit(b, unit) };
}
