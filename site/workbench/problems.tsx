import type { VNode } from 'preact';
import type { Problem } from '../../workflows/base/messages/index.ts';
import type { Label } from '../labels/label.ts';
import { workbench } from '../labels/workbench.ts';
import { Paged } from '../ui/parts.tsx';
import { said } from '../ui/text.ts';
import { t } from '../ui/words.ts';

const PAGE = 200;
/** This many characters are shown on each side of the cell, so that it is in view on a phone. */
const CONTEXT = 36;

function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter;
}

/** A sheet's place is its cell's address. A CSV file's is its line, which need not be the row that Excel shows. */
function placeOf({ file, sheet, line, column, header }: Problem): string {
  const where =
    sheet !== undefined && column ? workbench.cell(`${columnLetters(column)}${line}`) : workbench.line(line);
  return [sheet ?? file, where, ...(header && sheet === undefined ? [workbench.column(header)] : [])]
    .map(t)
    .join(' · ');
}

function Quote({ text, start, end }: NonNullable<Problem['quote']>): VNode {
  const after = text.slice(end).replace(/[,;]+$/, '');
  return (
    <code>
      {(start > CONTEXT ? '…' : '') + text.slice(Math.max(0, start - CONTEXT), start)}
      <mark>{t(text.slice(start, end) || workbench.empty)}</mark>
      {after.slice(0, CONTEXT) + (after.length > CONTEXT ? '…' : '')}
    </code>
  );
}

export function ProblemList({ title, problems }: { title: Label; problems: readonly Problem[] }): VNode | null {
  if (problems.length === 0) return null;
  const item = (problem: Problem, at: number): VNode => (
    <li key={at} class={`notice ${problem.severity}`}>
      <strong>{placeOf(problem)}</strong>
      {problem.quote && <Quote {...problem.quote} />}
      <p>{said(problem.message)}</p>
    </li>
  );
  return (
    <>
      <h3>{t(title)}</h3>
      <Paged items={problems} size={PAGE}>
        {(some) => <ul class="plain problems">{some.map(item)}</ul>}
      </Paged>
    </>
  );
}
