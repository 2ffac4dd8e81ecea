import { deadlinesOf } from '../../judge/appraisal/deadlines.ts';
import { interpretationsOf } from '../../judge/appraisal/documents.ts';
import { certificateDigest } from '../../judge/appraisal/trail/digests.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import type { Appraisal } from '../../judge/results/appraisal.ts';
import type { IssueHistory } from '../../judge/results/issued.ts';
import type { TracedAppraisal } from '../../judge/results/trail.ts';
import { say } from '../../base/messages/message.ts';
import { hasErrors, inOrder, type Problem } from '../../base/messages/problem.ts';
import type { Interpretation, OutlineInfo } from '../../records/outline/outline.ts';
import { THE_CERTIFICATE } from '../../records/outline/vocabulary.ts';
import { editsUnder, tableOfProblem, untouchedTables } from './edits.ts';
import { isRecordOf, issuingRows, kindOf } from './issuing-rows.ts';
import type { DossierWithPhotographs } from './evidence.ts';
import { disagreements, withFacts } from './facts.ts';
import { type Life, replayLife } from './life.ts';
import { headOfLog, logProblems, recordedLife, splitLog, upToReport } from './log.ts';
import { type IssueRecord, lastOf } from './record.ts';
import type { IssuedStore } from './store.ts';
import { certificateWarning, describeExcused } from './warnings.ts';

export interface ReconcileOptions<Judged extends Appraisal> {
  store: IssuedStore | null;
  /** It may hold records that are dated after `asOf`. Edits are measured from the last report among them all. */
  records: readonly IssueRecord[];
  asOf: Day;
  judge: (dossier: Dossier, asOf: Day) => Judged;
}

export interface Reconciled<Judged extends Appraisal> {
  appraisal: Judged | TracedAppraisal;
  basis: IssueHistory['basis'];
}

const errorsIn = ({ problems }: Pick<Appraisal, 'problems'>): Problem[] =>
  problems.filter(({ severity }) => severity === 'error');

const isTraced = (appraisal: Appraisal): appraisal is TracedAppraisal => 'trail' in appraisal;

export function certificateInterpretations({ outline }: Dossier): Interpretation[] {
  return outline ? interpretationsOf(outline, ({ concerns }) => concerns.includes(THE_CERTIFICATE)) : [];
}

/** An ending is published even when nothing says which outline it was under. The log's stages give its kind. */
function unknownOutline({ log, application }: Dossier): OutlineInfo {
  const name = application.items.get('大纲')?.value ?? '';
  const kind = log.some(({ event }) => event === '可靠性评价') ? '推广' : '专项';
  return {
    ...{ id: '', number: null, name, kind, issuer: '', region: '', effective: null, replaces: [], draft: false },
    ...{ comparison: '全数值比较法', title: '', summary: '', digest: '' },
  };
}

/** The trail shows the digests that are printed on the documents in people's hands. */
function withPrintedDigests<Judged extends Appraisal>(appraisal: Judged, records: readonly IssueRecord[]): Judged {
  if (!isTraced(appraisal)) return appraisal;
  const printed = (kind: IssueRecord['kind']): string | undefined => {
    const standing = issuingRows(appraisal.timeline).findLast((issuing) => issuing.kind === kind);
    return standing && records.findLast((record) => isRecordOf(record, standing))?.digest;
  };
  const reportDigest = printed('report') ?? appraisal.trail.reportDigest;
  const ofCertificate = appraisal.certificate?.ended ? undefined : printed('certificate');
  const digests = { reportDigest, certificateDigest: ofCertificate ?? certificateDigest(appraisal, reportDigest) };
  return { ...appraisal, trail: { ...appraisal.trail, ...digests } };
}

