// Edits one table. The desk judges the draft as it is typed, and nothing is written until it is saved.

import { assign, fromPromise, raise, setup } from 'xstate';
import { CHANGED_MEANWHILE } from '../../../workflows/apps/desk/statuses.ts';
import type { EditCheck, SheetView } from '../../../workflows/apps/desk/views.ts';
import { type Draft, draftOf, isEdited, type SavedTable, toSave } from '../../../workflows/entry/grid/draft.ts';
import { afterSaving, rebase } from '../../../workflows/entry/grid/rebase.ts';
import type { Label } from '../../labels/label.ts';
import type { Place } from '../../ui/grid/cursor.ts';
import type { Edit } from '../../ui/grid/grid.tsx';
import { wordsOf } from '../../ui/trouble.ts';

/** What the editor asks of the desk. */
export interface Services {
  load(): Promise<SheetView>;
  check(draft: Draft): Promise<EditCheck>;
  /** It gives false when the person has declined a question about it. */
  save(draft: Draft): Promise<boolean>;
}

interface Step {
  draft: Draft;
  at?: Place;
}

interface Context {
  services: Services;
  sheet: SheetView;
  draft: Draft;
  past: Step[];
  future: Step[];
  /** The cell that the last edit typed in. */
  typingIn: Place | null;
  cursor: Place | null;
  /** What the desk last made of the table, and the draft that it saw. */
  checked: { check: EditCheck; draft: Draft } | null;
  /** Why the table could not be judged, and why it could not be saved. */
  checkFailure: Label | null;
  saveFailure: Label | null;
  /** How many more times a save is tried after someone else has got there first. */
  tries: number;
}

type Event = ({ type: 'edit' } & Edit) | { type: 'undo' | 'redo' | 'discard' | 'save' | 'look' | 'changed' };

const [TYPING_MS, WATCH_MS] = [250, 2500];
const MOST_UNDONE = 100;
const MOST_TRIES = 3;

/** A draft keeps no more of its sheet than a merge needs. */
export function savedTableOf({ table, version, rows, header, keys }: SavedTable): SavedTable {
  return { table, version, rows, header, keys };
}

/** The steps that can be undone change too, so that undoing never takes back another person's save. */
function inEveryStep({ draft, past, future }: Context, change: (draft: Draft) => Draft): Partial<Context> {
  const changed = (step: Step): Step => ({ ...step, draft: change(step.draft) });
  return { draft: change(draft), past: past.map(changed), future: future.map(changed) };
}

function withSheet(context: Context, sheet: SheetView): Partial<Context> {
  if (sheet.locked !== null)
    return isEdited(context.draft) ? { sheet } : { sheet, draft: draftOf(savedTableOf(sheet)), past: [], future: [] };
  if (sheet.version === context.draft.base.version) return { sheet };
  return { sheet, ...inEveryStep(context, (draft) => rebase(draft, savedTableOf(sheet))) };
}

function withEdit({ draft, past, typingIn, cursor }: Context, { change, at, isTyping }: Edit): Partial<Context> {
  const goesOn = isTyping && typingIn?.row === at?.row && typingIn?.column === at?.column;
  return {
    ...{ draft: change(draft), future: [], typingIn: (isTyping && at) || null },
    past: goesOn ? past : [...past.slice(-MOST_UNDONE), { draft, at }],
    cursor: isTyping || !at ? cursor : { ...at },
  };
}

function stepped(context: Context, from: 'past' | 'future', to: 'past' | 'future'): Partial<Context> {
  const step = context[from].at(-1);
  if (!step) return {};
  const { draft, at } = step;
  return {
    draft,
    typingIn: null,
    cursor: at ? { ...at } : null,
    [from]: context[from].slice(0, -1),
    [to]: [...context[to], { draft: context.draft, at }],
  };
}

const isStale = (error: unknown): boolean => (error as { status?: number } | null)?.status === CHANGED_MEANWHILE;
const canSave = ({ draft, sheet }: Context): boolean =>
  sheet.locked === null && draft.conflicts.length === 0 && isEdited(draft);

