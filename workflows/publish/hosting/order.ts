const STAGES = 5;

/**
 * A file is sent only after those that it leads to. So scripts, documents and slices of data go first, then the
 * dossiers' pages, then the pages that list them, then the indexes and exports, and the home page last.
 */
function stageOf(path: string): number {
  if (path === 'index.html') return 4;
  const isServiceWorker = path.endsWith('.js') && !path.startsWith('assets/');
  if (!path.includes('/') || path.endsWith('/index.json') || isServiceWorker) return 3;
  if (!path.endsWith('.html')) return 0;
  return /^(certificates|appraisals)\/.+\//.test(path) ? 1 : 2;
}

/** Groups paths so that each group can be sent at once, when the one before it has arrived. */
export function inStages(paths: Iterable<string>): string[][] {
  const stages = Map.groupBy(paths, stageOf);
  return Array.from({ length: STAGES }, (_, stage) => stages.get(stage) ?? []);
}
