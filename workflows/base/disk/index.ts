// File operations that behave the same on Windows.
export * from './cache.ts';
export * from './failure.ts';
export * from './files.ts';
export * from './read.ts';
export * from './rename.ts';
export * from './replace.ts';
export * from './tree.ts';
