import type { Post } from '../outline/vocabulary.ts';

/** What the rest of the program knows of an event. When it may come is for its machine to say. */
export interface EventRule {
  machine: 'appraisal' | 'report' | 'certificate';
  /** This is what some outlines call it. */
  otherName?: string;
  /**
   * The event issues a new revision of this document, ends the certificate, or overturns its ending. `nongjian issue` keeps a
   * record of it.
   */
  issues?: 'report' | 'certificate' | 'ending' | 'restoration';
  /**
   * What its 内容 must give. A number, a holder and an item are printed on documents, and so are public. Of a ground only
   * the item of the regulation is public. A reason is private, as is the 内容 of an event that needs none.
   */
  note?: 'number' | 'holder' | 'item' | 'ground' | 'reason';
  /** It is refused while the report says that the product failed. */
  needsPass?: true;
  /** It leaves the usual path, so a blank log does not list it, and the desk offers it less prominently. */
  unusual?: true;
  /** No earlier stage can be logged after it, so the desk asks first. */
  closesStages?: true;
  /** It belongs to the review of a report, and one of these posts may log it. */
  posts?: readonly ('审核' | '批准')[];
  /** At a shared desk it is the work of these posts, and not of those that `postsLogging` would otherwise give. */
  loggedBy?: readonly Post[];
}

const PAPERWORK = { loggedBy: ['受理', '检测'] } as const;
const DECISION = { loggedBy: ['批准'] } as const;

const RULES = {
  申请: { machine: 'appraisal', ...PAPERWORK },
  补正: { machine: 'appraisal', note: 'reason', unusual: true, ...PAPERWORK },
  不予受理: { machine: 'appraisal', note: 'reason', unusual: true, closesStages: true, loggedBy: ['受理', '批准'] },
  材料审查: { machine: 'appraisal', ...PAPERWORK },
  样机确定: { machine: 'appraisal' },
  一致性检查: { machine: 'appraisal' },
  创新性评价: { machine: 'appraisal', ...PAPERWORK },
  安全性检查: { machine: 'appraisal', otherName: '安全性评价' },
  性能试验: { machine: 'appraisal', otherName: '适用地区性能试验' },
  适用性评价: { machine: 'appraisal' },
  可靠性评价: { machine: 'appraisal' },
  启用备用样机: { machine: 'appraisal', unusual: true, closesStages: true },
  综合判定: { machine: 'appraisal', closesStages: true },
  终止: { machine: 'appraisal', unusual: true, closesStages: true, ...DECISION },
  审核: { machine: 'report', posts: ['审核'], unusual: true },
  批准: { machine: 'report', posts: ['批准'], unusual: true },
  退回: { machine: 'report', posts: ['审核', '批准'], note: 'reason', unusual: true },
  出具报告: { machine: 'report', issues: 'report', note: 'number' },
  更正报告: { machine: 'report', issues: 'report', note: 'reason', unusual: true },
  送达报告: { machine: 'report', ...PAPERWORK },
  申请复验: { machine: 'report', unusual: true, ...PAPERWORK },
  公布: { machine: 'report', needsPass: true, ...DECISION },
  发证: { machine: 'certificate', issues: 'certificate', note: 'number', needsPass: true },
  换证: { machine: 'certificate', issues: 'certificate', note: 'holder', needsPass: true, unusual: true },
  变更确认: { machine: 'certificate', note: 'item', ...DECISION },
  监督检查: { machine: 'certificate', unusual: true },
  整改: { machine: 'certificate', unusual: true },
  注册: { machine: 'certificate', issues: 'certificate', needsPass: true },
  撤销: { machine: 'certificate', issues: 'ending', note: 'ground', unusual: true },
  注销: { machine: 'certificate', issues: 'ending', note: 'ground', unusual: true },
  恢复: { machine: 'certificate', issues: 'restoration', note: 'reason', needsPass: true, unusual: true },
} as const satisfies Record<string, EventRule>;

export type EventName = keyof typeof RULES;

/** The events whose rule has these properties, as in `EventWith<{ machine: 'report' }>`. */
export type EventWith<Rule extends Partial<EventRule>> = {
  [Name in EventName]: (typeof RULES)[Name] extends Rule ? Name : never;
}[EventName];

export const EVENT_NAMES = Object.keys(RULES) as [EventName, ...EventName[]];

const BY_NAME = new Map<string, EventRule>(Object.entries(RULES));

/** A log may hold a word that is no event. It has no properties, and the appraisal's machine is the one to refuse it. */
export function ruleOf(event: string): EventRule {
  return BY_NAME.get(event) ?? { machine: 'appraisal' };
}

export function isEvent(word: string): word is EventName {
  return BY_NAME.has(word);
}

export function isEnding(event: string | null): event is EventWith<{ issues: 'ending' }> {
  return event !== null && ruleOf(event).issues === 'ending';
}

/** Tells whether the event is a 审核, 批准 or 退回. */
export function isOfReview(event: string): boolean {
  return ruleOf(event).posts !== undefined;
}

/** Tells whether the event ends a certificate, or overturns an ending. */
export function changesStatus(event: string): boolean {
  return isEnding(event) || ruleOf(event).issues === 'restoration';
}

/** Tells whether the event's 内容 is a number or a name that a document prints, and not a remark. */
export function hasPrintedNote(event: string): boolean {
  const { note } = ruleOf(event);
  return note === 'number' || note === 'holder' || note === 'item';
}

/** Gives the posts that may log an event at a shared desk. What issues or ends is an approver's, and a test is a tester's. */
export function postsLogging(event: string): readonly Post[] {
  const { posts, loggedBy, issues } = ruleOf(event);
  return posts ?? loggedBy ?? [issues ? '批准' : '检测'];
}
