import { isEmptyRow } from '../grid.ts';
import { LIMITS } from '../limits.ts';

/** How much a line's cells look like the header that is wanted, from 0 to 1. */
export type HeaderScore = (cells: string[]) => number;

const DELIMITERS = [',', '\t', ';', '，', '；', '|'];
/** A line, and the next ones too while a quoted heading runs on into them. */
const RECORD = /^(?:"[^"]{0,100}"|[^\n])*/;
const DECLARED = /^"?sep=(.)/i;

/** The delimiter that a `sep=` line declares or that best sets the table's headers apart; null if none shows any. */
export function findDelimiter(text: string, headerScore: HeaderScore): string | null {
  const declared = DECLARED.exec(text)?.[1];
  const candidates = declared && !/["\p{Cs}]/u.test(declared) ? [declared, ...DELIMITERS] : DELIMITERS;
  let best: string | null = null;
  let most = 0;
  let start = 0;
  for (let line = 0; line <= 2 * LIMITS.titleRows && start < text.length;) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const content = (RECORD.exec(text.slice(start, start + LIMITS.cellCharacters))?.[0] ?? '').replace(/"/g, '');
    start = end;
    if (isEmptyRow([content])) continue;
    line += 1;
    for (const delimiter of candidates) {
      const score = headerScore(content.split(delimiter));
      if (score >= 1) return delimiter;
      if (score > most) [best, most] = [delimiter, score];
    }
  }
  return best;
}
