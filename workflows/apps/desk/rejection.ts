import { type Message, Refusal } from '../../base/messages/index.ts';
import { NEEDS_CONFIRMATION } from './statuses.ts';

/** A refusal with an HTTP status of its own. */
export class Rejection extends Refusal {
  readonly httpStatus: number;

  constructor(httpStatus: number, reason: Message) {
    super(reason);
    this.httpStatus = httpStatus;
  }
}

/** A question to the person. The request is taken when it comes again with `field` set. */
export class Unconfirmed extends Rejection {
  readonly field: string;

  constructor(question: Message, field = 'confirmed') {
    super(NEEDS_CONFIRMATION, question);
    this.field = field;
  }
}
