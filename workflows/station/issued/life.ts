import { certificateOf, reportOf } from '../../judge/appraisal/documents.ts';
import type { Day } from '../../base/calendar/day.ts';
import { judgeChange } from '../../judge/checks/changes.ts';
import type { Dossier, LogRow } from '../../records/dossier/dossier.ts';
import { EVENTS } from '../../records/dossier/log.ts';
import { namesOf } from '../../records/dossier/outline-names.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import type { Appraisal, EventName, Step } from '../../judge/results/appraisal.ts';
import { type CertificateEvent, certificateMachine } from '../../judge/machines/certificate.ts';
import { TERM_YEARS } from '../../judge/machines/law.ts';
import { machineOf } from '../../judge/machines/appraisal-run.ts';
import { whyRefusedAfterVerdict } from '../../judge/machines/refusals.ts';
import { UNFIT_NUMBER } from '../../judge/machines/replay.ts';
import { type ReportEvent, reportMachine } from '../../judge/machines/report.ts';
import { Run } from '../../judge/machines/run.ts';
import { type Message, say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import type { Cell } from '../../records/tables/table.ts';
import { kindOf } from './issuing-rows.ts';
import type { PublicFacts } from './facts.ts';

/** What the life of a report and its certificate starts from, in the place of the appraisal's own machine. */
export interface LifeStart {
  /** The facts that the certificate states. */
  facts: Pick<PublicFacts, 'product' | 'outline' | 'covered' | 'certificateInterpretations'>;
  /** The verdict of a revision of the report. */
  verdictOf(revision: number): Appraisal['verdict'];
  /** The certificate is known to have left the station, so it is shown even where the log cannot account for it. */
  certified: boolean;
}

export type Life = Pick<Appraisal, 'timeline' | 'report' | 'certificate' | 'changes' | 'problems'>;

const NEEDS_A_PASS: readonly EventName[] = ['公布', '发证', '换证', '注册'];

class LifeReplay {
  readonly state = 'passed';
  readonly verdict = 'pass';
  readonly report: Run<typeof reportMachine>;
  certificate: Run<typeof certificateMachine> | null = null;
  readonly steps: Step[] = [];
  readonly problems: Problem[] = [];
  readonly #dossier: Dossier;
  readonly #start: LifeStart;

  constructor(dossier: Dossier, start: LifeStart) {
    this.#dossier = dossier;
    this.#start = start;
    const isRetest = Boolean(dossier.application.items.get('原项目编号')?.value);
    this.report = new Run(reportMachine, { verdict: 'pass', isRetest, calendar: dossier.calendar });
  }

  refuse(cell: Cell, message: Message): void {
    this.problems.push(problemAt(this.#dossier, 'error', cell, message));
  }

  passTime(date: Day): void {
    this.certificate?.send({ type: '到期', date, note: '' });
  }

  take(row: LogRow): void {
    const event = EVENTS.find(row.event);
    if (!event) return this.refuse(row.cell, EVENTS.unknown(row.event));
    const failed = this.#start.verdictOf(this.steps.filter((step) => kindOf(step) === 'report').length) === 'fail';
    if (machineOf(event) === 'appraisal')
      return this.refuse(
        row.cell,
        say('refused.over', { event, state: say(failed ? 'state.failed' : 'state.passed') }),
      );
    if (event === '发证' && UNFIT_NUMBER.test(row.note))
      return this.refuse(row.cell, say('refused.unfitNumber', { number: row.note }));
    if (failed && NEEDS_A_PASS.includes(event)) {
      this.refuse(row.cell, say('refused.notPassed', { event }));
      if (!this.#start.certified || this.certificate?.state === 'valid') return;
    }
    if (this.#send(event, row)) return;
    this.refuse(row.cell, whyRefusedAfterVerdict(event, row, this));
    // An ending that lacks its ground is an error, and ends the certificate all the same.
    if (kindOf(row) === 'ending') this.#send(event, { ...row, note: event });
  }

  #send(event: EventName, { date, by, note, cell }: LogRow): boolean {
    const machine = machineOf(event);
    if (machine === 'certificate' && (this.certificate?.state ?? 'unissued') === 'unissued') this.#startCertificate();
    const run = (machine === 'certificate' && this.certificate) || this.report;
    const { outline } = this.#dossier;
    const item = event === '变更确认' && outline && namesOf(outline).specification.find(note);
    this.passTime(date);
    const from = run.state;
    if (!run.send({ type: event, date, note: item ? item.name : note } as ReportEvent & CertificateEvent)) return false;
    const { guard } = run.snapshot.context;
    this.steps.push({ date, event, by, note, cell, machine, from, to: run.state, guard, outcome: null });
    return true;
  }

  #startCertificate(): void {
    const { facts, certified } = this.#start;
    const { model, producer, address } = facts.product;
    const published = certified || this.report.state === 'published';
    const years = TERM_YEARS[facts.outline.kind];
    this.certificate = new Run(certificateMachine, { published, years, model, producer, address });
  }
}

/**
 * Replays the rows from 出具报告 onwards without judging any table. A row that is refused is reported and passed over,
 * so that no mistake above an ending can hold it back.
 */
export function replayLife(dossier: Dossier, rows: readonly LogRow[], start: LifeStart, asOf: Day): Life {
  const life = new LifeReplay(dossier, start);
  const { outline } = dossier;
  const changes = dossier.changes.filter(({ date }) => date <= asOf).sort((a, b) => a.date.localeCompare(b.date));
  const sendChanges = (due: (date: Day) => boolean): void => {
    for (let next = changes[0]; outline && next && due(next.date); changes.shift(), next = changes[0]) {
      const { date } = next;
      life.passTime(date);
      const change = judgeChange(next, dossier, outline);
      if (!life.certificate?.send({ type: '产品变更', date, note: '', change }))
        life.refuse(next.cell, say('refused.change', { date }));
    }
  };

  for (const [index, row] of rows.entries()) {
    const above = rows[index - 1];
    if (above && row.date < above.date)
      life.refuse(row.cell, say('refused.backwards', { date: row.date, above: above.date }));
    if (row.date > asOf) continue;
    sendChanges((date) => date < row.date || (date === row.date && life.certificate?.state === 'valid'));
    life.take(row);
  }
  sendChanges(() => true);
  life.passTime(asOf);

  const { covered, certificateInterpretations } = start.facts;
  const replayed = { lifecycle: life, steps: life.steps };
  const models = covered.filter(({ outcome }) => outcome === 'pass').map(({ model }) => model);
  return {
    timeline: life.steps,
    report: reportOf(replayed),
    certificate: certificateOf(replayed, models, certificateInterpretations),
    changes: life.certificate?.snapshot.context.changes ?? [],
    problems: life.problems,
  };
}
