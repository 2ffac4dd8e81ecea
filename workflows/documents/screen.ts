// `check` has no time to print every document. These tests are cheap, and what passes them is sure to print.
import type { Font } from 'fontkitten';
import type { Appraisal } from '../judge/results/index.ts';
import type { Dossier, StationDetails } from '../records/dossier/index.ts';
import type { Outline } from '../records/outline/index.ts';
import { codeContent, fitsInCode } from './certificate/code-content.ts';
import { paragraphs } from './layout/cleaning.ts';
import { chinese, outlineTitle } from './wording.ts';

/** The font has every character that this does not match, so most dossiers are screened without opening it. */
export const UNCOMMON = /[^\t\n\r -~°±²³·×÷—‘’“”…′″‰℃−≠≤≥\u3000-\u3003\u3008-\u3011〔〕\u4e00-\u9fa5\uff01-\uff5e]/;
/** A cover and a certificate hold a text of this many characters in every one of their places at once. */
export const SURE_TO_FIT = 50;
/** Markdown and YAML can spell a character that does not itself stand in the file. */
const ESCAPED_CHARACTER = /&#?\w+;|\\[uUx]\p{AHex}{2}/u;

let font: Promise<Font> | undefined;

async function openRegularFont(): Promise<Font> {
  const [{ loadRegularFont }, { openFont }] = await Promise.all([import('./assets.ts'), import('./fonts/typeface.ts')]);
  return openFont(await loadRegularFont());
}

async function charactersWhere(text: string, test: (font: Font, codePoint: number) => boolean): Promise<string[]> {
  if (!UNCOMMON.test(text)) return [];
  const regular = await (font ??= openRegularFont());
  return [...new Set(paragraphs(text).join(''))].filter((character) => test(regular, character.codePointAt(0) ?? 0));
}

export function lackingCharacters(text: string): Promise<string[]> {
  return charactersWhere(text, (regular, codePoint) => !regular.hasGlyphForCodePoint(codePoint));
}

/** The font has each character in every form in which a cell is printed, and none is wider than an ideograph. */
async function isPlain(text: string): Promise<boolean> {
  if (!UNCOMMON.test(text)) return true;
  const normal = text.normalize('NFKC');
  const odd = await charactersWhere(
    text + normal,
    (regular, codePoint) =>
      !regular.hasGlyphForCodePoint(codePoint) ||
      regular.glyphForCodePoint(codePoint).advanceWidth > regular.unitsPerEm,
  );
  return odd.length === 0;
}

const plainOutlines = new WeakMap<Outline, Promise<boolean> | false>();

async function isPlainOutline(outline: Outline): Promise<boolean> {
  const { source } = outline;
  if (!plainOutlines.has(outline)) plainOutlines.set(outline, !ESCAPED_CHARACTER.test(source) && isPlain(source));
  return plainOutlines.get(outline) ?? false;
}

function uncommonCells({ tables }: Dossier): string[] {
  const found: string[] = [];
  for (const { rows } of Object.values(tables)) {
    for (const { cells } of rows) for (const cell of cells) if (cell && UNCOMMON.test(cell)) found.push(cell);
  }
  return found;
}

/** Lists the texts that stand on a cover or a certificate, where they cannot run on to another page. */
function boundedTexts({
  id,
  outline,
  product,
  covered,
  report,
  certificate,
}: Appraisal): (string | null | undefined)[] {
  return [
    ...Object.values(product),
    id,
    outline && outlineTitle(outline),
    chinese(covered.map(({ model }) => model)),
    report?.number,
    certificate?.number,
    certificate?.model,
    certificate?.holder.producer,
    certificate?.holder.address,
    certificate && chinese(certificate.formerModels),
    certificate && chinese(certificate.formerHolders.map(({ producer }) => producer)),
  ];
}

function isSureToFit(text: string | null | undefined): boolean {
  return !text || (text.length <= SURE_TO_FIT && !/[\n\r\u2028\u2029]/.test(text));
}

/** Says true only when no text can keep the dossier's documents from being printed. False means that one might. */
export async function isSureToPrint(dossier: Dossier, appraisal: Appraisal, station: StationDetails): Promise<boolean> {
  const { id, certificate } = appraisal;
  if (!boundedTexts(appraisal).every(isSureToFit)) return false;
  if (certificate && !fitsInCode(codeContent(station.url, certificate.number))) return false;
  if (!dossier.outline || !(await isPlainOutline(dossier.outline))) return false;
  return isPlain([id, station.name, ...uncommonCells(dossier)].join('\n'));
}
