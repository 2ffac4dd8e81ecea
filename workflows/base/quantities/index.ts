// Exact numbers, their units and their statistics.
export * from './bounds.ts';
export * from './decimal.ts';
export * from './levels.ts';
export * from './real.ts';
export * from './statistics.ts';
export * from './units.ts';
