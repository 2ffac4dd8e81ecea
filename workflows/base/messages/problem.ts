import type { Message } from './message.ts';

/** A place in a file. Lines and columns count from 1, as an editor or a spreadsheet does. */
export interface Place {
  /** The path starts at the dossier's folder, and has `/` on every system. */
  file: string;
  /** Set when the file is a workbook; `line` is then the row. */
  sheet?: string;
  line: number;
  column?: number;
  /** The column's header. */
  header?: string;
}

/** A source line with the offending part, as UTF-16 offsets into `text`. */
export interface Quote {
  text: string;
  start: number;
  end: number;
}

export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: Message;
  /** This is for the engineer's own screen. It may hold personal data, so it is never published. */
  quote?: Quote;
}

export function errorAtPlace({ file, sheet, line, column, header }: Place, message: Message): Problem {
  return { severity: 'error', file, ...(sheet && { sheet }), line, column, header, message };
}

export function asWarning(problem: Problem): Problem {
  return { ...problem, severity: 'warning' };
}

/** A problem, and the folder that its file's name is relative to. */
export interface FoundProblem {
  problem: Problem;
  folder: string;
}

export function inFolder(folder: string, problems: readonly Problem[]): FoundProblem[] {
  return problems.map((problem) => ({ problem, folder }));
}

export function isError({ problem }: FoundProblem): boolean {
  return problem.severity === 'error';
}

export function hasErrors(problems: readonly Pick<Problem, 'severity'>[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

export function errorsIn<Found extends Pick<Problem, 'severity'>>(problems: readonly Found[]): Found[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** Errors first, each file's in the order of its lines. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const where = ({ severity, file, sheet }: Problem): string => `${severity}\n${file}\n${sheet ?? ''}`;
  return [...problems].sort((a, b) =>
    where(a) === where(b) ? a.line - b.line || (a.column ?? 0) - (b.column ?? 0) : where(a) < where(b) ? -1 : 1,
  );
}

/** Thrown when a command cannot go on. Exit status 1 is a fault in the data, 2 a wrong call. */
export class Refusal extends Error {
  readonly reason: Message;
  readonly status: 1 | 2;

  constructor(reason: Message, status: 1 | 2 = 2) {
    super(reason.key);
    this.reason = reason;
    this.status = status;
  }
}
