import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { AnyActorRef, SnapshotFrom } from 'xstate';
import type { Label } from '../labels/label.ts';
import { wordsOf } from './trouble.ts';

export interface Loaded<Value> {
  /** While it loads again, this is the value from before. */
  value: Value | undefined;
  failure: Label | null;
  isLoading: boolean;
}

/** Loads a value, and again whenever one of `inputs` changes. An answer for earlier inputs is never shown for later ones. */
export function useLoaded<Value>(load: () => Promise<Value>, inputs: readonly unknown[], delayMs = 0): Loaded<Value> {
  const [state, setState] = useState<Omit<Loaded<Value>, 'isLoading'> & { inputs?: readonly unknown[] }>({
    value: undefined,
    failure: null,
  });
  useLayoutEffect(() => {
    let isWanted = true;
    const start = (): unknown =>
      load().then(
        (value) => isWanted && setState({ value, failure: null, inputs }),
        (error: unknown) => isWanted && setState(({ value }) => ({ value, failure: wordsOf(error), inputs })),
      );
    const timer = setTimeout(start, state.inputs ? delayMs : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [...inputs]);
  const isLoading = !state.inputs || inputs.some((input, at) => input !== state.inputs?.[at]);
  return { value: state.value, failure: isLoading ? null : state.failure, isLoading };
}

/** Follows a machine that is already running. */
export function useSnapshot<Actor extends AnyActorRef>(actor: Actor): SnapshotFrom<Actor> {
  const [, setSnapshot] = useState<unknown>();
  useLayoutEffect(() => actor.subscribe(setSnapshot).unsubscribe, [actor]);
  return actor.getSnapshot();
}

/** Starts a machine that lasts as long as its component. */
export function useActor<Actor extends AnyActorRef & { start(): unknown }>(
  create: () => Actor,
): [SnapshotFrom<Actor>, Actor] {
  const [actor] = useState(() => {
    const created = create();
    created.start();
    return created;
  });
  useEffect(() => () => void actor.stop(), [actor]);
  return [useSnapshot(actor), actor];
}

/** Listens to the window or the document for as long as the component lasts. */
export function useListener<Happening extends Event>(
  target: EventTarget,
  name: string,
  listener: (event: Happening) => unknown,
): void {
  useLayoutEffect(() => {
    target.addEventListener(name, listener as EventListener);
    return () => target.removeEventListener(name, listener as EventListener);
  });
}
