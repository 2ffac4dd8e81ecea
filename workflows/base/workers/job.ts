/** A job's module exports this as `prepare`. It runs once in each thread, and returns the work for one item. */
export type Prepare<Shared, Item, Result> = (
  shared: Shared,
) => ((item: Item) => Result | Promise<Result>) | Promise<(item: Item) => Result | Promise<Result>>;

export interface Job {
  /** The URL of the module that exports `prepare`. */
  module: string;
  shared: unknown;
}

/** Loads a job in this thread, and returns a function that does a batch of its items. */
export async function prepareJob({ module, shared }: Job): Promise<(items: unknown[]) => Promise<unknown[]>> {
  const { prepare } = (await import(/* @vite-ignore */ module)) as { prepare: Prepare<unknown, unknown, unknown> };
  const work = await prepare(shared);
  // Taken together, the items pass through each step one after another, which suits the processor's caches.
  return (items) => Promise.all(items.map((item) => work(item)));
}
