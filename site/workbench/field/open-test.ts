// The test that is on the screen: what is stored of it, and what the library says of that.

import { type ActorRefFrom, assign, createActor, fromPromise, setup, waitFor } from 'xstate';
import type { Day } from '../../../workflows/base/calendar/day.ts';
import type { Notebook } from '../../../workflows/entry/field/notebook.ts';
import { type Progress, progressOf } from '../../../workflows/entry/field/progress.ts';
import type { Library } from '../../../workflows/records/outline/library.ts';
import { field } from '../../labels/field.ts';
import { readersDay } from '../../scripts/today.ts';
import { tell } from '../../ui/dialog.tsx';
import { wordsOf } from '../../ui/trouble.ts';
import { changeStored, readStored, type Stored } from './store.ts';

interface Change {
  change: (stored: Stored) => void;
  done: (stored: Stored | null) => void;
}

interface Context {
  library: Library;
  stored: Stored;
  progress: Progress;
  /** Changes are written in the order in which they were asked for, and all before the test is judged again. */
  waiting: Change[];
  isStale: boolean;
}

const dayOf = ({ day }: Stored): Day => day?.chosen ?? readersDay(null);

const testMachine = setup({
  types: {} as { context: Context; input: Context; events: ({ type: 'change' } & Change) | { type: 'look' } },
  actors: {
    write: fromPromise(async ({ input: { stored, waiting } }: { input: Context }) => {
      const [{ change, done }] = waiting as [Change];
      const written = await changeStored(stored.id, change).catch(() => null);
      if (!written) void tell(field.notSaved);
      done(written);
      return written ?? stored;
    }),
    // It reads the test again, with what other tabs have added.
    judge: fromPromise(async ({ input }: { input: Context }) => {
      const stored = (await readStored(input.stored.id)) ?? input.stored;
      return { stored, progress: await progressOf(stored.notebook, input.library, dayOf(stored)) };
    }),
  },
}).createMachine({
  context: ({ input }) => input,
  on: {
    change: { actions: assign({ waiting: ({ context, event }) => [...context.waiting, event] }) },
    look: { actions: assign({ isStale: true }) },
  },
  initial: 'settled',
  states: {
    settled: {
      always: [
        { guard: ({ context }) => context.waiting.length > 0, target: 'writing' },
        { guard: ({ context }) => context.isStale, target: 'judging' },
      ],
    },
    writing: {
      invoke: {
        src: 'write',
        input: ({ context }) => context,
        onDone: {
          target: 'settled',
          actions: assign(({ context, event }) => ({ stored: event.output, waiting: context.waiting.slice(1) })),
        },
      },
    },
    judging: {
      entry: assign({ isStale: false }),
      invoke: {
        src: 'judge',
        input: ({ context }) => context,
        onDone: { target: 'settled', actions: assign(({ event }) => event.output) },
        onError: { target: 'settled', actions: ({ event }) => void tell(wordsOf(event.error)) },
      },
    },
  },
});

export type TestActor = ActorRefFrom<typeof testMachine>;

/** It is never stopped, so that what was typed last is written even after its screen has gone. */
let latest: TestActor | undefined;

/** Settles when every edit so far has been written, or has failed. */
export async function settled(): Promise<void> {
  if (latest) await waitFor(latest, (snapshot) => snapshot.matches('settled'));
}

export async function openTest(id: number, library: Library): Promise<TestActor | null> {
  await settled();
  const stored = await readStored(id);
  if (!stored) return null;
  const progress = await progressOf(stored.notebook, library, dayOf(stored));
  return (latest = createActor(testMachine, {
    input: { library, stored, progress, waiting: [], isStale: false },
  }).start());
}

export interface OpenTest extends Pick<Context, 'library' | 'stored' | 'progress'> {
  notebook: Notebook;
  /** Entries are dated with this day. */
  day: Day;
  /** Gives what is now stored, or null if it could not be written. */
  write(change: (stored: Stored) => void): Promise<Stored | null>;
  /** Writes an edit of the records, and leaves the judging for later. */
  save(edit: (notebook: Notebook) => void): Promise<Stored | null>;
  edit(edit: (notebook: Notebook) => void): Promise<Stored | null>;
  refresh(): void;
}

export function testOf(actor: TestActor): OpenTest {
  const { library, stored, progress } = actor.getSnapshot().context;
  const test: OpenTest = {
    ...{ library, stored, progress, notebook: stored.notebook, day: dayOf(stored) },
    write: (change) => new Promise((done) => actor.send({ type: 'change', change, done })),
    save: (edit) =>
      test.write((now) => {
        edit(now.notebook);
        now.edits += 1;
      }),
    edit(edit) {
      const saved = test.save(edit);
      test.refresh();
      return saved;
    },
    refresh: () => actor.send({ type: 'look' }),
  };
  return test;
}
