// The labels for templates. A script imports only the file that it needs, to stay small.
export * from './audit.ts';
export * from './certificate.ts';
export * from './compare.ts';
export * from './field.ts';
export * from './html.ts';
export * from './label.ts';
export * from './layout.ts';
export * from './lists.ts';
export * from './outline.ts';
export * from './outline-editor.ts';
export * from './paging.ts';
export * from './register.ts';
export * from './search.ts';
export * from './status.ts';
export * from './text.ts';
export * from './verify.ts';
export * from './workbench.ts';
