import { workbench } from '../labels/workbench.ts';
import { h, siteUrl } from '../scripts/dom.ts';
import { RESOURCES } from '../../workflows/entry/forms/workbench.ts';
import { Trouble } from './trouble.ts';

/** The browser needs some time to start saving a download. */
const KEEP_DOWNLOAD_MS = 60_000;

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

export function download(name: string, type: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
