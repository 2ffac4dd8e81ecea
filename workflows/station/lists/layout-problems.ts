import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { errorAt, errorInCell, type Row } from '../../records/tables/index.ts';
import type { Page } from './grids.ts';
import { positionsOf, repeatedHeading } from './headings.ts';
import type { Layout } from './layout.ts';
import { plainWords } from './plain-words.ts';
import { eventsIn, isHedged, speaksOfEnding } from './titles.ts';

/** A certificate's number has a letter and many figures, or very many figures. */
const NUMBER = /[a-z][a-z/-]*\d[\d-]{5,}|\d{12,}/g;

function headerProblems(page: Page, header: Row): Problem[] {
  const { cells } = header;
  const read = Object.values(positionsOf(cells));
  const twice = repeatedHeading(cells);
  const change = cells.findIndex((cell, at) => /变更[后内]/.test(plainWords(cell)) && !read.includes(at));
  const at = (index: number, key: 'lists.columnTwice' | 'lists.unreadChange'): Problem[] =>
    index < 0 ? [] : [errorInCell(page, header, index, say(key, { column: cells[index] ?? '' }))];
  return [...at(twice, 'lists.columnTwice'), ...at(change, 'lists.unreadChange').map(asWarning)];
}

const tellsOfChange = (text: string): boolean =>
  speaksOfEnding(text) || isHedged(text) || eventsIn(text).includes('注册');

/** Finds what is amiss with a list's headers, and any certificate that is ended or renewed outside its rows. */
export function layoutProblems(page: Page, { sections, lines }: Layout): Problem[] {
  const problems = [...new Set(sections.map(({ header }) => header))].flatMap((header) => headerProblems(page, header));
  if (sections.length === 0 && lines.length > 0) {
    const text = [page.sheet ?? '', ...lines.map((line) => line.text)].join('；');
    const problem = errorAt(page, 1, say('lists.noHeader'));
    return [tellsOfChange(text) && fold(text).search(NUMBER) >= 0 ? problem : asWarning(problem)];
  }
  const telling = lines.filter(({ text }) => speaksOfEnding(text) || isHedged(text));
  const numbers = (): string[] =>
    sections.flatMap(({ rows, positions }) => rows.map(({ cells }) => fold(cells[positions.number ?? -1] ?? '')));
  const listed = telling.length > 0 ? numbers().filter((number) => number.length > 3) : [];
  for (const { line, text } of telling) {
    const typed = fold(text).replace(/[\da-f]{64}/g, '');
    const number = listed.find((each) => typed.includes(each)) ?? typed.match(NUMBER)?.[0];
    if (number) problems.push(errorAt(page, line, say('lists.numberInLine', { number: number.toUpperCase() })));
  }
  return problems;
}
