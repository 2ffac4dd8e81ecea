/** Reads models and numbers as nameplates and lists print them. */
import { foldForSearch, lettersAndDigits, normalise } from './fold.ts';
import { splitProductName } from './product-name.ts';
import { splitRenamed, type Renamed } from './renamed.ts';

/** Two models with the same key are one model, unless `breaksDiffer`. The 型 of 1GQN-200型 is no part of it. */
export function modelKey(model: string): string {
  return foldForSearch(model).replace(/([a-z\d+])型(?!\d)/g, '$1');
}

/** A number that ends in 号 is as often quoted without it. */
export function numberKey(number: string): string {
  return lettersAndDigits(number).replace(/第(?=\d)|号$/g, '');
}

/** Where a code is parted, counted in letters and digits, and whether the two sides are of one kind there. */
function breaksOf(code: string): Map<number, boolean> {
  const parts = normalise(code).match(/[A-Z\d.]+/gi) ?? [];
  const isDigit = (character = ''): boolean => /\d/.test(character);
  const breaks = new Map<number, boolean>();
  let place = 0;
  parts.slice(0, -1).forEach((part, index) => {
    place += foldForSearch(part).length;
    breaks.set(place, isDigit(part[part.length - 1]) === isDigit(parts[index + 1]?.[0]));
  });
  return breaks;
}

/** A hyphen may be left out or added, but one that has moved makes another code: 1LF-X435 is not 1LFX-435. */
export function breaksDiffer(a: string, b: string): boolean {
  const [ofA, ofB] = [breaksOf(a), breaksOf(b)];
  const onlyA = [...ofA].filter(([place]) => !ofB.has(place));
  const onlyB = [...ofB].filter(([place]) => !ofA.has(place));
  return onlyA.length > 0 && onlyB.length > 0 && [...onlyA, ...onlyB].some(([, alike]) => alike);
}

const CODE = '[A-Z\\d][A-Z\\d.+/-]*';
const CHOICES = new RegExp(`(${CODE}) ?\\( ?(${CODE}(?: ?[、,;] ?${CODE})+) ?\\)((?:[A-Z\\d.+-]|\\(G\\d\\))*)`, 'gi');
const SHORTENED = new RegExp(`(${CODE})((?: ?、 ?(?:[\\d.]+[A-Z]?|[A-Z]\\d?)(?=$|[\\s、,;()型]))+)`, 'gi');
const SERIES = /^\d*[A-Z]+-\w/i;

/** The model that `ending` stands for after `model`: B after 2BX-6A is 2BX-6B, and 230 after 1GQN-200 is 1GQN-230. */
function withEnding(model: string, ending: string): string {
  if (SERIES.test(ending)) return ending;
  const replaced = /^\d/.test(ending) ? /([A-Z-])[\d.]+[A-Z]?$/i : /(\d)[A-Z]\d?$/i;
  return model.replace(replaced, '$1') + ending;
}

/** Writes out models that are printed together: 2BX-6(A、B) becomes 2BX-6A、2BX-6B. The text is normalised already. */
export function spellOutModels(text: string): string {
  return text
    .replace(CHOICES, (_, stem: string, list: string, suffix: string) => {
      const choices = list.split(/ ?[、,;] ?/);
      // Letters add to the stem. Figures or whole models stand beside a stem that is a model itself.
      const adds = !/\d$/.test(stem) || choices.every((choice) => /^[A-Z]/i.test(choice) && !SERIES.test(choice));
      const models = adds
        ? choices.map((each) => stem + each)
        : [stem, ...choices.map((each) => withEnding(stem, each))];
      return models.map((model) => model + suffix).join('、');
    })
    .replace(SHORTENED, (all, model: string, rest: string) => {
      if (!SERIES.test(model)) return all;
      const endings = rest.split(/ ?、 ?/).slice(1);
      return [model, ...endings.map((ending) => withEnding(model, ending))].join('、');
    })
    .replace(/(-[A-Z\d.+()]+)(?: ?\/ ?| +)(?=\d[A-Z]+-\d)/gi, '$1、');
}

/** The models that a cell names, and the names of products that are printed beside them. */
function readCell(text: string): Renamed & { names: string[] } {
  // Most fields are one plain model.
  if (/^[A-Z\d.+()-]+$/.test(text)) return { current: [text], former: [], names: [] };
  const { current, former } = splitRenamed(normalise(text));
  const names: string[] = [];
  const bare = (printed: string): string => {
    const { model, name } = splitProductName(printed.trim());
    if (name) names.push(name);
    return model;
  };
  // One name may stand beside several models, or each model may have its own.
  const each = (stretches: string[]): string[] =>
    stretches
      .flatMap((stretch) => spellOutModels(bare(stretch)).split(/[、,;\n](?![^()]*\))/))
      .map(bare)
      .filter((model) => modelKey(model) !== '');
  return { current: each(current), former: each(former), names };
}

/** Finds each model that a cell of a list, or a record's field, names. A product's name beside it is left out. */
export function modelsIn(text: string): Renamed {
  const { current, former } = readCell(text);
  return { current, former };
}

/** The names of products that `modelsIn` leaves out of a cell. They may differ from the record's product name. */
export function productNamesIn(text: string): string[] {
  return readCell(text).names;
}

/** The record's own product name is known to be a name, even when it does not end as the name of a machine does. */
function withAndWithout(name: string, model: string): string[] {
  const bare = name !== '' && model.endsWith(name) ? model.slice(0, -name.length).trim() : '';
  return /[A-Z\d]/i.test(bare) ? [model, bare] : [model];
}

/** All the models that a certificate names, each written out. */
export function modelsOf(record: {
  name: string;
  model: string;
  covered: readonly string[];
  formerModels: readonly string[];
}): Record<'own' | 'covered' | 'former', string[]> {
  const own = modelsIn(record.model);
  const covered = record.covered.map(modelsIn);
  const earlier = record.formerModels.map(modelsIn).flatMap(({ current, former }) => [...current, ...former]);
  return {
    own: own.current.flatMap((model) => withAndWithout(record.name, model)),
    covered: covered.flatMap(({ current }) => current),
    former: [...own.former, ...covered.flatMap(({ former }) => former), ...earlier],
  };
}
