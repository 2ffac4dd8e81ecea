import { startLanguageSwitch } from './language.ts';
import { correctStatuses } from './status.ts';

startLanguageSwitch();
correctStatuses();
// A phone keeps a tab for days without loading it again.
document.addEventListener('visibilitychange', correctStatuses);
