// What a table is, and which tables there are. `read.ts` stands apart, because it loads the readers.
export * from './declarations.ts';
export * from './grid.ts';
export * from './limits.ts';
export * from './place.ts';
export * from './schema.ts';
export * from './table.ts';
