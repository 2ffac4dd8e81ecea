const WATCH_MS = 2500;

/** The page on show. */
export const page = {
  /** An editor sets this, so that leaving it asks first. */
  hasEdits: (): boolean => false,
  /** A page sets this to look for changes made elsewhere. */
  watch: async (): Promise<void> => undefined,
  /** Reads the page's data again, and draws it. */
  refresh: async (): Promise<void> => undefined,
};

async function look(): Promise<void> {
  // A desk that has gone is reported when the person next asks for something.
  if (!document.hidden && !document.querySelector('dialog')) await page.watch().catch(() => undefined);
}

export function startWatching(): void {
  const again = (): void => void setTimeout(() => look().then(again), WATCH_MS);
  again();
  addEventListener('focus', look);
}
