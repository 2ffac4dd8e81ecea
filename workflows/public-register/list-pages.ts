import type { PageOutput } from './output.ts';
import { pageAt } from './pages.ts';

/** The pages for checking many machines and for announcements. Both read `register.json` in the browser. */
export function listToolOutputs(): PageOutput[] {
  return [pageAt('lookup/', {}), pageAt('announcements/', {})];
}
