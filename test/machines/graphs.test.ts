import { describe, expect, test } from 'vitest';
import type { AnyStateMachine } from 'xstate';
import { adjacencyMapToArray, getAdjacencyMap, getShortestPaths } from 'xstate/graph';
import { Calendar } from '../../workflows/base/calendar/working-days.ts';
import { zh } from '../../workflows/base/messages/zh/index.ts';
import {
  type AppraisalEvent,
  appraisalMachines,
  type RecordQueries,
} from '../../workflows/judge/machines/appraisal.ts';
import { type CertificateEvent, certificateMachine } from '../../workflows/judge/machines/certificate.ts';
import { type ReportEvent, reportMachine } from '../../workflows/judge/machines/report.ts';
import { openStates } from '../../workflows/judge/machines/run.ts';
import { EVENT_NAMES, ruleOf } from '../../workflows/records/dossier/events.ts';
import { STAGES } from '../../workflows/records/outline/outline.ts';
import { STAGE_NAMES } from '../../workflows/records/outline/vocabulary.ts';
import { statechart } from '../../workflows/station/review/statechart.ts';

const OUTCOMES = ['pass', 'fail', 'incomplete'] as const;
const statesOf = (machine: AnyStateMachine, region?: string) =>
  statechart(machine, region)
    .nodes.map(({ state }) => state)
    .sort();
const distinct = (values: unknown[]) => [...new Set(values.map(String))].sort();

describe.each(['专项', '推广'] as const)('the %s machine', (kind) => {
  const machine = appraisalMachines[kind];
  // An event's date says what the records would show on it, so the search tries every outcome of every stage.
  const input: RecordQueries = {
    outcome: (_, day) => day as 'pass',
    afterwards: () => 'same',
    firstSampleFails: () => false,
    coveredModelWaits: () => false,
    inEffect: () => true,
    hasBackup: true,
  };
  const events: AppraisalEvent[] = [
    ...Object.values(STAGE_NAMES).flatMap((type) => OUTCOMES.map((date) => ({ type, date }))),
    ...(['申请', '启用备用样机', '综合判定', '终止'] as const).map((type) => ({ type, date: 'any' })),
  ];
  const serializeState = ({ value, context }: { value: unknown; context: { judged: object; backupSince: unknown } }) =>
    JSON.stringify([value, context.judged, context.backupSince]);
  const options = { input, events, serializeState, limit: 100_000 };
  const allEdges = () =>
    adjacencyMapToArray(getAdjacencyMap(machine, options)).filter(
      ({ state, event }) => state.status === 'active' && state.can(event),
    );

  test('reaches every state', () => {
    expect(distinct(getShortestPaths(machine, options).flatMap(({ state }) => openStates(state.value)))).toEqual(
      statesOf(machine),
    );
  });

  test('passes on no path unless every stage passed on the sample in use', () => {
    const edges = allEdges();
    // Each edge is held to what its event said, so this covers every path and not only the shortest.
    for (const { state, event, nextState } of edges) {
      for (const stage of STAGES[kind]) {
        if (nextState.context.judged[stage]?.outcome !== 'pass') continue;
        const earned = event.type === STAGE_NAMES[stage] && event.date === 'pass';
        const outlastsSample = ['materials', 'sampling', 'innovation'].includes(stage);
        const kept =
          state.context.judged[stage]?.outcome === 'pass' && (event.type !== '启用备用样机' || outlastsSample);
        expect(earned || kept).toBe(true);
      }
    }
    const passing = edges.filter(({ nextState }) => nextState.value === 'passed');
    expect(passing.length).toBeGreaterThan(1);
    for (const { state, event } of passing) {
      expect([event.type, ...STAGES[kind].map((stage) => state.context.judged[stage]?.outcome)]).toEqual([
        '综合判定',
        ...STAGES[kind].map(() => 'pass'),
      ]);
    }
  });

  test('never forgets a failure, and fails only on one', () => {
    const edges = allEdges();
    const failures = (snapshot: (typeof edges)[number]['state']) =>
      STAGES[kind].filter((stage) => snapshot.context.judged[stage]?.outcome === 'fail');
    for (const { state, nextState } of edges) {
      expect(failures(nextState)).toEqual(expect.arrayContaining(failures(state)));
      if (nextState.value === 'failed') expect(failures(nextState)).not.toEqual([]);
    }
  });

  test('stays where it is on an incomplete stage', () => {
    const waits = allEdges().filter(({ event }) => event.date === 'incomplete');
    expect(distinct(waits.flatMap(({ state }) => openStates(state.value)))).toEqual(distinct([...STAGES[kind]]));
    for (const { state, nextState } of waits) expect(nextState.value).toEqual(state.value);
  });

  test('can be terminated from every open state', () => {
    expect(
      distinct(
        allEdges()
          .filter(({ event }) => event.type === '终止')
          .flatMap(({ state }) => openStates(state.value)),
      ),
    ).toEqual(distinct([...STAGES[kind], 'verdict']));
  });
});

