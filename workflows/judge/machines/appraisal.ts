import { assign, setup } from 'xstate';
import type { Day } from '../../base/calendar/day.ts';
import type { EventWith } from '../../records/dossier/index.ts';
import { type Kind, type Stage, STAGE_NAMES, stageNamed, STAGES } from '../../records/outline/index.ts';
import type { StageOutcome } from '../results/index.ts';
import { by, type Decided } from './decided.ts';

/** What the guards ask of the records. */
export interface RecordQueries {
  outcome(stage: Stage, day: Day, backupSince: Day | null): Exclude<StageOutcome, 'pending'>;
  /** What the rows dated between a stage's event and the verdict do to its outcome. */
  afterwards(stage: Stage, day: Day, backupSince: Day | null, until: Day): 'same' | 'vetoed' | 'changed';
  firstSampleFails(day: Day): boolean;
  /** The stage's event of that day left a covered model incomplete. */
  coveredModelWaits(stage: Stage, day: Day): boolean;
  inEffect(day: Day): boolean;
  hasBackup: boolean;
}

export interface AppraisalContext extends Decided {
  evidence: RecordQueries;
  stages: readonly Stage[];
  /** This holds what came of each stage's last event. `until` is the day of the verdict, if a later veto failed it. */
  judged: Partial<Record<Stage, { outcome: StageOutcome; date: Day; until?: Day }>>;
  backupSince: Day | null;
}

export interface AppraisalEvent {
  type: EventWith<{ machine: 'appraisal' }>;
  date: Day;
  note?: string;
}

interface Moment {
  context: AppraisalContext;
  event: AppraisalEvent;
}

/** These two can only pass or be incomplete, and hold for the backup sample too. */
const PREREQUISITES: readonly Stage[] = ['materials', 'sampling'];
const PARALLEL: readonly Stage[] = ['applicability', 'reliability'];

function outcome({ context, event }: Moment): StageOutcome {
  const stage = stageNamed(event.type);
  return stage ? context.evidence.outcome(stage, event.date, context.backupSince) : 'pending';
}

function someStageFailed({ context }: Pick<Moment, 'context'>): boolean {
  return context.stages.some((stage) => context.judged[stage]?.outcome === 'fail');
}

/** The stages, not failed so far, on which rows dated after their event have this effect by the day of the verdict. */
export function stagesAffected(effect: 'vetoed' | 'changed', context: AppraisalContext, until: Day): Stage[] {
  return context.stages.filter((stage) => {
    const judged = context.judged[stage];
    if (!judged || judged.outcome === 'fail') return false;
    return context.evidence.afterwards(stage, judged.date, context.backupSince, until) === effect;
  });
}

function innovationStands({ context }: Moment): boolean {
  return context.judged.innovation?.outcome === 'pass';
}

const parts = setup({
  types: { context: {} as AppraisalContext, events: {} as AppraisalEvent, input: {} as RecordQueries },
  guards: {
    reasonGiven: ({ event }) => Boolean(event.note),
    outlineInEffect: ({ context, event }) => context.evidence.inEffect(event.date),
    stagePasses: (moment) => outcome(moment) === 'pass',
    stageFails: (moment) => outcome(moment) === 'fail',
    stageIncomplete: (moment) => outcome(moment) === 'incomplete',
    passesInnovationStands: (moment) => innovationStands(moment) && outcome(moment) === 'pass',
    failsInnovationStands: (moment) => innovationStands(moment) && outcome(moment) === 'fail',
    backupAllowed: ({ context, event }) =>
      context.evidence.hasBackup &&
      !context.backupSince &&
      !someStageFailed({ context }) &&
      !context.evidence.firstSampleFails(event.date),
    coveredModelWaits: ({ context, event }) => {
      const stage = stageNamed(event.type);
      const judged = stage && context.judged[stage];
      return Boolean(judged && context.evidence.coveredModelWaits(stage, judged.date));
    },
    vetoOnRecord: ({ context, event }) => stagesAffected('vetoed', context, event.date).length > 0,
    allStagesPassed: ({ context, event }) =>
      context.stages.every((stage) => context.judged[stage]?.outcome === 'pass') &&
      !stagesAffected('changed', context, event.date).length,
    someStageFailed,
  },
  actions: {
    decided: assign((_, decided: Decided) => decided),
    record: assign((moment) => {
      const stage = stageNamed(moment.event.type);
      return {
        judged: {
          ...moment.context.judged,
          ...(stage && { [stage]: { outcome: outcome(moment), date: moment.event.date } }),
        },
      };
    }),
    recordVeto: assign(({ context, event }) => {
      const judged = { ...context.judged };
      for (const stage of stagesAffected('vetoed', context, event.date))
        judged[stage] = { outcome: 'fail', date: judged[stage]?.date ?? event.date, until: event.date };
      return { judged };
    }),
    takeBackup: assign(({ context: { judged }, event }) => ({
      backupSince: event.date,
      judged: {
        materials: judged.materials,
        sampling: judged.sampling,
        ...(judged.innovation?.outcome === 'pass' && { innovation: judged.innovation }),
      },
    })),
  },
});

