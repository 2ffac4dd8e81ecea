import type { Message } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';

/** A refusal with an HTTP status of its own. */
export class Rejection extends Refusal {
  readonly httpStatus: number;

  constructor(httpStatus: number, reason: Message) {
    super(reason);
    this.httpStatus = httpStatus;
  }
}
