import { layout } from '../labels/layout.ts';
import { fill } from './dom.ts';
import { startLanguageSwitch } from './language.ts';
import { correctStatuses } from './status.ts';
import { recordsDay } from './today.ts';

async function showDates(): Promise<void> {
  // An expiry must show at once, even if the network is slow or down.
  correctStatuses();
  const asOf = await recordsDay();
  if (!asOf) return;
  correctStatuses();
  for (const element of document.querySelectorAll('[data-as-of]')) fill(element, layout.asOf(asOf));
}

startLanguageSwitch();
void showDates();
// A phone keeps a tab for days without loading it again.
document.addEventListener('visibilitychange', showDates);
