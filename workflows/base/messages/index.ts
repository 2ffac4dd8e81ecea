// Messages and problems as data. `render.ts` stands apart, because it loads the catalogues.
export * from './message.ts';
export * from './places.ts';
export * from './problem.ts';
