import { anyOf, foldForSearch, usualWords } from './fold.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

const USUAL = usualWords(vocabulary.synonyms);
const VARIANT = new RegExp(anyOf([...USUAL.keys(), ...vocabulary.placeEndings]), 'g');
const FIRM_ENDING = new RegExp(`${anyOf(vocabulary.firmEndings)}$`);

/** A name with each synonym as its usual word, and without 省, 市 and the like, which people add and drop freely. */
export function nameKey(name: string): string {
  return foldForSearch(name).replace(VARIANT, (word) => USUAL.get(word) ?? '');
}

/** Whether the text ends as a firm's full name does. */
export function isFirmName(text: string): boolean {
  return FIRM_ENDING.test(text);
}

/** Two names with the same key are one firm's: 河南省豫丰农机 is 河南豫丰农业机械有限公司. */
export function firmKey(name: string): string {
  return nameKey(name).replace(/公司$/, '');
}

/** A brand as people say it, with 牌 after it. */
export function brandWithMark(brand: string): string {
  return brand.replace(/牌?$/, '牌');
}
