import { assign, setup } from 'xstate';
import type { StageOutcome } from '../findings/appraisal.ts';
import type { Day } from '../calendar/day.ts';
import { type Kind, type Stage, STAGES } from '../outline/outline.ts';
import { STAGE_NAMES, stageNamed } from '../outline/vocabulary.ts';
import { by, type Decided } from './decided.ts';

/** What the guards ask of the records. */
export interface Evidence {
  outcome(stage: Stage, day: Day, backupSince: Day | null): Exclude<StageOutcome, 'pending'>;
  inEffect(day: Day): boolean;
  hasBackup: boolean;
}

export interface AppraisalContext extends Decided {
  evidence: Evidence;
  stages: readonly Stage[];
  /** Each stage's last event, and what came of it. */
  judged: Partial<Record<Stage, { outcome: StageOutcome; date: Day }>>;
  backupSince: Day | null;
}

export interface AppraisalEvent {
  type: (typeof STAGE_NAMES)[Stage] | '申请' | '启用备用样机' | '综合判定' | '终止';
  date: Day;
}

interface Moment {
  context: AppraisalContext;
  event: AppraisalEvent;
}

/** These two can only pass or be incomplete, and hold for the backup sample too. */
const PREREQUISITES: readonly Stage[] = ['materials', 'sampling'];

function outcome({ context, event }: Moment): StageOutcome {
  const stage = stageNamed(event.type);
  return stage ? context.evidence.outcome(stage, event.date, context.backupSince) : 'pending';
}

function someStageFailed({ context }: Pick<Moment, 'context'>): boolean {
  return context.stages.some((stage) => context.judged[stage]?.outcome === 'fail');
}

function innovationStands({ context }: Moment): boolean {
  return context.judged.innovation?.outcome === 'pass';
}

const parts = setup({
  types: { context: {} as AppraisalContext, events: {} as AppraisalEvent, input: {} as Evidence },
  guards: {
    outlineInEffect: ({ context, event }) => context.evidence.inEffect(event.date),
    stagePasses: (moment) => outcome(moment) === 'pass',
    stageFails: (moment) => outcome(moment) === 'fail',
    stageIncomplete: (moment) => outcome(moment) === 'incomplete',
    passesInnovationStands: (moment) => innovationStands(moment) && outcome(moment) === 'pass',
    failsInnovationStands: (moment) => innovationStands(moment) && outcome(moment) === 'fail',
    backupAllowed: ({ context }) => context.evidence.hasBackup && !context.backupSince && !someStageFailed({ context }),
    allStagesPassed: ({ context }) => context.stages.every((stage) => context.judged[stage]?.outcome === 'pass'),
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
const BACKUP = { 启用备用样机: by('backupAllowed', 'consistency', 'takeBackup') };

/** A failed stage lets the later ones go on, and an incomplete one waits to be logged again. */
function stageState(stage: Stage, later: readonly string[]): StateConfig {
  const [next, afterNext] = later;
  const waits = by('stageIncomplete', undefined, 'record');
  const passes = by('stagePasses', next, 'record');
  if (PREREQUISITES.includes(stage)) return { on: { [STAGE_NAMES[stage]]: [passes, waits], ...TERMINATE } };
  const skips =
    next === 'innovation'
      ? [by('passesInnovationStands', afterNext, 'record'), by('failsInnovationStands', afterNext, 'record')]
      : [];
  return {
    on: {
      [STAGE_NAMES[stage]]: [...skips, passes, by('stageFails', next, 'record'), waits],
      // Consistency is the first stage that can fail, so no verdict can come before it is over.
      ...(stage !== 'consistency' && { 综合判定: by('someStageFailed', 'failed') }),
      ...BACKUP,
      ...TERMINATE,
    },
  };
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- XState infers a type of many parameters.
function machineFor(kind: Kind) {
  const stages = STAGES[kind];
  const order = [...stages, 'verdict'];
  return parts.createMachine({
    id: kind,
    initial: 'unopened',
    context: ({ input }) => ({ evidence: input, stages, judged: {}, backupSince: null, guard: null }),
    states: {
      unopened: { on: { 申请: by('outlineInEffect', 'materials') } },
      ...Object.fromEntries(stages.map((stage, index) => [stage, stageState(stage, order.slice(index + 1))])),
      verdict: {
        on: { 综合判定: [by('allStagesPassed', 'passed'), by('someStageFailed', 'failed')], ...BACKUP, ...TERMINATE },
      },
      passed: { type: 'final' },
      failed: { type: 'final' },
      terminated: { type: 'final' },
    },
  });
}

export const appraisalMachines = { 专项: machineFor('专项'), 推广: machineFor('推广') };
