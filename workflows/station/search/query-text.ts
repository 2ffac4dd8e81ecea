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

const COUNTER = anyOf(vocabulary.counters);

/** Each of these sets apart what was typed against a model. A tab parts for certain, and a space leaves two readings. */
const PARTINGS: [RegExp, string][] = [
  [/^\((\d{1,3})\)|^(\d{1,2})\.(?=[A-Z])/i, '$1$2\t'],
  [new RegExp(`(\\d)(?:-{2,}|\\.{2,})(?=\\d+${COUNTER})`, 'g'), '$1\t'],
  [/(\d)[-/](?=\d{3,}元)/g, '$1\t'],
  [new RegExp(`(\\d)[-/](\\d\\d?)${COUNTER}(?!\\p{sc=Han})`, 'gu'), '$1 $2'],
  [/(\d)\((\d\d?)\)(?![A-Z\d-])/gi, '$1 $2'],
  [/ \+ (?=\d?[A-Z]+-?\d)/gi, '\t'],
  [/(^|\s)S\/?N ?:/gi, '$1出厂编号:'],
  [/(^|\t)-(?=[\d.,]+(?:\t|$))/g, '$1'],
];

/** `normalise` would take a circled number for a digit, and a full stop between digits for a decimal point. */
function beforeNormalising(query: string): string {
  return query.replace(/[①-⑳]/g, '$&\t').replace(new RegExp(`。(?=\\d+(?:${COUNTER}|年))`, 'g'), '\t');
}

/** A table's cell that holds 5,800 holds one figure. */
function withoutThousands(cell: string): string {
  return /^\d{1,3}(?:,\d{3})+$/.test(cell) ? cell.replace(/,/g, '') : cell;
}

/**
 * `text` is normalised, with one tab between the cells of a row and one space between words. `unread` is the end of a
 * query that is too long, which is cut between two words if it can be.
 */
export function queryText(query: string, simplify: (text: string) => string): { text: string; unread: string } {
  const typed = simplify(beforeNormalising(query)).trim();
  const lastGap = typed.slice(0, LONGEST_QUERY + 1).search(/\s\S*$/);
  const end = typed.length > LONGEST_QUERY && lastGap > 0 ? lastGap : LONGEST_QUERY;
  // A second space keeps the quantity in `FY704 ×2` apart, since `normalise` would close up a single one.
  const plain = normalise(typed.slice(0, end).replace(/ (?=[x×*] ?\d\d?(?:\s|$))/gi, '  '));
  const cells = PARTINGS.reduce((text, [pattern, parted]) => text.replace(pattern, parted), plain).split(/[\t|]/);
  const tidy = cells.map((cell) => withoutThousands(withMarks(cell.replace(/\s+/g, ' ').trim())));
  return { text: tidy.filter(Boolean).join('\t'), unread: typed.slice(end).trim() };
}
