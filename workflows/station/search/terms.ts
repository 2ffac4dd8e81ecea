/** Works out what a query asks for: which models and numbers, and which other words. */
import { readApart, type Reading } from './apart.ts';
import { codeOf, isOnRecord, type Code } from './codes.ts';
import { idleFigures } from './figures.ts';
import { foldForSearch } from './fold.ts';
import { modelKey, spellOutModels } from './models.ts';
import { isFirmName } from './names.ts';
import { queryText } from './query-text.ts';
import type { IndexReader } from './reader.ts';
import { splitRenamed, takeRenamedFirms } from './renamed.ts';
import { isEmpty } from './sets.ts';
import { looksLikeModel, looksLikeNumber, looksLikeQuantity, mayBeWholeModel, tokensOf, type Token } from './tokens.ts';

export interface Terms {
  codes: Code[];
  words: string[];
  /** Quantities, prices and dates, which are not looked for. */
  asides: string[];
  /** The end of a query that is too long to look for. */
  unread: string;
}

/** A model or number is looked for over at most this many tokens, for each try may cost a fetch. */
const MOST_TOKENS = 6;

/** The tokens as they were typed, with what lay between them. */
function textOf(tokens: Token[], text: string): string {
  const gapBefore = (at: number): string => (at === 0 ? '' : text.slice(tokens[at - 1]?.end, tokens[at]?.start));
  return tokens.map((token, at) => gapBefore(at) + token.text).join('');
}

/** The longest run of tokens from the first that is a whole model or number in the register. */
async function knownCode(
  index: IndexReader,
  tokens: Token[],
  text: string,
  former: boolean,
): Promise<{ code: Code; length: number } | null> {
  const hasModel = tokensOf(text, []).some((token) => token.kind === 'code' && looksLikeModel(token.text));
  for (let length = Math.min(tokens.length, MOST_TOKENS); length > 0; length -= 1) {
    const run = textOf(tokens.slice(0, length), text);
    // A list of two models is never one model, and nor are two cells. Without a digit, only the whole query can be one.
    if (/[、,;\t]/.test(run) || !(/\d/.test(run) || run === text.trim()) || modelKey(run).length < 2) continue;
    // Beside a model with letters, a short figure is no model of its own.
    if (/^[\d.]{1,6}(?: [\d.]+)*$/.test(run) && hasModel && !/^20[1-3]\d /.test(run)) continue;
    // The last 4 of `2BYF-4 4行播种机` starts a word.
    const startsWord = /^(?![型号])\p{sc=Han}/u.test(text.slice(tokens[length - 1]?.end));
    if (startsWord && / \d\d?$/.test(run) && mayBeWholeModel(run.replace(/ \d+$/, ''))) continue;
    const code = await codeOf(index, run, former && looksLikeModel(run));
    if (isOnRecord(code)) return { code, length };
  }
  return null;
}

/** The 国三 of a firm called 兴国三和 is no emission stage. The register tells which is meant. */
async function stagesInNames(index: IndexReader, text: string): Promise<number[]> {
  const places: number[] = [];
  for (const { 0: around, index: at } of text.matchAll(/\p{sc=Han}\(G\d\)\p{sc=Han}/gu)) {
    if (!isEmpty(await index.find(foldForSearch(around)))) places.push(at + around.indexOf('('));
  }
  return places;
}

/** How many tokens from the first make a model that is not on record. A lone digit before its letters may be a part of it. */
function unknownModelLength([first, second]: Token[], text: string): number {
  if (first?.kind !== 'code') return 0;
  if (looksLikeModel(first.text)) return 1;
  const startsModel =
    second?.kind === 'code' && /^\d [A-Z]/i.test(text.slice(first.start)) && looksLikeModel(second.text);
  return startsModel ? 2 : 0;
}

/** Whether the token is a quantity that only a space parts from the token before, so that it may also end a model. */
function mayEndModel(before: Token | undefined, token: Token | undefined, text: string): boolean {
  if (!before || !token || text.slice(before.end, token.start) !== ' ') return false;
  return looksLikeQuantity(token.text) && !/^\p{sc=Han}/u.test(text.slice(token.end));
}

/** The model or number that the tokens start with, whether or not it is on record, and how many of them it takes. */
async function firstCode(
  index: IndexReader,
  tokens: Token[],
  text: string,
  former: boolean,
): Promise<(Reading & { length: number }) | null> {
  const known = await knownCode(index, tokens, text, former);
  let length = known?.length ?? unknownModelLength(tokens, text);
  if (length === 0) return null;
  const isMarked = (): boolean =>
    /型$/.test(textOf(tokens.slice(0, length), text)) || /^型(?!号)/.test(text.slice(tokens[length - 1]?.end));
  while (!known?.code.isNumber && !isMarked() && mayEndModel(tokens[length - 1], tokens[length], text)) length += 1;
  const whole =
    known?.length === length ? known.code : await codeOf(index, textOf(tokens.slice(0, length), text), former);
  return { ...(await readApart(index, whole, isMarked())), length };
}

async function addTerms(index: IndexReader, terms: Terms, text: string, former: boolean): Promise<void> {
  const tokens = tokensOf(text, await stagesInNames(index, text));
  let wordEnd = -1;
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    const found = await firstCode(index, tokens.slice(at), text, former);
    at += found?.length ?? 1;
    if (found) {
      terms.codes.push(found.code);
      terms.words.push(...found.words);
    } else if (token.kind === 'aside') terms.asides.push(token.text);
    else if (token.text === '型' && token.start !== wordEnd) continue;
    else {
      // A name may mix Chinese with letters or digits, as 4行播种机 does.
      const joins = token.start === wordEnd && !(looksLikeNumber(token.text) && /^[A-Z]/i.test(token.text));
      terms.words.push((joins ? terms.words.pop() : '') + token.text);
      wordEnd = token.end;
    }
  }
}

function withFiguresAside({ codes, words, asides, unread }: Terms, text: string): Terms {
  const codeTexts = codes.map((code) => code.text);
  const isIdle = idleFigures(text, codeTexts, words);
  return {
    codes: codes.filter((code) => !isIdle(code.text)),
    words: words.filter((word) => !isIdle(word)),
    asides: [...new Set([...asides, ...[...codeTexts, ...words].filter(isIdle)])],
    unread,
  };
}

export async function termsOf(index: IndexReader, query: string): Promise<Terms> {
  const { text, unread } = queryText(query, (typed) => index.simplify(typed));
  const { firms, rest } = takeRenamedFirms(text);
  const { current, former } = splitRenamed(rest);
  const terms: Terms = { codes: [], words: firms, asides: [], unread };
  for (const stretch of current) await addTerms(index, terms, spellOutModels(stretch), false);
  for (const stretch of former) {
    // A model that follows a firm's former name is not a former model.
    await addTerms(index, terms, spellOutModels(stretch), !isFirmName(stretch.replace(/\s.*/, '')));
  }
  return withFiguresAside(terms, text);
}
