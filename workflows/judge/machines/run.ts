import type {
  AnyActor,
  AnyMachineSnapshot,
  AnyStateMachine,
  ContextFrom,
  EventFromLogic,
  InputFrom,
  SnapshotFrom,
  StateValue,
} from 'xstate';
import { createActor } from 'xstate';

/** A parallel state is known by those of its regions that are still open, and a parallel machine by the state of each region. */
export function openStates(value: StateValue): string[] {
  if (typeof value === 'string') return [value];
  return Object.values(value).flatMap((regions = {}) =>
    typeof regions === 'string'
      ? regions
      : Object.entries(regions).flatMap(([region, state]) => (state === 'open' ? region : [])),
  );
}

/** Steps one machine through a log. Only events are ever stored, and this is what they add up to. */
export class Run<Machine extends AnyStateMachine> {
  // XState's pure `transition` would make a new actor for every event.
  private readonly actor: AnyActor;

  constructor(machine: Machine, input: InputFrom<Machine>) {
    this.actor = createActor<AnyStateMachine>(machine, { input });
    // Without an observer a guard's error would be thrown later, from a timer.
    this.actor.subscribe({ error: () => undefined });
    this.actor.start();
  }

  get snapshot(): SnapshotFrom<Machine> {
    const snapshot = this.actor.getSnapshot();
    if (snapshot.status === 'error') throw snapshot.error;
    return snapshot;
  }

  get context(): ContextFrom<Machine> {
    return (this.snapshot as AnyMachineSnapshot).context;
  }

  get state(): string {
    return this.stateFor();
  }

  /** Of parallel states it gives `preferred` while that is open, or the state of the region of that name, and otherwise the first. */
  stateFor(preferred?: string): string {
    const { value } = this.snapshot as AnyMachineSnapshot;
    if (typeof value[preferred ?? ''] === 'string') return value[preferred ?? ''];
    const open = openStates(value);
    return open.find((state) => state === preferred) ?? open[0] ?? '';
  }

  /** False when the machine cannot take the event, which XState itself would pass over in silence. */
  send(event: EventFromLogic<Machine>): boolean {
    const before: AnyMachineSnapshot = this.snapshot;
    if (before.status !== 'active') return false;
    this.actor.send(event);
    // Every transition assigns to the context, so only an event that none takes leaves the same snapshot.
    return this.snapshot !== before;
  }
}
