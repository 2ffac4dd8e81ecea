import type { EventName } from '../results/appraisal.ts';
import type { LogRow } from '../../records/dossier/dossier.ts';
import { type Message, say } from '../../base/messages/message.ts';
import { showPlaces } from '../../base/messages/places.ts';
import type { Stage } from '../../records/outline/outline.ts';
import { STAGE_NAMES, stageNamed } from '../../records/outline/vocabulary.ts';
import { stagesAffected } from './appraisal.ts';
import { parseReissue } from './certificate.ts';
import { registrableFrom, TIME_LIMITS } from './law.ts';
import { editionOn, type Lifecycle, machineOf } from './appraisal-run.ts';

// The machines have already said no. This only finds the words for why.

function ofApplication({ date }: LogRow, { examiner: { dossier, outline } }: Lifecycle): Message {
  const { successor } = dossier;
  if (editionOn(dossier, date) === 'early' || !successor)
    return say('refused.notInEffect', { effective: outline.info.effective ?? '' });
  return say('refused.replaced', {
    successor: successor.info.number ?? successor.info.id,
    effective: successor.info.effective ?? '',
  });
}

/** Every stage has passed, so it is rows dated after one of them that stand in the way. */
function ofVerdict({ date }: LogRow, { appraisal, examiner }: Lifecycle): Message {
  const { context } = appraisal.snapshot;
  const [stage = 'consistency'] = stagesAffected('changed', context, date);
  const judgedOn = context.judged[stage]?.date ?? date;
  const rows = showPlaces(examiner.lateCells(stage, judgedOn, date));
  return say('refused.lateRows', { rows, event: STAGE_NAMES[stage], judgedOn });
}

function ofAppraisal(event: EventName, row: LogRow, lifecycle: Lifecycle): Message {
  const { state } = lifecycle;
  const { judged, stages, backupSince, evidence } = lifecycle.appraisal.snapshot.context;
  if (lifecycle.appraisal.state === 'unopened')
    return event === '申请' ? ofApplication(row, lifecycle) : say('refused.before', { event, first: '申请' });
  if (event === '申请') return say('refused.twice', { event });
  if (state === 'passed' || state === 'failed' || state === 'terminated')
    return say('refused.over', { event, state: say(`state.${state}`) });
  if (event === '启用备用样机') {
    if (backupSince) return say('refused.twice', { event });
    if (state === 'materials' || state === 'sampling')
      return say('refused.before', { event, first: STAGE_NAMES.sampling });
    if (!evidence.hasBackup) return say('refused.noBackup');
    const failure = lifecycle.examiner.firstSampleFailure(row.date);
    if (!failure || stages.some((stage) => judged[stage]?.outcome === 'fail')) return say('refused.backupAfterFailure');
    return say('refused.backupHidesFailure', { item: failure.item, observed: failure.observed ?? '' });
  }
  if (event === '综合判定' && state === 'verdict') return ofVerdict(row, lifecycle);
  const stage = stageNamed(event);
  if (stage && !stages.includes(stage))
    return say('refused.foreignStage', { event, kind: lifecycle.examiner.outline.info.kind });
  const earlier = stage && judged[stage];
  if (earlier)
    return say('refused.stageDone', { event, date: earlier.date, outcome: say(`outcome.${earlier.outcome}`) });
  const first = STAGE_NAMES[state as Stage];
  return judged[state as Stage] ? say('refused.incomplete', { event, first }) : say('refused.before', { event, first });
}

type AfterVerdict = Pick<Lifecycle, 'state' | 'verdict' | 'report' | 'certificate'>;

function ofRetest({ report }: AfterVerdict): Message {
  const context = report?.snapshot.context;
  if (context?.isRetest || context?.retestRequestedOn) return say('refused.secondRetest');
  if (!context?.deliveredOn) return say('refused.before', { event: '申请复验', first: '送达报告' });
  const { due } = context.calendar.workingDaysAfter(context.deliveredOn, TIME_LIMITS.retest.workingDays);
  return say('refused.lateRetest', { due });
}

function ofReport(event: EventName, lifecycle: AfterVerdict): Message {
  if (lifecycle.state === 'terminated') return say('refused.over', { event, state: say('state.terminated') });
  if (!lifecycle.verdict) return say('refused.before', { event, first: '综合判定' });
  if (event === '公布' && lifecycle.verdict === 'fail') return say('refused.notPassed', { event });
  if (lifecycle.report?.state === 'unissued') {
    return event === '出具报告'
      ? say('refused.noNumber', { event })
      : say('refused.before', { event, first: '出具报告' });
  }
  if (event === '更正报告') return say('refused.noGround', { event });
  return event === '申请复验' ? ofRetest(lifecycle) : say('refused.twice', { event });
}

function ofCertificate(event: EventName, { note }: LogRow, lifecycle: AfterVerdict): Message {
  const { value: state = 'unissued', context } = lifecycle.certificate?.snapshot ?? {};
  if (state === 'unissued' || !context) {
    if (lifecycle.verdict === 'fail') return say('refused.notPassed', { event });
    if (event !== '发证') return say('refused.before', { event, first: '发证' });
    return context?.published
      ? say('refused.noNumber', { event })
      : say('refused.before', { event, first: lifecycle.verdict ? '公布' : '综合判定' });
  }
  if (event === '发证') return say('refused.twice', { event });
  const ending = event === '撤销' || event === '注销';
  if (ending && !context.ended) return say('refused.noGround', { event });
  if (state !== 'valid') return say('refused.notValid', { event, status: say(`certificate.${state}`) });
  if (event === '注册')
    return say('refused.registration', { from: registrableFrom(context.validUntil), until: context.validUntil });
  if (event !== '换证') return say('refused.nothingToConfirm', { item: note });
  const model = parseReissue(note)?.model;
  return model ? say('refused.otherModel', { model }) : say('refused.holder');
}

export function whyRefusedAfterVerdict(event: EventName, row: LogRow, lifecycle: AfterVerdict): Message {
  return machineOf(event) === 'report' ? ofReport(event, lifecycle) : ofCertificate(event, row, lifecycle);
}

export function whyRefused(event: EventName, row: LogRow, lifecycle: Lifecycle): Message {
  return machineOf(event) === 'appraisal'
    ? ofAppraisal(event, row, lifecycle)
    : whyRefusedAfterVerdict(event, row, lifecycle);
}
