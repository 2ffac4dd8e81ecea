import path from 'node:path';
import stringWidth from 'string-width';
import { type FoundProblem, type Lang, type Problem, type Quote, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';

const CONTEXT = 60;

/** A long row is cut to what surrounds the cell. */
function quoted({ text, start, end }: Quote): string[] {
  const line = printable(text);
  const before = start > CONTEXT ? `…${line.slice(start - CONTEXT, start)}` : line.slice(0, start);
  const cell = line.slice(start, Math.min(end, start + CONTEXT));
  const rest = line.slice(start + cell.length).replace(/[,; ]+$/, '');
  const room = end > 0 ? CONTEXT : 3 * CONTEXT;
  const shown = before + cell + (rest.length > room ? `${rest.slice(0, room)}…` : rest);
  return end > 0 ? [shown, ' '.repeat(stringWidth(before)) + '^'.repeat(Math.max(1, stringWidth(cell)))] : [shown];
}

/** Shows the place, the line with its cell marked, and what to do. The file's name is relative to `folder`. */
export function formatProblem(
  { severity, file, sheet, line, header, quote, message }: Problem,
  folder: string,
  lang: Lang,
): string {
  const location = path.isAbsolute(file) ? path.relative('.', file) : path.join(folder, file);
  const where = [
    `${location}${sheet ? ` [${sheet}]` : ''}:${line}`,
    ...(header ? [render(say('cli.column', { header }), lang)] : []),
  ];
  const body = [...(quote ? quoted(quote) : []), printable(render(say(`cli.${severity}`, { message }), lang))];
  return [printable(where.join('  ')), ...body.map((each) => `  ${each}`)].join('\n');
}

export function printProblemsIn(found: readonly FoundProblem[], lang: Lang): void {
  for (const { problem, folder } of found) console.error(`${formatProblem(problem, folder, lang)}\n`);
}
