import type { Message } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';

/** A refusal with an HTTP status of its own. */
export class Rejection extends Refusal {
  readonly httpStatus: number;

  constructor(httpStatus: number, reason: Message) {
    super(reason);
    this.httpStatus = httpStatus;
  }
}
