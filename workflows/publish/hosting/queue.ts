/** This many requests keep a slow line full, and stay far below any provider's limit. */
const AT_ONCE = 8;

/** A share that hangs cannot be broken off as a request can, so a cancelled process is ended after this long. */
export const CANCEL_GRACE_MS = 2000;

/** After a failure it starts nothing more, and waits for what is under way before it throws. */
export async function forEachAtOnce<Item>(
  items: readonly Item[],
  act: (item: Item) => Promise<unknown>,
  signal?: AbortSignal,
): Promise<void> {
  const queue = items.values();
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (const item of queue) {
      if (failures.length > 0) return;
      signal?.throwIfAborted();
      await act(item);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, () => work().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
}
