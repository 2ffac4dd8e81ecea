import { headerScore } from '../layout/columns.ts';
import { LIMITS } from '../limits.ts';
import type { TableName } from '../table.ts';

const DELIMITERS = [',', '\t', ';', '，', '；', '|'];
const DECLARED = /^"?sep=(.)/i;

/** The delimiter that a `sep=` line declares or that best sets the table's headers apart; null if none shows any. */
export function findDelimiter(table: TableName, text: string): string | null {
  const declared = DECLARED.exec(text)?.[1];
  const candidates = declared && !/["\p{Cs}]/u.test(declared) ? [declared, ...DELIMITERS] : DELIMITERS;
  let best: string | null = null;
  let most = 0;
  let start = 0;
  for (let line = 0; line <= 2 * LIMITS.titleRows && start < text.length; line += 1) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const content = text.slice(start, Math.min(end, start + LIMITS.cellCharacters)).replaceAll('"', '');
    for (const delimiter of candidates) {
      const score = headerScore(table, content.split(delimiter));
      if (score >= 1) return delimiter;
      if (score > most) [best, most] = [delimiter, score];
    }
    start = end;
  }
  return best;
}
