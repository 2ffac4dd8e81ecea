import {
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type EventFromLogic,
  initialTransition,
  type InputFrom,
  type SnapshotFrom,
  transition,
} from 'xstate';

/** One machine, stepped through its pure transitions. Only events are ever stored; this is what they add up to. */
export class Run<Machine extends AnyStateMachine> {
  snapshot: SnapshotFrom<Machine>;
  private readonly machine: Machine;

  constructor(machine: Machine, input: InputFrom<Machine>) {
    this.machine = machine;
    [this.snapshot] = initialTransition(machine, input);
  }

  get state(): string {
    return String((this.snapshot as AnyMachineSnapshot).value);
  }

  /** False when the machine cannot take the event, which XState itself would pass over in silence. */
  send(event: EventFromLogic<Machine>): boolean {
    const now: AnyMachineSnapshot = this.snapshot;
    if (now.status !== 'active' || !now.can(event)) return false;
    [this.snapshot] = transition(this.machine, this.snapshot, event);
    return true;
  }
}
