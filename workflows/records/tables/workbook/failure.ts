import { type Problem, Refusal, say } from '../../../base/messages/index.ts';
import { errorAt } from '../grid.ts';
import type { Origin } from '../sources.ts';

/** Whatever was thrown while a workbook was being read, as an error at that workbook or sheet. */
export function failure(origin: Origin, error: unknown): Problem {
  return errorAt(origin, 1, error instanceof Refusal ? error.reason : say('tables.brokenWorkbook'));
}
