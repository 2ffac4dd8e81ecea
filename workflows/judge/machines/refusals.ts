import type { Day } from '../../base/calendar/day.ts';
import { type Message, say, showPlaces, type Text } from '../../base/messages/index.ts';
import { type EventName, isEnding, type LogRow, parseReissue, ruleOf } from '../../records/dossier/index.ts';
import { type Stage, STAGE_NAMES, stageNamed } from '../../records/outline/index.ts';
import { needsAttention, type State } from '../results/index.ts';
import { type AppraisalRun, editionOn } from './appraisal-run.ts';
import { stagesAffected } from './appraisal.ts';
import type { certificateMachine } from './certificate.ts';
import { registrableFrom, TIME_LIMITS } from './law.ts';
import type { reportMachine } from './report.ts';
import type { Run } from './run.ts';

// The machines have already said no. This only finds the words for why.

function ofApplication({ date }: LogRow, { examiner: { dossier, outline } }: AppraisalRun): Message {
  const { successor } = dossier;
  if (editionOn(dossier, date) === 'early' || !successor)
    return say('refused.notInEffect', { effective: outline.info.effective ?? '' });
  return say('refused.replaced', {
    successor: successor.info.number ?? successor.info.id,
    effective: successor.info.effective ?? '',
  });
}

/** Every stage has passed, so it is rows dated after one of them that stand in the way. */
function ofVerdict({ date }: LogRow, { context, examiner }: AppraisalRun): Message {
  const [stage = 'consistency'] = stagesAffected('changed', context, date);
  const judgedOn = context.judged[stage]?.date ?? date;
  const rows = showPlaces(examiner.lateCells(stage, judgedOn, date));
  return say('refused.lateRows', { rows, event: STAGE_NAMES[stage], judgedOn });
}

function ofAppraisal(event: EventName, row: LogRow, tests: AppraisalRun): Message {
  const state = tests.progress;
  const { judged, stages, backupSince, evidence } = tests.context;
  if (tests.state === 'unopened')
    return event === '申请' ? ofApplication(row, tests) : say('refused.before', { event, first: '申请' });
  if (event === '申请') return say('refused.twice', { event });
  if (ruleOf(event).note) return say(state === 'materials' ? 'refused.noGround' : 'refused.accepted', { event });
  if (event === '启用备用样机') {
    if (backupSince) return say('refused.twice', { event });
    if (state === 'materials' || state === 'sampling')
      return say('refused.before', { event, first: STAGE_NAMES.sampling });
    if (!evidence.hasBackup) return say('refused.noBackup');
    const failure = tests.examiner.firstSampleFailure(row.date);
    if (!failure || stages.some((stage) => judged[stage]?.outcome === 'fail')) return say('refused.backupAfterFailure');
    return say('refused.backupHidesFailure', { item: failure.item, observed: failure.observed ?? '' });
  }
  if (event === '综合判定' && state === 'verdict') return ofVerdict(row, tests);
  const stage = stageNamed(event);
  if (stage && !stages.includes(stage))
    return say('refused.foreignStage', { event, kind: tests.examiner.outline.info.kind });
  const earlier = stage && judged[stage];
  if (earlier)
    return say('refused.stageDone', { event, date: earlier.date, outcome: say(`outcome.${earlier.outcome}`) });
  const first = STAGE_NAMES[state as Stage];
  const waiting = judged[state as Stage];
  if (!waiting) return say('refused.before', { event, first });
  // What makes a test not valid comes first among its findings, and is what must be put right first.
  const { findings } = tests.examiner.judge(state as Stage, waiting.date, backupSince);
  const { item = '', notes = [] } =
    findings.find((each) => needsAttention(each) && each.outcome === 'incomplete') ?? {};
  const [note = ''] = notes;
  // A miss says only by how much, so it needs the name of what missed.
  const isMiss = typeof note !== 'string' && !note.key.startsWith('lack.');
  const lack = isMiss ? say('observed.ofItem', { name: item, notes: note }) : note;
  return say('refused.incomplete', { event, first, lack });
}

/** Where a dossier's three machines have got to. */
interface Machines {
  tests: AppraisalRun | null;
  progress: State;
  verdict: 'pass' | 'fail' | null;
  report: Run<typeof reportMachine> | null;
  certificate: Run<typeof certificateMachine> | null;
  unmetTests(item: string, day: Day): Text[];
  unmetByModels(row: LogRow): Text[];
  barTo(row: LogRow): Message | null;
}