type StateConfig = Parameters<typeof parts.createStateConfig>[0];

const TERMINATE = { 终止: { target: 'terminated', actions: { type: 'decided', params: { guard: null } } } } as const;
const ON_APPLYING = { 补正: by('reasonGiven'), 不予受理: by('reasonGiven', 'terminated') };
const FAILS = [by('vetoOnRecord', 'failed', 'recordVeto'), by('someStageFailed', 'failed')];
const BACKUP = { 启用备用样机: by('backupAllowed', 'consistency', 'takeBackup') };

/** Consistency is the first stage that can fail, so a verdict can come in any state after it. */
const AFTER_CONSISTENCY = { 综合判定: FAILS, ...BACKUP, ...TERMINATE };

/** A failed stage lets the later ones go on, and an incomplete one waits to be logged again. */
function outcomes(
  next: string | undefined,
): ReturnType<typeof by<'stagePasses' | 'stageFails' | 'stageIncomplete', 'record'>>[] {
  return [
    by('stagePasses', next, 'record'),
    by('stageFails', next, 'record'),
    by('stageIncomplete', undefined, 'record'),
  ];
}

function stageState(stage: Stage, [next, afterNext]: readonly string[]): StateConfig {
  const event = STAGE_NAMES[stage];
  if (PREREQUISITES.includes(stage))
    return {
      on: {
        [event]: outcomes(next).filter(({ guard }) => guard !== 'stageFails'),
        ...(stage === 'materials' && ON_APPLYING),
        ...TERMINATE,
      },
    };
  if (stage !== 'consistency') return { on: { [event]: outcomes(next), ...AFTER_CONSISTENCY } };
  const skips =
    next === 'innovation'
      ? [by('passesInnovationStands', afterNext, 'record'), by('failsInnovationStands', afterNext, 'record')]
      : [];
  return { on: { [event]: [...skips, ...outcomes(next)], ...BACKUP, ...TERMINATE } };
}

/** The field test and the run may go together, so either stage may be logged first. The verdict waits for both. */
function parallelState(stages: readonly Stage[]): StateConfig {
  const region = (stage: Stage): StateConfig => ({
    initial: 'open',
    states: { open: { on: { [STAGE_NAMES[stage]]: outcomes('judged') } }, judged: { type: 'final' } },
  });
  return {
    type: 'parallel',
    states: Object.fromEntries(stages.map((stage) => [stage, region(stage)])),
    on: AFTER_CONSISTENCY,
    onDone: 'verdict',
  };
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- XState infers a type of many parameters.
function machineFor(kind: Kind) {
  const stages = STAGES[kind];
  const inTurn = stages.filter((stage) => !PARALLEL.includes(stage));
  const together = stages.filter((stage) => PARALLEL.includes(stage));
  const order = [...inTurn, ...(together.length ? ['evaluation'] : []), 'verdict'];
  return parts.createMachine({
    id: kind,
    initial: 'unopened',
    context: ({ input }) => ({ evidence: input, stages, judged: {}, backupSince: null, guard: null }),
    // A covered model may need one of its stages again after the main model has moved on.
    on: Object.fromEntries(
      stages.filter((stage) => stage !== 'innovation').map((stage) => [STAGE_NAMES[stage], by('coveredModelWaits')]),
    ),
    states: {
      unopened: { on: { 申请: by('outlineInEffect', 'materials') } },
      ...Object.fromEntries(inTurn.map((stage, index) => [stage, stageState(stage, order.slice(index + 1))])),
      ...(together.length > 0 && { evaluation: parallelState(together) }),
      verdict: {
        on: { 综合判定: [...FAILS, by('allStagesPassed', 'passed')], ...BACKUP, ...TERMINATE },
      },
      passed: { type: 'final' },
      failed: { type: 'final' },
      terminated: { type: 'final' },
    },
  });
}

export const appraisalMachines = { 专项: machineFor('专项'), 推广: machineFor('推广') };
