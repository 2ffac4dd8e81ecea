import type { Problem } from '../../workflows/base/messages/index.ts';
import type { Label } from '../labels/label.ts';
import { toLabel } from '../labels/text.ts';
import { workbench } from '../labels/workbench.ts';
import { h, type Content } from '../scripts/dom.ts';

const MOST_LISTED = 200;
/** This many characters are shown on each side of the cell, so that it is in view on a phone. */
const CONTEXT = 36;

function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

/** A sheet's place is its cell's address. A CSV file's is its line, which need not be the row that Excel shows. */
function place({ file, sheet, line, column, header }: Problem): Content {
  const where =
    sheet !== undefined && column ? workbench.cell(`${columnLetters(column)}${line}`) : workbench.line(line);
  const inColumn = header !== undefined && header !== '' && sheet === undefined && [' · ', workbench.column(header)];
  return h('strong', {}, sheet ?? file, ' · ', where, inColumn);
}

function quoted({ quote }: Problem): Content {
  if (!quote) return null;
  const { text, start, end } = quote;
  const before = (start > CONTEXT ? '…' : '') + text.slice(Math.max(0, start - CONTEXT), start);
  const after = text.slice(end).replace(/[,;]+$/, '');
  const cell = h('mark', {}, text.slice(start, end) || workbench.empty);
  return h('code', {}, before, cell, after.slice(0, CONTEXT), after.length > CONTEXT && '…');
}

export function problemList(title: Label, problems: Problem[]): Content {
  if (!problems.length) return null;
  const item = (problem: Problem): Content =>
    h(
      'li',
      { class: `notice ${problem.severity}` },
      place(problem),
      quoted(problem),
      h('p', {}, toLabel(problem.message)),
    );
  return [
    h('h3', {}, title),
    h('ul', { class: 'plain problems' }, problems.slice(0, MOST_LISTED).map(item)),
    problems.length > MOST_LISTED && h('p', {}, workbench.more(problems.length - MOST_LISTED)),
  ];
}
