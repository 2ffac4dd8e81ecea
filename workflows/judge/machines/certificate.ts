import { assign, setup } from 'xstate';
import { type Day, shift } from '../../base/calendar/day.ts';
import { fold } from '../../base/text/fold.ts';
import { type EventWith, isMarkedModel, parseReissue, provinceOf } from '../../records/dossier/index.ts';
import {
  awaitsMending,
  type Certificate,
  type Holder,
  type ProductChange,
  type Supervision,
} from '../results/index.ts';
import { by, type Decided } from './decided.ts';
import { endingOf, groundOf, lastValidDay, registrableFrom } from './law.ts';

export interface CertificateInput {
  /** The pass has been published. */
  published: boolean;
  years: number;
  model: string;
  producer: string;
  address: string;
}

export interface CertificateContext
  extends CertificateInput, Decided, Required<Pick<Certificate, 'registrations' | 'ended' | 'overturned'>> {
  /** Empty until it is issued. */
  validUntil: Day;
  /** The present one last. */
  holders: Holder[];
  changes: ProductChange[];
  supervisions: Supervision[];
}

/**
 * 到期 is sent as time passes and 产品变更 for each row of `changes`; the others are rows of the log. A 变更确认 has
 * `isUntested` while its change has not passed the tests that the outline asks for, and a 换证 while a model that it adds
 * has not passed its checks.
 */
export type CertificateEvent =
  | {
      type: EventWith<{ machine: 'certificate' }> | '到期';
      date: Day;
      note: string;
      isUntested?: boolean;
      supervision?: Supervision;
    }
  | { type: '产品变更'; date: Day; note: string; change: ProductChange };

/** Only a law can give a certified machine another model's name. Otherwise it is another machine. */
function mayReissue({ holders }: CertificateContext, note: string): boolean {
  const reissue = parseReissue(note);
  if (!reissue?.model || reissue.reason) return reissue !== null;
  return isMarkedModel(reissue.model, holders.at(-1)?.model ?? '');
}

function holder({ producer, address, model }: Pick<Holder, 'producer' | 'address' | 'model'>, since: Day): Holder {
  return { producer, address, province: provinceOf(address), model, since };
}

export function awaiting(item: string): (change: ProductChange) => boolean {
  return (change) => change.outcome === 'confirm' && !change.confirmedOn && fold(change.item) === fold(item);
}

const ENDED = { 撤销: by('groundGiven', 'revoked', 'end'), 注销: by('groundGiven', 'cancelled', 'end') };
/** A term that ran out meanwhile is ended by the next 到期. */
const RESTORED = { 恢复: by('groundGiven', 'valid', 'restore') };

export const certificateMachine = setup({
  types: { context: {} as CertificateContext, events: {} as CertificateEvent, input: {} as CertificateInput },
  guards: {
    resultPublished: ({ context, event }) => context.published && event.note !== '',
    namesNewHolder: ({ context, event }) =>
      mayReissue(context, event.note) && !('isUntested' in event && event.isUntested),
    certificateValid: () => true,
    missAwaitsMending: ({ context }) => context.supervisions.some(awaitsMending),
    changeAwaitsConfirmation: ({ context, event }) =>
      context.changes.some(awaiting(event.note)) && !('isUntested' in event && event.isUntested),
    inLastSixMonths: ({ context, event }) =>
      event.date >= registrableFrom(context.validUntil) && event.date <= context.validUntil,
    termEnded: ({ context, event }) => event.date > context.validUntil,
    groundGiven: ({ event }) => event.note !== '',
  },
  actions: {
    decided: assign((_, decided: Decided) => decided),
    issue: assign(({ context, event }) => ({
      validUntil: lastValidDay(event.date, context.years),
      holders: [holder(context, event.date)],
    })),
    reissue: assign(({ context, event }) => ({
      holders: [
        ...context.holders,
        holder({ ...(context.holders.at(-1) ?? context), ...parseReissue(event.note) }, event.date),
      ],
    })),
    register: assign(({ context, event }) => {
      const validUntil = shift(context.validUntil, { years: context.years });
      return { validUntil, registrations: [...context.registrations, { date: event.date, validUntil }] };
    }),
    noteChange: assign(({ context, event }) => ({
      changes: event.type === '产品变更' ? [...context.changes, event.change] : context.changes,
    })),
    confirm: assign(({ context, event }) => ({
      changes: context.changes.map((change) =>
        awaiting(event.note)(change) ? { ...change, confirmedOn: event.date } : change,
      ),
    })),
    supervise: assign(({ context, event }) => ({
      supervisions: context.supervisions.concat(('supervision' in event && event.supervision) || []),
    })),
    mend: assign(({ context, event }) => ({
      supervisions: context.supervisions.map((each) =>
        awaitsMending(each) ? { ...each, mendedOn: event.date } : each,
      ),
    })),
    end: assign(({ event: { type, date, note } }) => ({
      ended: { date, words: note, ...groundOf(type === '撤销' ? type : '注销', note) },
    })),
    restore: assign(({ context: { ended, overturned }, event }) => ({
      ended: null,
      overturned: overturned.concat(ended ? { event: endingOf(ended), date: ended.date, restoredOn: event.date } : []),
    })),
  },
}).createMachine({
  id: 'certificate',
  initial: 'unissued',
  context: ({ input }) => ({
    ...input,
    validUntil: '',
    holders: [],
    registrations: [],
    changes: [],
    supervisions: [],
    ended: null,
    overturned: [],
    guard: null,
  }),
  states: {
    unissued: { on: { 发证: by('resultPublished', 'valid', 'issue') } },
    valid: {
      on: {
        换证: by('namesNewHolder', undefined, 'reissue'),
        // A change that needs a new appraisal is only noted. Nothing but a logged 撤销 revokes.
        产品变更: { actions: 'noteChange' },
        变更确认: by('changeAwaitsConfirmation', undefined, 'confirm'),
        监督检查: by('certificateValid', undefined, 'supervise'),
        整改: by('missAwaitsMending', undefined, 'mend'),
        注册: by('inLastSixMonths', undefined, 'register'),
        到期: by('termEnded', 'expired'),
        ...ENDED,
      },
    },
    expired: { on: ENDED },
    revoked: { on: RESTORED },
    cancelled: { on: RESTORED },
  },
});
