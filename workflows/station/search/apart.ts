/** Finds the shorter model in pieces that were typed apart: `FY704 1` is one FY704 as well as the model FY704-1. */
import { codeOf, isOnRecord, type Code } from './codes.ts';
import type { IndexReader } from './reader.ts';
import { looksLikeModel, looksLikeQuantity, mayBeWholeModel } from './tokens.ts';
import { matchWords } from './words.ts';

export interface Reading {
  code: Code;
  /** The pieces that are looked for as words. */
  words: string[];
}

/** The 3 of `9YF-2x3` or `9YF-2 x 3` is a part of the model, unless 9YF-2 is on record. */
async function withoutMultiplier(index: IndexReader, code: Code): Promise<Code | null> {
  const [, start, space] = /^(.+\d)( ?)[x*] ?\d\d?$/i.exec(code.text) ?? [];
  // What is on record and was not typed apart has one reading.
  if (!start || (space === '' && isOnRecord(code))) return null;
  const shorter = await codeOf(index, start, code.former);
  return isOnRecord(shorter) ? shorter : null;
}

/** Takes a quantity or a price off the end, and again until a model on record is left. */
async function withoutLastFigure(index: IndexReader, code: Code): Promise<Code | null> {
  const [, start, gap, figure = ''] = /^(.*[^ /:-])( ["“(]?| ?: ?)([x*]?[\d.]+)\)?$/i.exec(code.text) ?? [];
  if (!start || / [x*]$/i.test(start)) return withoutMultiplier(index, code);
  if (!looksLikeQuantity(figure) && !looksLikeModel(start)) return null;
  const shorter = await codeOf(index, start, code.former);
  if (isOnRecord(shorter)) return shorter;
  // A colon may be that of a ratio in the model.
  if (code.isNumber || gap === ':' || !looksLikeQuantity(figure) || !mayBeWholeModel(start)) return null;
  return (await withoutLastFigure(index, shorter)) ?? shorter;
}

/** The 3 of `3 WZ-500` may be the number of a row. */
async function withoutFirstFigure(index: IndexReader, { text, former }: Code): Promise<Code | null> {
  const [, rest = ''] = /^\d ([A-Z].*)$/i.exec(text) ?? [];
  return looksLikeModel(rest) ? codeOf(index, rest, former) : null;
}

/** `示例红 LX904` is the model 示例红-LX904, and also LX904 if a certificate of that model has such a name. */
async function withoutWord(index: IndexReader, { text, former }: Code): Promise<Reading | null> {
  const [, word = '', rest = ''] =
    /^(\p{sc=Han}{2,}) (.+)$/u.exec(text) ?? /^(?=.+ (\p{sc=Han}{2,})$)(.+) /u.exec(text) ?? [];
  if (!mayBeWholeModel(rest)) return null;
  const code = await codeOf(index, rest, former);
  if (!isOnRecord(code)) return null;
  const { pieces, missing } = await matchWords(index, [word], code.holders);
  return pieces.length > 0 && missing.length === 0 ? { code, words: [word] } : null;
}

/**
 * Where a code can be read two ways, this gives the shorter reading, which keeps the other as its `longer`.
 * `endIsMarked` is true when 型 follows, which shows where the model ends.
 */
export async function readApart(index: IndexReader, whole: Code, endIsMarked: boolean): Promise<Reading> {
  const cut = endIsMarked ? null : await withoutLastFigure(index, whole);
  const shorter = (await withoutFirstFigure(index, cut ?? whole)) ?? cut;
  const reading = shorter ? { code: shorter, words: [] } : await withoutWord(index, whole);
  return reading ? { ...reading, code: { ...reading.code, longer: whole } } : { code: whole, words: [] };
}
