import { shifted, type Position } from '../cells/raised.ts';

/** What a font says about the meaning of its text. Whatever is absent is taken from the cell's own font. */
export interface Font {
  struck?: boolean;
  position?: Position;
}

/** A stretch of a cell's text in one font. */
export interface Run extends Font {
  text: string;
}

export const USUAL_FONT: Required<Font> = { struck: false, position: 'level' };

/** Adds text to the last run if its font means the same, so that bold or coloured letters make no runs. */
export function addRun(runs: Run[], text: string, { struck, position }: Font): void {
  const last = runs[runs.length - 1];
  if (last && last.struck === struck && last.position === position) last.text += text;
  else runs.push({ text, struck, position });
}

/** Whether some of the text stands higher than the rest. A cell that is raised as a whole only looks smaller. */
export function isUneven(runs: Run[], cell: Required<Font>): boolean {
  if (runs.length < 2) return false;
  return new Set(runs.flatMap(({ text, position = cell.position }) => (text.trim() ? position : []))).size > 1;
}

/** Gives the runs with their raised and lowered digits as characters of their own, such as `m²`. */
export function spelledOut(runs: Run[], cell: Required<Font>): Run[] {
  if (!isUneven(runs, cell)) return runs;
  return runs.map((run, index) => ({
    ...run,
    text: shifted(run.text, run.position ?? cell.position, runs[index - 1]?.text ?? ''),
  }));
}
