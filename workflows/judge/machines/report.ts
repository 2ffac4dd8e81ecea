import { assign, setup } from 'xstate';
import type { Day } from '../../base/calendar/day.ts';
import type { Calendar } from '../../base/calendar/working-days.ts';
import type { EventWith } from '../../records/dossier/index.ts';
import { by, type Decided } from './decided.ts';
import { TIME_LIMITS } from './law.ts';

export interface ReportInput {
  /** A re-test cannot be re-tested. */
  isRetest: boolean;
  calendar: Calendar;
}

export interface ReportContext extends ReportInput, Decided {
  deliveredOn: Day | null;
  retestRequestedOn: Day | null;
}

export interface ReportEvent {
  type: EventWith<{ machine: 'report' }>;
  /** The verdict of the revision that stands. A correction may have changed it. */
  verdict: 'pass' | 'fail' | null;
  date: Day;
  note: string;
}

const WITH_THE_APPLICANT = {
  更正报告: by('reasonGiven'),
  送达报告: by('notYetDelivered', undefined, 'deliver'),
  申请复验: by('retestAllowed', undefined, 'requestRetest'),
};

/** What happens between the verdict and the certificate. */
export const reportMachine = setup({
  types: { context: {} as ReportContext, events: {} as ReportEvent, input: {} as ReportInput },
  guards: {
    numbered: ({ event }) => event.verdict !== null && event.note !== '',
    reasonGiven: ({ event }) => event.note !== '',
    notYetDelivered: ({ context }) => !context.deliveredOn,
    productPassed: ({ event }) => event.verdict === 'pass',
    retestAllowed: ({ context: { deliveredOn, retestRequestedOn, isRetest, calendar }, event }) => {
      if (!deliveredOn || retestRequestedOn || isRetest) return false;
      const { due, estimated } = calendar.workingDaysAfter(deliveredOn, TIME_LIMITS.retest.workingDays);
      // An estimate cannot take away the applicant's right. A request that seems late gets a warning.
      return estimated || event.date <= due;
    },
  },
  actions: {
    decided: assign((_, decided: Decided) => decided),
    deliver: assign(({ event }) => ({ deliveredOn: event.date })),
    requestRetest: assign(({ event }) => ({ retestRequestedOn: event.date })),
  },
}).createMachine({
  id: 'report',
  initial: 'unissued',
  context: ({ input }) => ({ ...input, deliveredOn: null, retestRequestedOn: null, guard: null }),
  states: {
    unissued: { on: { 出具报告: by('numbered', 'issued') } },
    issued: { on: { ...WITH_THE_APPLICANT, 公布: by('productPassed', 'published') } },
    published: { on: WITH_THE_APPLICANT },
  },
});
