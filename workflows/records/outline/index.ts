// An outline as it is used. What loads one stands apart, because it brings the Markdown parser.
export * from './assess.ts';
export * from './digest.ts';
export * from './formula/evaluate.ts';
export * from './formula/functions.ts';
export * from './formula/lookup.ts';
export * from './formula/syntax.ts';
export * from './formula/values.ts';
export * from './formula/words.ts';
export * from './outline.ts';
export * from './tolerance.ts';
export * from './vocabulary.ts';
