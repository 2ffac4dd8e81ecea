import { type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { LIMITS } from '../tables/limits.ts';
import { checkCompleteness } from './completeness.ts';
import { digestOf } from './digest.ts';
import { runExamples } from './examples.ts';
import { Mistake } from './formula/syntax.ts';
import { readFrontMatter } from './front-matter.ts';
import { reportGaps } from './gaps.ts';
import { type FullText, parentNamedIn, problemAt, writtenOut } from './inherit.ts';
import { type MarkdownTable, parseMarkdown, type Report, tablesIn } from './markdown.ts';
import { AlreadyReported, Names } from './names.ts';
import type { Outline, OutlineInfo } from './outline.ts';
import { checkPercentages } from './percentages.ts';
import type { PartialOutline } from './row.ts';
import { rowsOf, SECTIONS } from './sections/index.ts';

function emptyOutline(info: OutlineInfo, text: FullText): Outline {
  return {
    ...{ info, ...text, variants: [], classes: [], specification: [], consistency: [], coverage: [], changes: [] },
    ...{ materials: [], sampling: [], accuracy: [], innovation: [], safety: [], acceptance: [], survey: [] },
    ...{ questions: [], readings: [], definitions: [], requirements: [], vetoes: [], cautions: [] },
    ...{
      coveredTests: [],
      parts: [],
      countingWords: [],
      defectClasses: [],
      ambiguous: [],
      interpretations: [],
      examples: [],
    },
  };
}

function readRules(outline: Outline, tables: MarkdownTable[], report: Report): void {
  const attempt = (line: number, task: () => void): boolean => {
    try {
      task();
      return true;
    } catch (error) {
      if (error instanceof Mistake) report(error.line ?? line, error.reason);
      else if (!(error instanceof AlreadyReported)) throw error;
      return false;
    }
  };
  const waiting: [number, () => void][] = [];
  const draft: PartialOutline = { outline, names: new Names(), later: (line, task) => void waiting.push([line, task]) };
  const rows = tables.flatMap((table) => rowsOf(table, draft, report));
  rows.sort((a, b) => SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section));
  const read = new Set(
    rows
      .filter(({ section, row }) => {
        const worked = attempt(row.line, () => section.read(row, draft));
        if (!worked) draft.names.broken.add(fold(row.text('项目')));
        return worked;
      })
      .map(({ row }) => row.line),
  );
  // Whatever a refused row would have declared is not reported again where it is used.
  for (const { line, cells } of tables.flatMap((table) => table.rows)) {
    if (!read.has(line)) cells.slice(0, 3).forEach((cell) => draft.names.broken.add(fold(cell.prose)));
  }
  for (const [line, task] of waiting) attempt(line, task);
}

/** Finds the outline that another extends, by its id or number. */
export type FindParent = (name: string) => Outline | undefined;

/** The text with all that it inherits written out. It is of no use once a mistake has been reported. */
function fullTextOf(source: string, file: string, findParent: FindParent | undefined, report: Report): FullText {
  const damaged = source.split('\n').findIndex((line) => line.includes('\uFFFD'));
  const named = parentNamedIn(source);
  if (source.length > LIMITS.outlineCharacters) report(1, say('outline.tooLong', { most: LIMITS.outlineCharacters }));
  else if (damaged >= 0) report(damaged + 1, say('outline.notUtf8'));
  else if (named) {
    const parent = findParent?.(named.name);
    if (!parent) report(named.line, say('outline.noParent', { name: named.name }));
    else
      return writtenOut(
        source,
        file,
        { source: parent.source, title: `${parent.info.number ?? parent.info.id}《${parent.info.name}》` },
        report,
      );
  }
  return { file, source };
}

/** Turns an outline's Markdown into rules. With any mistake, a failed worked example included, there is no outline. */
export function loadOutline(
  text: string,
  file: string,
  findParent?: FindParent,
): { outline: Outline | null; problems: Problem[] } {
  const problems: Problem[] = [];
  let full: FullText = { file, source: text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
  const gaps = new Set<number>();
  // A row with a gap is wrong in other ways because of it, and those are not worth telling.
  const report: Report = (line, message) =>
    void (gaps.has(line) || problems.push(problemAt(full, 'error', line, message)));
  full = fullTextOf(full.source, file, findParent, report);
  if (problems.length) return { outline: null, problems };

  const { source } = full;
  reportGaps(source, (line, message) => {
    gaps.add(line);
    problems.push(problemAt(full, 'error', line, message));
  });
  const tree = parseMarkdown(source);
  const info = readFrontMatter(tree, digestOf(source), report);
  const outline = info && emptyOutline(info, full);
  if (outline) readRules(outline, tablesIn(tree, source, report), report);
  // The copy that is kept with an issued report is named by its digest. It cannot be mended, and is read as it was then.
  if (outline && !problems.length && !file.endsWith(`${outline.info.digest}.md`)) checkPercentages(outline, report);
  if (outline && !problems.length) checkCompleteness(outline, report);
  if (outline && !problems.length) runExamples(outline, report);
  return { outline: problems.length ? null : outline, problems: problems.sort((a, b) => a.line - b.line) };
}
