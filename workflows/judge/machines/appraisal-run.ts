import type { EventName, State, Step } from '../results/appraisal.ts';
import type { ProductChange } from '../results/certificate.ts';
import type { Day } from '../../base/calendar/day.ts';
import { coveredFindings, isOpen } from '../checks/covered.ts';
import type { Examiner } from '../checks/examiner.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { type AppraisalEvent, appraisalMachines } from './appraisal.ts';
import { type CertificateEvent, certificateMachine } from './certificate.ts';
import { TERM_YEARS } from './law.ts';
import { type ReportEvent, reportMachine } from './report.ts';
import { Run } from './run.ts';

const REPORT_EVENTS: readonly string[] = [
  '出具报告',
  '更正报告',
  '送达报告',
  '申请复验',
  '公布',
] satisfies ReportEvent['type'][];
const CERTIFICATE_EVENTS: readonly string[] = [
  '发证',
  '换证',
  '变更确认',
  '注册',
  '撤销',
  '注销',
] satisfies CertificateEvent['type'][];

export function machineOf(event: EventName): Step['machine'] {
  return REPORT_EVENTS.includes(event) ? 'report' : CERTIFICATE_EVENTS.includes(event) ? 'certificate' : 'appraisal';
}

/** An edition takes applications from its own first day until its successor's. */
export function editionOn({ outline, successor }: Dossier, day: Day): 'early' | 'current' | 'replaced' {
  if (day < (outline?.info.effective ?? '')) return 'early';
  return successor?.info.effective && day >= successor.info.effective ? 'replaced' : 'current';
}

type Moved = Pick<Step, 'machine' | 'from' | 'to' | 'guard'>;

/** A dossier's three machines. Each of the later two starts from what the one before it has reached. */
export class Lifecycle {
  readonly examiner: Examiner;
  readonly appraisal: Run<(typeof appraisalMachines)['专项']>;
  report: Run<typeof reportMachine> | null = null;
  certificate: Run<typeof certificateMachine> | null = null;

  constructor(examiner: Examiner) {
    const { dossier, outline } = examiner;
    this.examiner = examiner;
    this.appraisal = new Run(appraisalMachines[outline.info.kind], {
      outcome: (stage, day, backupSince) => examiner.judge(stage, day, backupSince).outcome,
      afterwards: (...moment) => examiner.afterwards(...moment),
      firstSampleFails: (day) => examiner.firstSampleFailure(day) !== undefined,
      coveredModelWaits: (stage, day) =>
        dossier.application.covered.some((model) => isOpen(coveredFindings(examiner, model, stage, day))),
      inEffect: (day) => editionOn(dossier, day) === 'current',
      hasBackup: dossier.samples.some(({ use }) => use === '备用'),
    });
  }

  /** Before 申请 there is nothing but the materials to gather. */
  get state(): State {
    return this.appraisal.state === 'unopened' ? 'materials' : (this.appraisal.state as State);
  }

  get verdict(): 'pass' | 'fail' | null {
    return this.state === 'passed' ? 'pass' : this.state === 'failed' ? 'fail' : null;
  }

  private item(name: string): string {
    return this.examiner.dossier.application.items.get(name)?.value ?? '';
  }

  private runOf(
    machine: Step['machine'],
  ): Run<typeof reportMachine> | Run<typeof certificateMachine> | Lifecycle['appraisal'] {
    if (machine === 'appraisal') return this.appraisal;
    if (machine === 'report')
      return (this.report ??= new Run(reportMachine, {
        verdict: this.verdict,
        isRetest: this.item('原项目编号') !== '',
        calendar: this.examiner.dossier.calendar,
      }));
    return (this.certificate ??= new Run(certificateMachine, {
      published: this.report?.state === 'published',
      years: TERM_YEARS[this.examiner.outline.info.kind],
      model: this.item('产品型号'),
      producer: this.item('生产者'),
      address: this.item('注册地址'),
    }));
  }

  /** Null when the event's machine cannot take it. */
  send(type: EventName, date: Day, note: string): Moved | null {
    const machine = machineOf(type);
    const run = this.runOf(machine);
    this.passTime(date);
    const from = run.state;
    const taken = run.send({ type, date, note } as AppraisalEvent & ReportEvent & CertificateEvent);
    return taken ? { machine, from, to: run.state, guard: run.snapshot.context.guard } : null;
  }

  change(change: ProductChange): boolean {
    this.passTime(change.date);
    return this.certificate?.send({ type: '产品变更', date: change.date, note: '', change }) ?? false;
  }

  passTime(date: Day): void {
    this.certificate?.send({ type: '到期', date, note: '' });
  }
}
