/** Parts a query into codes, Chinese words, and asides such as 1台, which say nothing of the machine. */
import { anyOf } from './fold.ts';
import { modelKey, numberKey } from './models.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

export interface Token {
  /** A `code` is anything in letters or digits, so it may also be pinyin or a part of a model. */
  kind: 'code' | 'chinese' | 'aside';
  text: string;
  /** These say where it lies in the query. */
  start: number;
  end: number;
}

const COUNTER = anyOf(vocabulary.counters);
const IN_CODE = '[^\\s\\p{sc=Han},;、:()。?!"“”‘’<>《》「」|]';
const OWN_FIELD = anyOf(vocabulary.ownFields);
const NUMERAL = '[一两二三四五六七八九十]{1,2}';
const ASIDES = [
  `${OWN_FIELD} ?:?\\s?${IN_CODE}+${COUNTER}?`,
  // An invoice puts the class for tax between stars, before the name of the goods.
  `\\*\\p{sc=Han}*${anyOf(vocabulary.taxClassEndings)}\\*`,
  '¥?\\d{1,3}(?:,\\d{3})+(?:\\.\\d\\d元?|元)',
  // The 台 of 904台州 counts nothing.
  `(?:[x*]?\\d{1,2}|${NUMERAL})${COUNTER}`,
  `(?:¥ ?[\\d.]+|(?:\\d\\d? |[\\d.]*)${COUNTER})(?!\\p{sc=Han})`,
  '(?:19|20)\\d\\d[年款](?:\\d\\d?月(?:\\d\\d?日)?)?',
  '(?:19|20)\\d\\d[-/.][01]?\\d[-/.][0-3]?\\d(?![A-Z\\d-])',
  // These are a mobile number and that of an identity card.
  '(?:1[3-9]\\d{9}|\\d{6}(?:19|20)\\d{9}[\\dX])(?![A-Z\\d])',
  '(?:no|model)(?:\\.| ?:)',
];
/** A short bracket belongs to its code, as in 4LZ-7(G4). */
const CODE = `\\(G\\d\\)|(?:(?![x*]\\d\\d?${COUNTER})${IN_CODE}|\\([A-Z\\d.+/-]{1,4}\\))+(?: \\+)?`;
/** A model may end with 型 and a label with 号, so a Chinese token ends there, and also before an aside. */
const CHINESE = `\\p{sc=Han}*?(?:型号|[型号]|\\p{sc=Han}(?=${OWN_FIELD}|(?:${NUMERAL}${COUNTER})?(?!\\p{sc=Han})))`;
const TOKEN = new RegExp(`(${ASIDES.join('|')})|(${CODE})|${CHINESE}`, 'giu');

export function looksLikeNumber(text: string): boolean {
  return /^\D*\d{7,}[a-z]?$/.test(numberKey(text));
}

/** A tractor such as 1204-A has no series, and 6CHZ-II has its size in Roman numerals. */
const OTHER_MODEL = /^(?:[1-9]\d{2,3}-(?:[A-Z]\w?|\d)|\d+[A-Z]+-[IV]+)$/i;

/** A whole model has a series in letters and then a size, so 1GQN-200 looks like one and 1GQN does not. */
export function looksLikeModel(text: string): boolean {
  const key = modelKey(text);
  return (key.length > 2 && /[a-z].*\d/.test(key) && !looksLikeNumber(text)) || OTHER_MODEL.test(text);
}

/** Tractors are sold by a bare figure, such as 904 or 2204, which may be the whole model or a part of it. */
export function looksLikeSize(text: string): boolean {
  return /^[1-9]\d{2,3}$/.test(text);
}

export function mayBeWholeModel(text: string): boolean {
  return looksLikeModel(text) || looksLikeSize(text);
}

/** Matches how many were bought, as in 2, 2.00 or x2, and so also the number of an early row. */
export function looksLikeQuantity(text: string): boolean {
  return /^[x*]?[1-9]\d?(?:\.0+)?$/i.test(text);
}