export const editorMachine = setup({
  types: {} as { context: Context; events: Event; input: Pick<Context, 'services' | 'sheet'> & { kept?: Draft } },
  actions: { changed: raise({ type: 'changed' }) },
  actors: {
    load: fromPromise(({ input }: { input: Context }) => input.services.load()),
    check: fromPromise(async ({ input }: { input: Context }) => {
      const draft = toSave(input.draft);
      return { draft, check: await input.services.check(draft) };
    }),
    save: fromPromise(async ({ input }: { input: Context }) => {
      const draft = toSave(input.draft);
      return (await input.services.save(draft)) ? draft : null;
    }),
  },
}).createMachine({
  context({ input: { services, sheet, kept } }) {
    const context: Context = {
      ...{
        services,
        sheet,
        draft: kept ?? draftOf(savedTableOf(sheet)),
        past: [],
        future: [],
        typingIn: null,
        cursor: null,
      },
      ...{ checked: null, checkFailure: null, saveFailure: null, tries: 0 },
    };
    return { ...context, ...withSheet(context, sheet) };
  },
  on: {
    edit: { actions: [assign(({ context, event }) => withEdit(context, event)), 'changed'] },
    undo: { actions: [assign(({ context }) => stepped(context, 'past', 'future')), 'changed'] },
    redo: { actions: [assign(({ context }) => stepped(context, 'future', 'past')), 'changed'] },
    discard: {
      actions: [
        assign(({ context }) => withEdit(context, { change: () => draftOf(savedTableOf(context.sheet)) })),
        'changed',
      ],
    },
  },
  type: 'parallel',
  states: {
    judging: {
      initial: 'checking',
      on: { changed: '.typing' },
      states: {
        judged: {},
        typing: { after: { [TYPING_MS]: 'checking' } },
        checking: {
          always: { guard: ({ context }) => context.sheet.locked !== null, target: 'judged' },
          invoke: {
            src: 'check',
            input: ({ context }) => context,
            onDone: {
              target: 'judged',
              actions: assign(({ event }) => ({ checked: event.output, checkFailure: null })),
            },
            onError: [
              { guard: ({ event }) => isStale(event.error), target: 'judged', actions: raise({ type: 'look' }) },
              { target: 'judged', actions: assign({ checkFailure: ({ event }) => wordsOf(event.error) }) },
            ],
          },
        },
      },
    },
    // Reading and saving take turns, so that an older table never arrives after a newer one.
    file: {
      initial: 'open',
      states: {
        open: {
          initial: 'watching',
          on: {
            save: {
              guard: ({ context }) => canSave(context),
              target: 'saving',
              actions: assign({ tries: MOST_TRIES, saveFailure: null }),
            },
          },
          states: {
            watching: { after: { [WATCH_MS]: 'looking' }, on: { look: 'looking' } },
            looking: {
              invoke: {
                src: 'load',
                input: ({ context }) => context,
                onDone: [
                  {
                    guard: ({ context, event }) =>
                      event.output.version === context.draft.base.version && !context.checkFailure,
                    target: 'watching',
                    actions: assign({ sheet: ({ event }) => event.output }),
                  },
                  {
                    target: 'watching',
                    actions: [assign(({ context, event }) => withSheet(context, event.output)), 'changed'],
                  },
                ],
                // A desk that has gone is reported when the person next types or saves.
                onError: 'watching',
              },
            },
          },
        },
        saving: {
          tags: 'saving',
          invoke: {
            src: 'save',
            input: ({ context }) => context,
            onDone: {
              target: 'reloading',
              actions: assign(({ context, event: { output: sent } }) => ({
                ...(sent && inEveryStep(context, (draft) => afterSaving(draft, sent))),
                ...{ tries: 0, typingIn: null },
              })),
            },
            onError: [
              {
                guard: ({ context, event }) => isStale(event.error) && context.tries > 1,
                target: 'reloading',
                actions: assign({ tries: ({ context }) => context.tries - 1 }),
              },
              { target: 'open', actions: assign({ saveFailure: ({ event }) => wordsOf(event.error) }) },
            ],
          },
        },
        reloading: {
          tags: 'saving',
          invoke: {
            src: 'load',
            input: ({ context }) => context,
            onDone: {
              target: 'reloaded',
              actions: [assign(({ context, event }) => withSheet(context, event.output)), 'changed'],
            },
            onError: { target: 'open', actions: assign({ saveFailure: ({ event }) => wordsOf(event.error) }) },
          },
        },
        reloaded: {
          always: [
            { guard: ({ context }) => context.tries > 0 && canSave(context), target: 'saving' },
            { target: 'open' },
          ],
        },
      },
    },
  },
});
