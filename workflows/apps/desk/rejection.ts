import { type Message, Refusal } from '../../base/messages/index.ts';

/** A refusal with an HTTP status of its own. */
export class Rejection extends Refusal {
  readonly httpStatus: number;

  constructor(httpStatus: number, reason: Message) {
    super(reason);
    this.httpStatus = httpStatus;
  }
}
