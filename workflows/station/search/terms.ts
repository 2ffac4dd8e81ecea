/** Works out what a query asks for: which models and numbers, and which other words. */
import { foldForSearch, normalise } from './fold.ts';
import { CODE_MARKS, forwardKey, LONGEST_KEY } from './keys.ts';
import { modelKey, numberKey, spellOutModels, splitRenamed } from './models.ts';
import type { IndexReader } from './reader.ts';
import { either, isEmpty, type CertificateSet } from './sets.ts';
import { looksLikeModel, looksLikeNumber, tokensOf, type Token } from './tokens.ts';

/** A model or a number that the query gives whole. */
export interface Code {
  text: string;
  /** The query gives it as a former model, after 原. */
  former: boolean;
  /** The certificates that have it whole. */
  holders: CertificateSet;
  /** Those of them for which it is not a covered or former model. */
  owners: CertificateSet;
}

export interface Terms {
  codes: Code[];
  words: string[];
  /** Quantities, prices and dates, which are not looked for. */
  asides: string[];
}

/** A model or number is looked for over at most this many tokens, for each try may cost a fetch. */
const MOST_TOKENS = 6;

async function codeOf(index: IndexReader, text: string, former: boolean): Promise<Code> {
  const whole = async (kind: 'model' | 'number', key: string, mark: string): Promise<CertificateSet> =>
    index.mayBe(kind, key) ? index.find(forwardKey(key) + mark) : index.none();
  const [models, otherModels, numbers] = await Promise.all([
    whole('model', modelKey(text), CODE_MARKS.model),
    whole('model', modelKey(text), CODE_MARKS.otherModel),
    whole('number', numberKey(text), CODE_MARKS.number),
  ]);
  const owners = either(models, numbers);
  return { text, former, owners, holders: either(owners, otherModels) };
}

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
  for (let length = Math.min(tokens.length, MOST_TOKENS); length > 0; length -= 1) {
    const run = textOf(tokens.slice(0, length), text);
    // A list of two models is never one model. Without a digit, only the whole query can be one.
    if (/[、,;]/.test(run) || !(/\d/.test(run) || run === text.trim()) || modelKey(run).length < 2) continue;
    const code = await codeOf(index, run, former && looksLikeModel(run));
    if (!isEmpty(code.holders)) return { code, length };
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

async function addTerms(index: IndexReader, terms: Terms, text: string, former: boolean): Promise<void> {
  const tokens = tokensOf(text, await stagesInNames(index, text));
  let wordEnd = -1;
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    const known = await knownCode(index, tokens.slice(at), text, former);
    at += known?.length ?? 1;
    if (known) terms.codes.push(known.code);
    else if (token.kind === 'aside') terms.asides.push(token.text);
    else if (token.text === '型' && token.start !== wordEnd) continue;
    else if (looksLikeModel(token.text)) terms.codes.push(await codeOf(index, token.text, former));
    else {
      // A name may mix Chinese with letters or digits, as 4行播种机 does.
      const joins = token.start === wordEnd && !(looksLikeNumber(token.text) && /^[A-Z]/i.test(token.text));
      terms.words.push((joins ? terms.words.pop() : '') + token.text);
      wordEnd = token.end;
    }
  }
}

export async function termsOf(index: IndexReader, query: string): Promise<Terms> {
  const text = normalise(index.simplify(query.slice(0, LONGEST_KEY))).replace(/\s+/g, ' ');
  const { current, former } = splitRenamed(text);
  const terms: Terms = { codes: [], words: [], asides: [] };
  for (const stretch of current) await addTerms(index, terms, spellOutModels(stretch), false);
  for (const stretch of former) await addTerms(index, terms, spellOutModels(stretch), true);
  return terms;
}