function ofRetest({ report }: Machines): Message {
  const context = report?.context;
  if (context?.isRetest || context?.retestRequestedOn) return say('refused.secondRetest');
  if (!context?.deliveredOn) return say('refused.before', { event: '申请复验', first: '送达报告' });
  const { due } = context.calendar.workingDaysAfter(context.deliveredOn, TIME_LIMITS.retest.workingDays);
  return say('refused.lateRetest', { due });
}

/** Names the step of the review that this event still waits for. */
function ofUnapproved(event: EventName, { report }: Machines): Message {
  if (report?.context.isUndone) return say('refused.undone', { event });
  return say('refused.before', { event, first: report?.stateFor('review') === 'reviewed' ? '批准' : '审核' });
}

function ofReview(event: EventName, row: LogRow, machines: Machines): Message {
  const [bar, state] = [machines.barTo(row), machines.report?.stateFor('review')];
  if (bar) return bar;
  if (event === '退回') return say('refused.noGround', { event });
  if (state === 'approved') return say('refused.twice', { event });
  return state === 'reviewed' ? say('refused.samePerson', { name: row.by }) : ofUnapproved(event, machines);
}

function ofReport(event: EventName, row: LogRow, machines: Machines): Message {
  const { note } = row;
  if (machines.progress === 'terminated') return say('refused.over', { event, state: say('state.terminated') });
  if (!machines.verdict) return say('refused.before', { event, first: '综合判定' });
  if (ruleOf(event).posts) return ofReview(event, row, machines);
  if (note && event === (machines.report?.state === 'unissued' ? '出具报告' : '更正报告'))
    return ofUnapproved(event, machines);

  if (machines.report?.state === 'unissued') {
    return event === '出具报告'
      ? say('refused.noNumber', { event })
      : say('refused.before', { event, first: '出具报告' });
  }
  if (event !== '出具报告' && ruleOf(event).note && !note) return say('refused.noGround', { event });
  return event === '申请复验' ? ofRetest(machines) : say('refused.twice', { event });
}

function ofCertificate(event: EventName, row: LogRow, machines: Machines): Message {
  const { note, date } = row;
  const { value: state = 'unissued', context } = machines.certificate?.snapshot ?? {};
  if (state === 'unissued' || !context) {
    if (machines.progress === 'terminated') return say('refused.over', { event, state: say('state.terminated') });
    if (machines.verdict === 'fail') return say('refused.notPassed', { event });
    if (event !== '发证') return say('refused.before', { event, first: '发证' });
    return context?.published
      ? say('refused.noNumber', { event })
      : say('refused.before', { event, first: machines.verdict ? '公布' : '综合判定' });
  }
  if (event === '发证') return say('refused.twice', { event });
  if (isEnding(event) && !context.ended) return say('refused.noGround', { event });
  if (event === '恢复') return context.ended ? say('refused.noGround', { event }) : say('refused.notEnded');
  if (state !== 'valid') return say('refused.notValid', { event, status: say(`certificate.${state}`) });
  if (event === '注册')
    return say('refused.registration', { from: registrableFrom(context.validUntil), until: context.validUntil });
  if (event === '整改') return say('refused.nothingToMend');
  if (event !== '换证') {
    const unmet = machines.unmetTests(note, date);
    return unmet.length
      ? say('refused.untestedChange', { item: note, unmet })
      : say('refused.nothingToConfirm', { item: note });
  }
  const unmet = machines.unmetByModels(row);
  if (unmet.length > 0) return say('refused.uncovered', { unmet });
  const model = parseReissue(note)?.model;
  return model ? say('refused.otherModel', { model }) : say('refused.holder');
}

export function whyRefused(event: EventName, row: LogRow, machines: Machines): Message {
  const { machine } = ruleOf(event);
  if (machine !== 'appraisal') return (machine === 'report' ? ofReport : ofCertificate)(event, row, machines);
  const { tests, progress } = machines;
  const isOver = progress === 'passed' || progress === 'failed' || progress === 'terminated';
  if (tests && (!isOver || (event === '申请' && tests.progress === progress))) return ofAppraisal(event, row, tests);
  return say('refused.over', { event, state: say(`state.${progress}`) });
}
