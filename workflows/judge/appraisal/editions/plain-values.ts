import { meanings } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { memoised } from '../../../base/text/memo.ts';
import { type Dossier, EVENTS, namesOf } from '../../../records/dossier/index.ts';
import type { Outline } from '../../../records/outline/index.ts';
import * as vocabulary from '../../../records/outline/vocabulary.ts';
import { isNotApplicable, parseYesNo } from '../../../records/tables/cells/index.ts';

// A cell is known to be harmless when all of it is accounted for: by figures, units, or words that we or the outline chose.

const NUMBER = /^\d{1,6}(?:\.\d+)?$/;
/** Seven digits in a row, or eleven in the groups of a mobile number, may be a telephone. `20250304` is a date. */
const TELEPHONE = /(?<![\d.])(?!(?:19|20)\d{6}(?!\d))\d{7,}|1[3-9]\d[ -]\d{4}[ -]\d{4}/;
const DIGITS_AND_SIGNS = /[\d\s\p{Pd}.,:;、。~〜×*+−±≥≤<>=#′″'"()[\]√☑✓]+/u;
const WORDS_IN_FIGURES = /^(?:[a-z]|dc|ac|[年月日号至到]|直流|交流|台套|个?(?:作业季|季度|季节)|以[上下内])?$/i;

const FORMAT_WORDS = new Set<string>([
  ...vocabulary.SAMPLE_USES.flatMap((use) => [use, `${use}样机`, `${use}用`, `${use}机型`]),
  ...vocabulary.FAULT_LEVELS.flatMap((level) => [level, `${level}故障`]),
  ...vocabulary.SAMPLE_SOURCES,
  ...vocabulary.FAULT_SOURCES,
  ...vocabulary.ISSUER_CATEGORIES,
  ...['弃权', '自主', '法规'],
]);

/** The words with which passes, rows, trays and plots are told apart. */
const WORDS_IN_GROUPS =
  /行程|小区|测[点区]|地块|重复|试验|工况|样品|[上下]午|[往返去回]程|[第号组行列垄沟穴点盘次趟遍区段层侧轮天往返左右前后上中下内外东南西北甲乙丙一二三四五六七八九十]/g;

function isKnownPart(part: string): boolean {
  if (WORDS_IN_FIGURES.test(part) || meanings(part).length > 0) return true;
  const parts = part.split(/[/x]/i);
  return parts.length > 1 && parts.every(isKnownPart);
}

/** Numbers, dates and units, in any spelling, and nothing else. */
export const isFigure: (text: string) => boolean = memoised(20_000, (typed) => {
  const text = typed.normalize('NFKC');
  return !TELEPHONE.test(text) && (isKnownPart(text) || text.split(DIGITS_AND_SIGNS).every(isKnownPart));
});

/** A group's name such as `3`, `往`, `第二行` or `0～10cm`, or one that the outline gives. */
export function isGroupLabel(text: string, outline: Outline | null): boolean {
  // A unit counts only after a digit, for some are surnames too: 张三 is not a number of sheets.
  const rest = text.replace(WORDS_IN_GROUPS, ' ');
  if (isFigure(rest) && !/(?<![\d\p{Script=Han}])\p{Script=Han}/u.test(rest)) return true;
  return Boolean(outline?.readings.some(({ groupNames }) => groupNames.some((name) => fold(name) === fold(text))));
}

const outlineWordTest = new WeakMap<Outline, (text: string) => boolean>();

function wordTestOf(outline: Outline): (text: string) => boolean {
  const names = [EVENTS, ...Object.values(namesOf(outline))];
  const choices = new Set(outline.questions.flatMap((question) => question.choices.map(({ word }) => fold(word))));
  const isWord = (text: string): boolean =>
    FORMAT_WORDS.has(fold(text)) ||
    choices.has(fold(text)) ||
    isNotApplicable(text) ||
    parseYesNo(text) !== null ||
    names.some((each) => each.find(text));
  return memoised(5000, (text) => {
    // A unit or a score may follow a word, as in 开沟深度(mm) and 较好[4].
    const [, word = '', figure = ''] = /^(.+?)([([][^([]*[)\]]|[\d.]+分?)$/.exec(text.normalize('NFKC')) ?? [];
    return isWord(text) || (isWord(word.replace(/^[√☑✓]/, '')) && isFigure(figure));
  });
}

/** Gives a test for a figure, a word of the format or the outline, or one of the dossier's models and serial numbers. */
export function plainValueTest({ outline, application, samples }: Dossier): (text: string) => boolean {
  const isWord = outline && (outlineWordTest.get(outline) ?? wordTestOf(outline));
  if (outline && isWord) outlineWordTest.set(outline, isWord);
  const own = new Set([application.model, ...application.covered, ...samples.map(({ serial }) => serial)].map(fold));
  return (text) => NUMBER.test(text) || isFigure(text) || own.has(fold(text)) || Boolean(isWord?.(text));
}
