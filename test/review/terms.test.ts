import { expect, test } from 'vitest';
import { appraisalMachines } from '../../workflows/judge/machines/appraisal.ts';
import { certificateMachine } from '../../workflows/judge/machines/certificate.ts';
import { reportMachine } from '../../workflows/judge/machines/report.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { statechart } from '../../workflows/station/review/statechart.ts';
import { termFor } from '../../workflows/station/review/terms.ts';

const machines = [...Object.values(appraisalMachines), reportMachine, certificateMachine];

test.each(machines)('every state, event and guard of $id has words in both languages', (machine) => {
  const names = {
    state: statechart(machine).nodes.map(({ state }) => state),
    event: machine.events.filter((event) => !event.startsWith('xstate.')),
    guard: Object.keys(machine.implementations.guards),
  };
  for (const kind of ['state', 'event', 'guard'] as const) {
    expect(names[kind].length).toBeGreaterThan(2);
    for (const name of names[kind]) {
      const term = termFor(kind, name);
      expect(term, `The catalogues lack ${kind}.${name}`).not.toBeTypeOf('string');
      expect(render(term, 'zh')).toMatch(/\p{Script=Han}/u);
      expect(render(term, 'en')).toMatch(/^[A-Z]/);
    }
  }
});

test.each(machines)('the rules of $id show every guard that it has', (machine) => {
  const shown = new Set(
    Object.keys(machine.states).flatMap((region) => statechart(machine, region).transitions.map(({ guard }) => guard)),
  );
  // Only a machine with an innovation stage can pass over it.
  const unused = (name: string) => !('innovation' in machine.states) && /Innovation/.test(name);
  expect(Object.keys(machine.implementations.guards).filter((name) => !shown.has(name) && !unused(name))).toEqual([]);
});
