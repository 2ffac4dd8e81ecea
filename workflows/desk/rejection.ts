import type { Message } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';

/** The page acts on these two: it keeps the person's edits after the first, and asks them after the second. */
export const [CHANGED_MEANWHILE, NEEDS_CONFIRMATION] = [409, 428];

/** A refusal with an HTTP status of its own. */
export class Rejection extends Refusal {
  readonly httpStatus: number;

  constructor(httpStatus: number, reason: Message) {
    super(reason);
    this.httpStatus = httpStatus;
  }
}
