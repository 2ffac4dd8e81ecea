import { workbench } from '../labels/workbench.ts';
import { siteUrl } from '../scripts/dom.ts';
import { RESOURCES } from '../../workflows/entry/forms/workbench.ts';
import { Trouble } from '../ui/trouble.ts';

export async function fetchResource(name: keyof typeof RESOURCES): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(siteUrl(RESOURCES[name]));
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // The user is told below, as for a missing file.
  }
  throw new Trouble(workbench.offline);
}

export function offline(): never {
  throw new Trouble(workbench.offline);
}

/** Loads on first use and keeps the result. A failure is not kept, so the next click tries again. */
export function lazily<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: T | undefined;
  return async () => (loaded ??= await load());
}
