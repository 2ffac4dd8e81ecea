import { anyOf, foldForSearch, normalise, usualWords } from './fold.ts';
import { splitRenamed } from './renamed.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

const USUAL = usualWords(vocabulary.synonyms);
const VARIANT = new RegExp(anyOf([...USUAL.keys(), ...vocabulary.placeEndings]), 'g');
const PLACE_ENDING = new RegExp(anyOf(vocabulary.placeEndings), 'g');
const FIRM_ENDING = new RegExp(`${anyOf(vocabulary.firmEndings)}$`);

/** A name with each synonym as its usual word, and without 省, 市 and the like, which people add and drop freely. */
export function nameKey(name: string): string {
  return foldForSearch(name).replace(VARIANT, (word) => USUAL.get(word) ?? '');
}

export function withoutPlaceEndings(name: string): string {
  return name.replace(PLACE_ENDING, '');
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

/** Each name that a certificate's holder has or had. One field may print two, as 甲公司(原乙公司) does. */
export function holderNames(record: { producer: string; formerProducers: readonly string[] }): string[] {
  return [record.producer, ...record.formerProducers].flatMap((printed) => {
    if (!/[现原曾]/.test(printed)) return printed || [];
    const { current, former } = splitRenamed(normalise(printed));
    return former.length > 0 ? [...current, ...former] : printed;
  });
}
