import { pointAt } from '../characters.ts';
import type { Subset } from './subset.ts';
import type { Family, SharedSubset, Typeface } from './typeface.ts';

/** Wording that documents of one kind and outline have in common, by weight. */
export type SharedWording = Record<keyof Family, string>;

/** One weight in one document: a cached subset, and the few characters beyond it in the order of their first use. */
interface Weight {
  typeface: Typeface;
  shared: SharedSubset;
  sharedName: string;
  own: Map<number, number>;
  ownName: string;
}

/** Takes a text's characters, each as its code in one embedded font. */
export interface Setter {
  set(font: string, code: number): void;
}

/**
 * The glyphs of one document. Compressing a whole Chinese subset costs as much as all the rest of a report, so most
 * glyphs come from a subset that is made once. Which subset depends on the document alone, never on those before it.
 */
export class Fount {
  /** Characters that were asked for and that the font lacks. */
  readonly lacking = new Set<string>();
  readonly #regular: Weight;
  readonly #bold: Weight;

  constructor(family: Family, wording: SharedWording) {
    const weight = (key: keyof Family, name: string): Weight => ({
      typeface: family[key],
      shared: family[key].sharedSubset(wording[key]),
      sharedName: `${name}0`,
      own: new Map(),
      ownName: `${name}1`,
    });
    this.#regular = weight('regular', 'R');
    this.#bold = weight('bold', 'B');
  }

  encode(text: string, bold: boolean, setter: Setter): void {
    for (let index = 0, { length } = text; index < length; index++) {
      const codePoint = pointAt(text, index);
      if (codePoint > 0xffff) index++;
      const weight = bold && this.#bold.typeface.advance(codePoint) >= 0 ? this.#bold : this.#regular;
      const shared = weight.shared.codes[codePoint];
      if (shared) setter.set(weight.sharedName, shared);
      else setter.set(weight.ownName, this.#ownCode(weight, codePoint));
    }
  }

  /** By the names that `encode` gave them. */
  subsets(): Map<string, Subset> {
    const subsets = new Map<string, Subset>();
    for (const { typeface, shared, sharedName, own, ownName } of [this.#regular, this.#bold]) {
      subsets.set(sharedName, shared.subset);
      if (own.size > 0) subsets.set(ownName, typeface.ownSubset([...own.keys()]));
    }
    return subsets;
  }

  #ownCode({ typeface, own }: Weight, codePoint: number): number {
    let code = own.get(codePoint);
    if (code === undefined) {
      if (typeface.advance(codePoint) < 0) this.lacking.add(String.fromCodePoint(codePoint));
      own.set(codePoint, (code = own.size + 1));
    }
    return code;
  }
}
