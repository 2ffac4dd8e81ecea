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
  /** A 审核 has been logged since the last revision or 退回, and the records have changed since. */
  isUndone: boolean;
  isApproved: boolean;
  isIssued: boolean;
  /** Who logged the last 审核. */
  reviewers: readonly string[];
}

export interface ReportEvent {
  type: EventWith<{ machine: 'report' }>;
  /** The verdict of the revision that stands. A correction may have changed it. */
  verdict: 'pass' | 'fail' | null;
  date: Day;
  note: string;
  /** A revision that is dated on or after the station's 审批起始日 needs it. */
  needsApproval?: boolean;
  signing?: Signing;
}

/** What the staff list and the records say of a 审核, 批准 or 退回. */
export interface Signing {
  names: readonly string[];
  /** They may not log it, for want of the post or because they tested the machine. */
  isBarred: boolean;
  /** It is history, and approves nothing: the records have changed since, or it is from before anyone was appointed. */
  isLapsed: boolean;
}

const WITH_THE_APPLICANT = {
  更正报告: by('reasonGiven', undefined, 'reopen'),
  送达报告: by('notYetDelivered', undefined, 'deliver'),
  申请复验: by('retestAllowed', undefined, 'requestRetest'),
};

type Moment = { context: ReportContext; event: ReportEvent };

/** A revision has its number or its reason, and the approval that it needs. */
const isReady = ({ context, event }: Moment): boolean =>
  event.verdict !== null && event.note !== '' && (context.isApproved || !event.needsApproval);
const maySign = ({ verdict, signing }: ReportEvent): boolean => verdict !== null && !signing?.isBarred;

/** Another 审核 starts the review afresh, whatever has gone before. */
const IN_REVIEW = {
  审核: [by('recordsChanged', 'unreviewed', 'review'), by('byReviewer', 'reviewed', 'review')],
  退回: by('returnedWithReason', 'unreviewed', 'reopen'),
};

const SPENT = { 出具报告: by('numbered', 'unreviewed'), 更正报告: by('reasonGiven', 'unreviewed') };

/** What happens between the verdict and the certificate. Each revision of the document has a review of its own. */
export const reportMachine = setup({
  types: { context: {} as ReportContext, events: {} as ReportEvent, input: {} as ReportInput },
  guards: {
    numbered: (moment) => !moment.context.isIssued && isReady(moment),
    reasonGiven: (moment) => moment.context.isIssued && isReady(moment),
    byReviewer: ({ event }) => maySign(event),
    recordsChanged: ({ event }) => maySign(event) && Boolean(event.signing?.isLapsed),
    approvalLapsed: ({ context, event }) =>
      (context.isUndone || context.reviewers.length > 0) && maySign(event) && Boolean(event.signing?.isLapsed),
    byApprover: ({ context, event }) =>
      maySign(event) && !event.signing?.names.some((name) => context.reviewers.includes(name)),
    returnedWithReason: ({ event }) => maySign(event) && event.note !== '',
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
    review: assign(({ event: { signing } }) => ({
      reviewers: signing?.names ?? [],
      isUndone: Boolean(signing?.isLapsed),
      isApproved: false,
    })),
    undo: assign({ isUndone: true }),
    approve: assign({ isApproved: true }),
    issue: assign({ isIssued: true }),
    reopen: assign({ reviewers: [], isUndone: false, isApproved: false }),
  },
}).createMachine({
  id: 'report',
  context: ({ input }) => ({
    ...input,
    deliveredOn: null,
    retestRequestedOn: null,
    reviewers: [],
    isUndone: false,
    isApproved: false,
    isIssued: false,
    guard: null,
  }),
  type: 'parallel',
  states: {
    document: {
      initial: 'unissued',
      states: {
        unissued: { on: { 出具报告: by('numbered', 'issued', 'issue', 'reopen') } },
        issued: { on: { ...WITH_THE_APPLICANT, 公布: by('productPassed', 'published') } },
        published: { on: WITH_THE_APPLICANT },
      },
    },
    review: {
      initial: 'unreviewed',
      states: {
        unreviewed: { on: { ...IN_REVIEW, 批准: by('approvalLapsed', undefined, 'undo') } },
        reviewed: {
          on: {
            ...IN_REVIEW,
            ...SPENT,
            批准: [by('approvalLapsed', 'unreviewed', 'undo'), by('byApprover', 'approved', 'approve')],
          },
        },
        approved: { on: { ...IN_REVIEW, ...SPENT } },
      },
    },
  },
});
