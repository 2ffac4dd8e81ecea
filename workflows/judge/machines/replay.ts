import type { Day } from '../../base/calendar/day.ts';
import { type Message, type Problem, say, type Text } from '../../base/messages/index.ts';
import { byText } from '../../base/text/group.ts';
import type { Change, Dossier, EventName, EventRule, LogRow } from '../../records/dossier/index.ts';
import { EVENTS, isEnding, modelsNamedBy, namesOf, problemAt, ruleOf, splitLog } from '../../records/dossier/index.ts';
import { type Interpretation, type Kind, stageNamed } from '../../records/outline/index.ts';
import { changeTestFindings } from '../checks/change-tests.ts';
import { judgeChange } from '../checks/changes.ts';
import { needsAttention, type Product, type State, type Step, type Supervision } from '../results/index.ts';
import type { AppraisalRun } from './appraisal-run.ts';
import type { AppraisalEvent } from './appraisal.ts';
import { awaiting, type CertificateEvent, certificateMachine } from './certificate.ts';
import { TERM_YEARS } from './law.ts';
import { whyRefused } from './refusals.ts';
import { type ReportEvent, reportMachine } from './report.ts';
import { Run } from './run.ts';
import { fold } from '../../base/text/fold.ts';
import { supervisionFindings, unmetByModel, withModel } from '../checks/after-certificate.ts';
import { Examiner } from '../checks/examiner.ts';
import { outcomeOf } from '../checks/finding.ts';
import { barTo, signingOf } from './review.ts';

/** What the certificate is made out from. */
export interface CertifiedFacts {
  product: Pick<Product, 'model' | 'producer' | 'address'>;
  kind: Kind;
  coveredModels: string[];
  interpretations: Interpretation[];
}

/** What a dossier's issued documents state. It overrides what today's records would give. */
export interface Issued {
  /** The rows from 出具报告 onwards. */
  rows: readonly LogRow[];
  verdictOf(revision: number): 'pass' | 'fail';
  /** That revision has been issued, so what it needed beforehand is not asked again. */
  isRecorded(kind: 'report' | 'certificate', revision: number): boolean;
  certificate: CertifiedFacts;
  /** The certificate is known to have left the station, so it is shown even where the log cannot account for it. */
  certified: boolean;
}

const MOST_NAMED = 5;

/** A certificate's number names a folder and is printed in a QR code. */
const UNFIT_NUMBER = /\.\.|\\|^[./]|^.{61}/u;

/**
 * Sends a dossier's log, and its product changes, to its three machines up to `asOf`. The rows of the tests go first, so
 * that the caller can look at their results before the rows of the documents follow.
 */
export class Replay<Tests extends AppraisalRun | null = AppraisalRun> {
  /** It is null for a dossier whose tables cannot be judged. */
  readonly tests: Tests;
  report: Run<typeof reportMachine> | null = null;
  certificate: Run<typeof certificateMachine> | null = null;
  readonly steps: Step[] = [];
  problems: Problem[] = [];
  /** The error at the row that stopped the replay. */
  stoppedBy: Problem | null = null;
  readonly #dossier: Dossier;
  readonly #asOf: Day;
  readonly #changes: Change[];
  #above: LogRow | undefined;
  #issued: Issued | null = null;
  #certifiedFacts: CertifiedFacts | null = null;

  constructor(dossier: Dossier, tests: Tests, asOf: Day) {
    this.tests = tests;
    this.#dossier = dossier;
    this.#asOf = asOf;
    this.#changes = dossier.changes.filter(({ date }) => date <= asOf).sort(byText(({ date }) => date));
    if (tests) this.#sendRows(splitLog(dossier.log)[0]);
  }

  /** Sends the rest of the log, which stops at the first row that is refused. */
  finish(facts: CertifiedFacts): void {
    this.#certifiedFacts = facts;
    if (!this.stoppedBy) this.#sendRows(splitLog(this.#dossier.log)[1]);
    this.#passTimeTo(this.#asOf);
  }