/** Sets one dossier's tables against its fixed documents. */
class Reconciliation<Judged extends Appraisal> {
  readonly #dossier: Dossier;
  readonly #options: ReconcileOptions<Judged>;
  readonly #whole: Judged;
  /** The records up to `asOf`, and the last report among them. */
  readonly #records: IssueRecord[];
  readonly #report: IssueRecord | undefined;
  /** How many revisions of the report the log has issued. */
  readonly #revisions: number;
  /** The report is not fixed, or a correction is waiting to be, so today's tables decide what it says. */
  readonly #open: boolean;
  readonly #untouched: ReadonlySet<string> = new Set();
  readonly #edits: Problem[] = [];
  readonly #logProblems: Problem[];

  constructor(evidence: DossierWithPhotographs, options: ReconcileOptions<Judged>, whole: Judged) {
    const { dossier } = evidence;
    const { store, records, asOf } = options;
    this.#dossier = dossier;
    this.#options = options;
    this.#whole = whole;
    this.#records = records.filter(({ date }) => date <= asOf);
    this.#report = lastOf(this.#records, 'report');
    this.#revisions = issuingRows(dossier.log, asOf).filter(({ kind }) => kind === 'report').length;
    this.#open = this.#revisions > (this.#report?.revision ?? 0) || !this.#report;
    this.#logProblems = logProblems(dossier, this.#records);
    const latest = lastOf(records, 'report');
    if (this.#open || !latest) return;
    this.#untouched = untouchedTables(evidence, latest);
    const kept = store?.rows(latest);
    if (kept) this.#edits = editsUnder(evidence, latest, kept, this.#untouched);
  }

  result(): Reconciled<Judged> {
    const whole = this.#whole;
    const sound = !hasErrors([...whole.problems, ...this.#edits, ...this.#logProblems]);
    const agrees = (judged: Appraisal): boolean =>
      this.#open || !this.#report || disagreements(this.#report.facts, judged).length === 0;
    if (sound && this.#revisions <= 1 && agrees(whole))
      return { appraisal: withPrintedDigests(whole, this.#records), basis: 'records' };

    const tested = this.#options.judge(upToReport(this.#dossier), this.#options.asOf);
    const errors = [...errorsIn(tested).filter((error) => !this.#isExcused(error)), ...this.#edits];
    const broken = errors.length > 0 || (tested.verdict === null && this.#open);
    const basis = broken ? 'broken' : agrees(tested) && !hasErrors(tested.problems) ? 'records' : 'issued';
    return { appraisal: withPrintedDigests(this.#assemble(tested, basis, errors), this.#records), basis };
  }

  /** Rows that were good enough for the report cannot become errors because the program has grown stricter. */
  #isExcused(error: Problem): boolean {
    if (this.#open || this.#edits.length > 0) return false;
    const table = tableOfProblem(this.#dossier, error);
    if (table === 'log') return !this.#dossier.problems.includes(error);
    return this.#untouched.has('photographs') && this.#untouched.has(table ?? '');
  }

  #assemble(tested: Judged, basis: IssueHistory['basis'], errors: Problem[]): Judged | TracedAppraisal {
    const dossier = this.#dossier;
    const tables = isTraced(this.#whole) && basis !== 'broken' ? this.#whole.trail.tables : [];
    // The record of an ending holds facts too, which are better than none.
    const kept = this.#report ?? (tested.outline ? undefined : this.#records.at(-1));
    const judged = isTraced(tested) ? { ...tested, trail: { ...tested.trail, tables } } : tested;
    const base = basis !== 'records' && kept ? withFacts(tested, kept.facts, tables) : judged;

    const outline = base.outline ?? unknownOutline(dossier);
    const { life, stated } = this.#life({ ...base, outline }, basis);
    const own = tested.timeline.filter(({ machine }) => machine === 'appraisal');
    // Today's steps would contradict the facts on show, but their dates still count towards the deadlines.
    const timeline = basis === 'records' ? [...own, ...life.timeline] : life.timeline;
    const deadlines = deadlinesOf([...own, ...life.timeline], base.asOf, base.retestOf !== null, dossier.calendar);
    const appraisal = { ...base, ...life, timeline, deadlines, ...(life.certificate && { outline }) };

    // Rows that cannot be read have errors of their own, and have not been removed.
    const logUnread = errorsIn(dossier).some(
      (error) => !dossier.tables.log || tableOfProblem(dossier, error) === 'log',
    );
    const problems = [...errors, ...(logUnread ? [] : this.#logProblems)];
    problems.push(...life.problems.filter((a) => !problems.some((b) => a.file === b.file && a.line === b.line)));
    problems.push(...this.#whole.problems.filter(({ severity }) => severity === 'warning'));
    const cell = life.report?.revisions.at(-1)?.cell ?? life.report?.cell ?? headOfLog(dossier);
    const differences = basis === 'issued' && kept ? disagreements(kept.facts, tested) : null;
    const reasons = errorsIn(tested).map((error) => describeExcused(dossier, error));
    const warnings = [
      differences && say('issued.programDiffers', { differences: [...differences, ...reasons] }),
      basis !== 'broken' && certificateWarning(appraisal, stated),
    ];
    problems.push(...warnings.flatMap((message) => (message ? problemAt(dossier, 'warning', cell, message) : [])));
    return { ...appraisal, problems: inOrder(problems) };
  }

  /** `stated` are the facts of the fixed certificate that stands, which a later correction does not change. */
  #life(
    base: Appraisal & { outline: OutlineInfo },
    basis: IssueHistory['basis'],
  ): { life: Life; stated: IssueRecord['facts'] | undefined } {
    const { asOf } = this.#options;
    const records = this.#records;
    const trusted = this.#logProblems.length === 0;
    const logged = trusted ? splitLog(this.#dossier.log)[1] : recordedLife(this.#dossier, records, asOf);
    // A correction that cannot be judged has not replaced the report.
    const waiting = issuingRows(logged, asOf)
      .filter(({ kind, revision }) => kind === 'report' && revision > (this.#report?.revision ?? 1))
      .map(({ row }) => row);
    const rows = basis === 'broken' ? logged.filter((row) => !waiting.includes(row)) : logged;

    const standing = issuingRows(rows, asOf).findLast(({ kind }) => kind === 'certificate');
    const stated = standing && records.findLast((record) => isRecordOf(record, standing))?.facts;
    const ended = rows.some((row) => kindOf(row) === 'ending' && row.date <= asOf);
    const verdictOf = (revision: number): Appraisal['verdict'] => {
      const record = records.find((each) => isRecordOf(each, { kind: 'report', revision }));
      if (record && !record.late) return record.facts.verdict;
      // What a revision that was never fixed said is not known. Only an ended certificate is given the benefit of the doubt.
      return revision < this.#revisions && (ended || lastOf(records, 'certificate')) ? 'pass' : base.verdict;
    };
    const facts = stated ?? { ...base, certificateInterpretations: certificateInterpretations(this.#dossier) };
    const certified = ended || lastOf(records, 'certificate') !== undefined;
    // Without a verdict there is no life to replay, unless a certificate is known to be in someone's hands.
    const known = base.verdict !== null || certified;
    const life = replayLife(this.#dossier, known ? rows : [], { facts, verdictOf, certified }, asOf);
    return { life: trusted && known ? life : { ...life, problems: [] }, stated };
  }
}

/**
 * Gives the appraisal to show for a dossier. An issued verdict stands, an edit under it is an error, and an ending is
 * shown whatever else is wrong.
 */
export function reconcile<Judged extends Appraisal>(
  evidence: DossierWithPhotographs,
  options: ReconcileOptions<Judged>,
): Reconciled<Judged> {
  const { dossier } = evidence;
  const { records, asOf, judge } = options;
  const whole = judge(dossier, asOf);
  const mayHideEnding = (): boolean =>
    hasErrors(whole.problems) && issuingRows(dossier.log, asOf).some(({ kind }) => kind === 'ending');
  if (records.some(({ date }) => date <= asOf) || mayHideEnding())
    return new Reconciliation(evidence, options, whole).result();
  return { appraisal: whole, basis: hasErrors(dossier.problems) ? 'broken' : 'records' };
}
