/** Brings a query, as it was pasted or dictated, into the one spelling that the rules for reading it expect. */
import { anyOf, normalise, usualWords } from './fold.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** This holds a row of a table of purchases. Each further word would cost a fetch. */
const LONGEST_QUERY = 200;

const MARKS = usualWords(vocabulary.spokenMarks);
const SPOKEN_MARK = new RegExp(`([A-Z\\d]) ?(${anyOf([...MARKS.keys()])}) ?(?=([A-Z\\d]))`, 'gi');

/** Writes 2BX杠6 as 2BX-6. Only between two digits is 点 a decimal point, or 乘 a multiplication sign. */
function withMarks(text: string): string {
  return text.replace(SPOKEN_MARK, (all, before: string, word: string, after: string) => {
    const mark = MARKS.get(word) ?? '';
    return /[-/]/.test(mark) || /\d\d/.test(before + after) ? before + mark : all;
  });
}

/** A table's cell that holds 5,800 holds one figure. */
function withoutThousands(cell: string): string {
  return /^\d{1,3}(?:,\d{3})+$/.test(cell) ? cell.replace(/,/g, '') : cell;
}

/**
 * `text` is normalised, with one tab between the cells of a row and one space between words. `unread` is the end of a
 * query that is too long, which is cut between two words if it can be.
 */
export function queryText(query: string): { text: string; unread: string } {
  const typed = query.trim();
  const lastGap = typed.slice(0, LONGEST_QUERY + 1).search(/\s\S*$/);
  const end = typed.length > LONGEST_QUERY && lastGap > 0 ? lastGap : LONGEST_QUERY;
  // A second space keeps the quantity in `FY704 ×2` apart, since `normalise` would close up a single one.
  const cells = normalise(typed.slice(0, end).replace(/ (?=[x×*] ?\d\d?(?:\s|$))/gi, '  ')).split(/[\t|]/);
  const tidy = cells.map((cell) => withoutThousands(withMarks(cell.replace(/\s+/g, ' ').trim())));
  return { text: tidy.filter(Boolean).join('\t'), unread: typed.slice(end).trim() };
}
