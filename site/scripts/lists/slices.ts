/** About two frames: work in slices of this length leaves the page answering. */
const SLICE_MS = 30;

export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Maps a long array a slice at a time. `between` hears how many are done, and may throw to give up. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
  between?: (done: number) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  let started = performance.now();
  for (const item of items) {
    results.push(map(item));
    if (performance.now() - started < SLICE_MS) continue;
    between?.(results.length);
    await pause();
    started = performance.now();
  }
  return results;
}
