export { parseAmounts, type Expected } from './amounts.ts';
export { damageOf } from './damage.ts';
export { parseDay } from './day.ts';
export type { Parsed } from './parsed.ts';
export { isNotApplicable, parseYesNo, voidsRow } from './words.ts';