  /**
   * Sends the rest of the log under the documents that have been issued. A refused row is reported and passed over, so
   * that no mistake above an ending can hold it back. The caller answers for whatever stopped the tests.
   */
  finishAs(issued: Issued): void {
    this.problems = this.problems.filter((problem) => problem !== this.stoppedBy);
    this.stoppedBy = null;
    [this.#issued, this.#certifiedFacts] = [issued, issued.certificate];
    this.#sendRows(issued.rows);
    this.#passTimeTo(this.#asOf);
  }

  /** The verdict of the revision of the report that stands at this point of the log. */
  get verdict(): 'pass' | 'fail' | null {
    const revision = this.#revisions('report');
    return this.#issued?.verdictOf(revision) ?? this.tests?.verdict ?? null;
  }

  /** An issued report has closed the tests, whatever today's records make of them. */
  get progress(): State {
    if (this.tests && !this.#issued) return this.tests.progress;
    return this.verdict === 'fail' ? 'failed' : 'passed';
  }

  /** Says what keeps the unconfirmed changes of an item from passing the tests that they need, on a day. */
  unmetTests(item: string, day: Day): Text[] {
    const waiting = this.certificate?.context.changes.filter(awaiting(this.#itemNamed(item))) ?? [];
    return waiting.flatMap(({ cell, tests }): Text[] => {
      const change = this.#dossier.changes.find((each) => each.cell === cell);
      if (!tests || !change) return [];
      // Tables that cannot be read show no test to be passed.
      if (!this.tests) return tests;
      const unmet = changeTestFindings(change, this.tests.examiner, day).filter(needsAttention);
      return unmet.map(({ item: name, notes }) => say('observed.ofItem', { name, notes }));
    });
  }

  /** Says what keeps the models that a 换证 names from being covered. */
  unmetByModels(row: LogRow): Text[] {
    const { outline, application } = this.#dossier;
    const covered = [...(this.#certifiedFacts?.coveredModels ?? []), ...this.steps.flatMap(modelsNamedBy)].map(fold);
    return modelsNamedBy(row)
      .filter((named) => !covered.includes(fold(named)))
      .flatMap((named) => {
        const model = [...application.covered, ...application.added].find((each) => fold(each) === fold(named));
        if (!outline || !this.tests || !model) return say('office.modelUnjudged', { model: named });
        const unmet = unmetByModel(
          new Examiner(withModel(this.#dossier, outline, model, row.date), outline),
          model,
          row.date,
        );
        return unmet.length > 0 ? say('observed.ofItem', { name: model, notes: unmet.slice(0, MOST_NAMED) }) : [];
      });
  }

  /** An issued 换证 stands whatever becomes of its records, so then they only earn a warning. */
  #addsUntestedModel(row: LogRow): boolean {
    const unmet = this.unmetByModels(row);
    if (!this.#issued?.isRecorded('certificate', this.#revisions('certificate') + 1)) return unmet.length > 0;
    if (unmet.length > 0 && this.tests)
      this.problems.push(problemAt(this.#dossier, 'warning', row.cell, say('office.modelUnsupported', { unmet })));
    return false;
  }

  barTo(row: LogRow): Message | null {
    return barTo(this.#dossier, row);
  }

  #revisions(kind: EventRule['issues'], rows: readonly { event: string }[] = this.steps): number {
    return rows.filter(({ event }) => ruleOf(event).issues === kind).length;
  }

  /** Gives what the guards of the report and the certificate need to know of an event beyond its row. */
  #factsFor(event: EventName, row: LogRow): Partial<ReportEvent & { isUntested: boolean; supervision: Supervision }> {
    const [{ posts, issues, note }, { registers, log }] = [ruleOf(event), this.#dossier];
    const next = this.#revisions('report') + 1;
    const isIssued = this.#issued?.isRecorded('report', next);
    if (posts)
      return {
        signing: signingOf(
          this.#dossier,
          row,
          isIssued ? 'issued' : next < this.#revisions('report', log) ? 'corrected' : 'latest',
        ),
      };
    if (issues === 'report')
      return { needsApproval: !isIssued && registers.reviewFrom !== null && row.date >= registers.reviewFrom };
    if (note === 'item')
      return { note: this.#itemNamed(row.note), isUntested: this.unmetTests(row.note, row.date).length > 0 };
    if (note === 'holder') return { isUntested: this.#addsUntestedModel(row) };
    if (event !== '监督检查') return {};
    const { date, by, cell } = row;
    const findings = this.tests
      ? supervisionFindings(this.tests.examiner, date, this.certificate?.context.changes ?? [])
      : [];
    return {
      supervision: {
        date,
        by,
        cell,
        findings,
        outcome: findings.length > 0 ? outcomeOf(findings) : 'incomplete',
        mendedOn: null,
      },
    };
  }

  #itemNamed(name: string): string {
    const { outline } = this.#dossier;
    return (outline && namesOf(outline).specification.find(name)?.name) ?? name;
  }

  #sendRows(rows: readonly LogRow[]): void {
    for (const row of rows) {
      // Order is checked past `asOf` too: a year mistyped into the future would otherwise hide all the rows below it.
      const above = this.#above?.date ?? row.date;
      this.#above = row;
      if (row.date < above) this.#refuse(row, say('refused.backwards', { date: row.date, above }));
      if (this.stoppedBy) return;
      if (row.date > this.#asOf) continue;
      // A change made on the day of an event comes after 发证, and before anything else.
      this.#sendChanges((date) => date < row.date || (date === row.date && this.certificate?.state === 'valid'));
      this.#sendRow(row);
      if (this.stoppedBy) return;
    }
  }

  #sendRow(row: LogRow): void {
    const event = EVENTS.find(row.event);
    if (!event) return this.#refuse(row, EVENTS.unknown(row.event));
    if (event === '发证' && UNFIT_NUMBER.test(row.note))
      return this.#refuse(row, say('refused.unfitNumber', { number: row.note }));
    if (ruleOf(event).needsPass && this.verdict === 'fail') {
      this.#refuse(row, say('refused.notPassed', { event }));
      // A certificate that is in someone's hands is shown all the same, but it cannot be reissued, registered or restored.
      if (!this.#issued?.certified || (this.certificate?.state ?? 'unissued') !== 'unissued') return;
    }
    if (this.#send(event, row)) return;
    this.#refuse(row, whyRefused(event, row, this));
    // An ending that lacks its ground is an error, and ends the certificate all the same.
    if (this.#issued && isEnding(event)) this.#send(event, { ...row, note: event });
  }

  /** Returns false when the event's machine cannot take it. */
  #send(event: EventName, row: LogRow): boolean {
    const [{ machine, posts }, { date, by, note, cell }] = [ruleOf(event), row];
    const run = this.#runOf(machine);
    if (!run) return false;
    const facts = this.#factsFor(event, row);
    this.certificate?.send({ type: '到期', date, note: '' });
    const stage = stageNamed(event);
    const region = posts ? 'review' : stage;
    const from = run.stateFor(region);
    const sent = { type: event, date, note, verdict: this.verdict, ...facts };
    if (!run.send(sent as AppraisalEvent & ReportEvent & CertificateEvent)) return false;
    const to = run.stateFor(region);
    const outcome = (stage && this.tests?.context.judged[stage]?.outcome) ?? facts.supervision?.outcome ?? null;
    this.steps.push({ date, event, by, note, cell, machine, from, to, guard: run.context.guard, outcome });
    return true;
  }

  /** Each of the later two machines starts from what the one before it has reached. */
  #runOf(machine: EventRule['machine']): AppraisalRun | Replay['report'] | Replay['certificate'] {
    if (machine === 'appraisal') return this.#issued ? null : this.tests;
    const { application, calendar } = this.#dossier;
    const isRetest = Boolean(application.items.get('原项目编号')?.value);
    if (machine === 'report') return (this.report ??= new Run(reportMachine, { isRetest, calendar }));
    if (this.#certifiedFacts && (this.certificate?.state ?? 'unissued') === 'unissued') {
      const { product, kind } = this.#certifiedFacts;
      const published = Boolean(this.#issued?.certified) || this.report?.state === 'published';
      this.certificate = new Run(certificateMachine, { ...product, published, years: TERM_YEARS[kind] });
    }
    return this.certificate;
  }

  #sendChanges(isDue: (date: Day) => boolean): void {
    const { outline } = this.#dossier;
    for (let next = this.#changes[0]; outline && next && isDue(next.date); next = this.#changes[0]) {
      const { date, cell } = next;
      const change = judgeChange(next, this.#dossier, outline);
      this.#changes.shift();
      this.certificate?.send({ type: '到期', date, note: '' });
      if (!this.certificate?.send({ type: '产品变更', date, note: '', change }))
        this.problems.push(problemAt(this.#dossier, 'error', cell, say('refused.change', { date })));
    }
  }

  #passTimeTo(date: Day): void {
    // Past a refused row it is not known whether there is a certificate to change.
    if (!this.stoppedBy || this.certificate?.state === 'valid') this.#sendChanges(() => true);
    this.certificate?.send({ type: '到期', date, note: '' });
  }

  #refuse({ cell }: LogRow, message: Message): void {
    const problem = problemAt(this.#dossier, 'error', cell, message);
    this.problems.push(problem);
    if (!this.#issued) this.stoppedBy = problem;
  }
}
