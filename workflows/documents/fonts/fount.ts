import { pointAt } from '../characters.ts';
import type { Subset } from './subset.ts';
import type { Family, Typeface } from './typeface.ts';

/** Takes a text's characters, each as its code in one embedded font. */
export interface Setter {
  set(font: string, code: number): void;
}

/** One weight's characters in the document under way, in the order of their first use. */
class Weight {
  readonly name: string;
  readonly used: number[] = [];
  /** By code point; 0 for a character that has not been used. */
  readonly codes = new Uint16Array(0x110000);

  constructor(name: string) {
    this.name = name;
  }

  clear(): void {
    for (const codePoint of this.used.splice(0)) this.codes[codePoint] = 0;
  }
}

const [REGULAR, BOLD] = [new Weight('R'), new Weight('B')];

/** The glyphs of one document. All share two large tables, so one must be finished before the next is made. */
export class Fount {
  /** Characters that were asked for and that the font lacks. */
  readonly lacking = new Set<string>();
  readonly #family: Family;

  constructor(family: Family) {
    this.#family = family;
    REGULAR.clear();
    BOLD.clear();
  }

  encode(text: string, bold: boolean, setter: Setter): void {
    for (let index = 0, { length } = text; index < length; index++) {
      const codePoint = pointAt(text, index);
      if (codePoint > 0xffff) index++;
      const weight = bold && this.#family.bold.advance(codePoint) >= 0 ? BOLD : REGULAR;
      setter.set(weight.name, weight.codes[codePoint] || this.#add(weight, codePoint));
    }
  }

  /** By the names that `encode` gave them. */
  subsets(): [name: string, subset: Subset][] {
    const used = [REGULAR, BOLD].filter(({ used }) => used.length > 0);
    return used.map((weight) => [weight.name, this.#typeface(weight).subset(weight.used)]);
  }

  #typeface(weight: Weight): Typeface {
    return weight === BOLD ? this.#family.bold : this.#family.regular;
  }

  #add(weight: Weight, codePoint: number): number {
    if (this.#typeface(weight).advance(codePoint) < 0) this.lacking.add(String.fromCodePoint(codePoint));
    return (weight.codes[codePoint] = weight.used.push(codePoint));
  }
}
