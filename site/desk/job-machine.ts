import { assign, fromPromise, setup } from 'xstate';
import type { JobView } from '../../workflows/apps/desk/views.ts';
import { words } from '../labels/desk.ts';
import { type Label, label } from '../labels/label.ts';
import { wordsOf } from '../ui/trouble.ts';
import { call } from './server.ts';

const POLL_MS = 300;

/** Follows long work that the desk has started, until it ends. */
export const jobMachine = setup({
  types: {} as { input: JobView; context: { job: JobView; failure: Label | null }; events: { type: 'cancel' } },
  actors: {
    look: fromPromise(({ input: id }: { input: number }) => call('GET job', { id })),
    cancel: fromPromise(({ input: id }: { input: number }) => call('POST cancel', { id })),
  },
}).createMachine({
  context: ({ input }) => ({ job: input, failure: null }),
  initial: 'running',
  states: {
    running: {
      initial: 'waiting',
      always: { guard: ({ context }) => context.job.result !== null, target: 'ended' },
      on: { cancel: { guard: ({ context }) => context.job.isSending, target: '.cancelling' } },
      states: {
        waiting: { after: { [POLL_MS]: 'looking' } },
        looking: {
          invoke: {
            src: 'look',
            input: ({ context }) => context.job.id,
            onDone: [
              {
                guard: ({ context, event }) => event.output?.id === context.job.id,
                target: 'waiting',
                actions: assign({ job: ({ context, event }) => event.output ?? context.job }),
              },
              { target: '#ended', actions: assign({ failure: label(words.job.lost, words.job.lost) }) },
            ],
            onError: { target: '#ended', actions: assign({ failure: ({ event }) => wordsOf(event.error) }) },
          },
        },
        // The next look tells how it ended, whatever became of the request.
        cancelling: {
          invoke: { src: 'cancel', input: ({ context }) => context.job.id, onDone: 'looking', onError: 'looking' },
        },
      },
    },
    ended: { id: 'ended', type: 'final' },
  },
});