/** Whether two figures are groups of one long number. After a model they are prices, unless they start with a year. */
function continuesNumber(left: string, right: string, afterModel: boolean): boolean {
  // M2004 is a tractor, so only the later years count.
  const startsWithYear = /^[A-Z]?20[1-3]\d/i.test(left);
  const start = startsWithYear ? /^[A-Z]?(?:\d{4,6} ?)+$/i : /^(?:\d{4,6} ?)+$/;
  return (startsWithYear || !afterModel) && start.test(left) && /^\d{3,6}$/.test(right);
}

/** Whether two codes with a space between them are one. Taking either part alone would claim another machine. */
function continues(left: string, right: string, beforeChinese: boolean): boolean {
  const isSeries = /^(\d+[A-Z]+|[A-Z]{1,3})-?$/i.test(left) || /[A-Z]-$/i.test(left);
  if (isSeries && /^-?\d/.test(right)) return !/^\d+[A-Z]+-?\d/i.test(right) && !looksLikeNumber(right);
  if (/^\(G\d\)$/.test(right) && left.includes(right)) return false;
  // The 6 of 6行 is no suffix.
  const isSuffix = modelKey(right).length <= 2 && !(beforeChinese && /^\d+$/.test(right));
  return looksLikeModel(left) && (isSuffix || /^[-(/+]/.test(right));
}

/** The text is normalised already. `inNames` are the places where what looks like 国四 is a part of a name. */
export function tokensOf(text: string, inNames: readonly number[]): Token[] {
  const tokens: Token[] = [];
  for (const { 0: found, 1: aside, 2: code, index: start } of text.matchAll(TOKEN)) {
    if (modelKey(found) === '') continue;
    const end = start + found.length;
    const last = tokens[tokens.length - 1];
    const isNextToCode = code && last?.kind === 'code' && /^[ /-]*$/.test(text.slice(last.end, start));
    const afterModel = tokens.some((token) => token !== last && looksLikeModel(token.text));
    const beforeChinese = /^(?!型)\p{sc=Han}/u.test(text.slice(end));
    // Only the register can tell what a quantity after a model is, so it stays a token of its own.
    const isQuantity =
      isNextToCode &&
      text.slice(last.end, start) === ' ' &&
      looksLikeModel(last.text) &&
      looksLikeQuantity(found) &&
      text[end] !== '型';
    if (
      isNextToCode &&
      !isQuantity &&
      (continues(last.text, found, beforeChinese) || continuesNumber(last.text, found, afterModel))
    ) {
      Object.assign(last, { text: text.slice(last.start, end), end });
    } else tokens.push({ kind: aside ? 'aside' : code ? 'code' : 'chinese', text: found, start, end });
  }
  return withStageOnModel(tokens, text, inNames);
}

/** The suffix may be typed without its brackets, but the G and the 4 of 1JHG-400 or 1JHG4 are no suffix. */
function hasStage(model: string, stage: string): boolean {
  const typed = model.toUpperCase();
  return typed.includes(stage) || (typed.endsWith(stage.slice(1, -1)) && looksLikeModel(typed.slice(0, -2)));
}

/** People put 国四 anywhere, and it means the suffix of the model. */
function withStageOnModel(tokens: Token[], query: string, inNames: readonly number[]): Token[] {
  const stage = tokens.find(({ text, start }) => /^\(G\d\)$/.test(text) && !inNames.includes(start));
  const models = tokens.filter(({ kind, text }) => kind === 'code' && looksLikeModel(text));
  // A model may end with a trade name in brackets, as 4LZ-4(PRO988) does, and the suffix then follows that.
  const tradeName = models.slice(1, 2).find(({ start }) => /^ ?\($/.test(query.slice(models[0]?.end, start)));
  const model = tradeName ?? models[0];
  if (!stage || !model) return tokens;
  if (!hasStage(model.text, stage.text) && !hasStage(models[0]?.text ?? '', stage.text)) model.text += stage.text;
  return tokens.filter((token) => token !== stage);
}
