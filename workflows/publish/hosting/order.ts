import { LEDGER } from '../../station/issued/ledger/lines.ts';
import { isNumberedPath } from '../../station/issued/record.ts';

const STAGES = 8;

/**
 * A file is sent only after those that it leads to. So scripts, documents and slices of data go first, then the
 * dossiers' pages, then the pages that list them, then the indexes and exports, and the home page last. Before all of them go
 * the records, the numbered PDFs and the ledger, so that whatever an interrupted publish has shown can be taken back.
 */
function stageOf(path: string): number {
  if (path.startsWith('ledger/outlines/') || /^appraisals\/[^/]+\/issued(-part)?\.json$/.test(path)) return 0;
  if (isNumberedPath(path)) return 1;
  if (path === LEDGER) return 2;
  if (path === 'index.html') return 7;
  const isServiceWorker = path.endsWith('.js') && !path.startsWith('assets/');
  if (!path.includes('/') || path.endsWith('/index.json') || isServiceWorker) return 6;
  if (!path.endsWith('.html')) return 3;
  return /^(certificates|appraisals)\/.+\//.test(path) ? 4 : 5;
}

/** Groups paths so that each group can be sent at once, when the one before it has arrived. */
export function inStages(paths: Iterable<string>): string[][] {
  const stages = Map.groupBy(paths, stageOf);
  return Array.from({ length: STAGES }, (_, stage) => stages.get(stage) ?? []);
}
