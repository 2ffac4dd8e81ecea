/** Every machine's context keeps the guard that took the last event, for the audit trail. */
export interface Decided {
  guard: string | null;
}

/** A transition that notes its own guard. Each machine defines the action `decided`. */
export function by<const Guard extends string, const Action = never>(
  guard: Guard,
  target?: string,
  ...actions: Action[]
): { guard: Guard; target?: string; actions: (Action | { type: 'decided'; params: Decided })[] } {
  return { guard, ...(target && { target }), actions: [{ type: 'decided', params: { guard } }, ...actions] };
}