test.each(EVENT_NAMES)('%s is taken by the machine that the table of events names, and by no other', (event) => {
  const machines = {
    appraisal: Object.values(appraisalMachines),
    report: [reportMachine],
    certificate: [certificateMachine],
  };
  const taking = Object.entries(machines).filter(([, kinds]) =>
    kinds.some(({ events }) => (events as string[]).includes(event)),
  );
  expect(taking.map(([name]) => name)).toEqual([ruleOf(event).machine]);
});

test('only a pass is ever published', () => {
  const events = (verdict: ReportEvent['verdict']) =>
    (['出具报告', '送达报告', '申请复验', '公布'] as const).map((type): ReportEvent => ({
      type,
      date: '2025-06-03',
      note: 'N',
      verdict,
    }));
  const reached = (verdict: 'pass' | 'fail' | null) =>
    distinct(
      getShortestPaths(reportMachine, {
        input: { isRetest: false, calendar: new Calendar() },
        events: events(verdict),
      }).map(({ state }) => state.value.document),
    );
  expect([reached('pass'), reached('fail'), reached(null)]).toEqual([
    statesOf(reportMachine),
    ['issued', 'unissued'],
    ['unissued'],
  ]);
});

describe('the certificate machine', () => {
  const events = (['发证', '换证', '变更确认', '注册', '到期', '撤销', '注销'] as const).flatMap((type) =>
    ['2025-06-10', '2028-03-01', '2040-01-01'].map((date): CertificateEvent => ({ type, date, note: '生产者=示例' })),
  );
  const edgesFrom = (published: boolean) =>
    adjacencyMapToArray(
      getAdjacencyMap(certificateMachine, {
        input: { published, years: 3, producer: '', address: '' },
        events,
        serializeState: ({ value, context }) => `${value} ${context.validUntil}`,
      }),
    ).filter(({ state }) => state.status === 'active');

  test('reaches every state, and none without a published pass', () => {
    expect(distinct(edgesFrom(true).map(({ nextState }) => nextState.value))).toEqual(statesOf(certificateMachine));
    expect(distinct(edgesFrom(false).map(({ nextState }) => nextState.value))).toEqual(['unissued']);
  });

  test('is revoked only by 撤销, and made valid only by 发证', () => {
    const into = (value: string) =>
      distinct(
        edgesFrom(true)
          .filter(({ state, nextState }) => nextState.value === value && state.value !== value)
          .map(({ event }) => event.type),
      );
    expect([into('revoked'), into('valid')]).toEqual([['撤销'], ['发证']]);
  });
});

test('every state, event and guard has words for the audit trail', () => {
  const keys = [...Object.values(appraisalMachines), reportMachine, certificateMachine].flatMap(
    (machine: AnyStateMachine) => [
      ...Object.keys(machine.states)
        .flatMap((region) => statesOf(machine, region))
        .map((state) => `state.${state}`),
      ...machine.events.filter((event) => !event.startsWith('xstate.')).map((event) => `event.${event}`),
      ...Object.keys(machine.implementations.guards).map((guard) => `guard.${guard}`),
    ],
  );
  expect(keys.filter((key) => !(key in zh))).toEqual([]);
});
