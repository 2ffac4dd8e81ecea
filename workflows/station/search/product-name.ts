/** Parts a model from a product's name that is printed in the same cell. */
import { anyOf } from './fold.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

const HAN = '\\p{sc=Han}';
/** A name may hold a figure, an abbreviation or an aside, as 玉米4行播种机, 北斗GNSS终端 and 玉米(大豆)播种机 do. */
const IN_NAME = `(?:${HAN}|(?:\\d{1,2}|[A-Z]{2,}|[、/-]|\\(${HAN}+\\))(?=${HAN}))`;
const NAME = `${IN_NAME}+?${anyOf(vocabulary.machineEndings)}`;
const BRACKETS = '(?: ?\\([^()]*\\))*';

/** Chinese that ends with 型, as in 2BY-4加强型播种机, belongs to the model, but 重型 and 微型 start a name. */
const NAME_LAST = new RegExp(
  `^(.*?[A-Z\\d+)](?: ?(?:(?!型)${HAN}{2,3})?型)?)(?:[ :/]*(?=${HAN})|[ 型](?=\\d\\d?(?!型)${HAN}))(?!型)(${NAME})(${BRACKETS})$`,
  'iu',
);
/** A hyphen joins a brand to its model, as in 示例机-504, so no name ends before one. */
const NAME_FIRST = new RegExp(
  `^(\\(G\\d\\))? ?((?=\\d{0,2}${HAN})${NAME})(${BRACKETS})(?:[ :/]+|(?=[A-Z\\d]))(.*[A-Z\\d].*)$`,
  'iu',
);
const MODEL_IN_BRACKETS = new RegExp(`^(${NAME}) ?\\(((?!G\\d\\))[A-Z\\d].*)\\)$`, 'iu');

const NAME_IN_BRACKETS = new RegExp(`^(.*[A-Z\\d]型?) ?\\((${NAME})\\)$`, 'iu');
const BRAND = new RegExp(`^${HAN}+牌 ?(?=[A-Z\\d])`, 'iu');

/** These end as a machine's name does, but tell of a variant's engine or fittings, or are a maker's name. */
const NO_NAME = /^(?:(?:柴油|汽油|电动?|发动)机$|不?带(?!式)|[配含])|[农重]机$|农业机械$/;

/** Neither the 4 of 4行播种机 nor an emission stage is a model. */
function isCode(text: string): boolean {
  return /[A-Z]|\d.*\d.*\d/i.test(text.replace(/\(G\d\)/g, ''));
}

/** The model and the name in one of the three orders, with each bracket moved to the model. */
function partsOf(text: string): [model: string, name: string] | null {
  const last = NAME_LAST.exec(text);
  if (last) return [`${last[1]}${last[3]}`, last[2] ?? ''];
  const first = NAME_FIRST.exec(text);
  if (first) return [`${first[4]}${first[3]}${first[1] ?? ''}`, first[2] ?? ''];
  const [, model, name = ''] = NAME_IN_BRACKETS.exec(text) ?? [];
  if (model) return [model, name];
  const bracketed = MODEL_IN_BRACKETS.exec(text);
  return bracketed && [bracketed[2] ?? '', bracketed[1] ?? ''];
}

/**
 * Parts `3WPZ-700H型喷雾机` or `旋耕机 1GQN-200`. Only Chinese that ends as the name of a machine does is taken for a name,
 * and any other stays in the model. The text is normalised already.
 */
export function splitProductName(text: string): { model: string; name: string } {
  const [model, name] = partsOf(text) ?? [text, ''];
  if (name === '' || NO_NAME.test(name) || !isCode(model)) return { model: text, name: '' };
  return { model: model.replace(BRAND, '').replace(/([A-Z\d+)]) ?型(?= ?\(|$)/gi, '$1'), name };
}
