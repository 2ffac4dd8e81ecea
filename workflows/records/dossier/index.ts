// A dossier as it is read. The readers of the single tables are this folder's own.
export * from './application.ts';
export { wordsOf } from './design-values.ts';
export * from './dossier.ts';
export * from './events.ts';
export * from './faults.ts';
export * from './log.ts';
export * from './meanings.ts';
export * from './models.ts';
export * from './outline-names.ts';
export * from './parts.ts';
export * from './privacy.ts';
export * from './problem-at.ts';
export * from './provinces.ts';
export * from './read.ts';
export * from './station.ts';
export * from './values.ts';
