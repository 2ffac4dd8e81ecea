import { loadPressAssets } from '../documents/assets.ts';
import { libraryOf, type OutlineSource } from '../outline/library.ts';
import { packTrees } from '../outline/markdown.ts';
import type { Prepared } from './build-record.ts';

/** Loads what making a dossier needs, in time that would be spent waiting. A fault shows when it is needed. */
export async function warmUp(outlines: readonly OutlineSource[], prepared: Prepared | null): Promise<void> {
  loadPressAssets(prepared?.bold).catch(() => {});
  libraryOf(outlines);
  await (await import('./dossiers/make.ts')).openPress().catch(() => {});
}

export async function preparedFor(outlines: readonly OutlineSource[]): Promise<Prepared> {
  const trees = packTrees(libraryOf(outlines).library.outlines.map(({ source }) => source));
  return { trees, bold: (await loadPressAssets()).bold };
}
