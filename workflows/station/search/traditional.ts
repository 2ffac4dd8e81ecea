import { Converter } from '../../base/libraries/traditional.ts';
import type { CharacterTable } from './fold.ts';

let known: Map<string, string> | undefined;

/** Maps each character that Taiwan or Hong Kong writes otherwise than the mainland to its simplified form. */
function simplifiedForms(): Map<string, string> {
  const [first, last] = [0x3400, 0x9fff];
  const characters = Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index));
  // A line each keeps the converter from reading neighbours as a phrase.
  const lines = Converter({ from: 'hk', to: 'cn' })(Converter({ from: 'tw', to: 'cn' })(characters.join('\n')));
  const simplified = lines.split('\n');
  const pairs = characters.map((character, index) => [character, simplified[index] ?? character] as const);
  return new Map(pairs.filter(([from, to]) => from !== to));
}

/** The part of OpenCC's table that can lead to a character of `text`. No other part could help a search of it. */
export function characterTableFor(text: string): CharacterTable {
  const forms = (known ??= simplifiedForms());
  const used = new Set([...new Set(text)].map((character) => forms.get(character) ?? character));
  return [...forms].flatMap((pair) => (used.has(pair[1]) ? pair : [])).join('');
}
