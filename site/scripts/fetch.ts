import { siteUrl } from './dom.ts';

export const PATIENCE_MS = 20_000;

/** The JSON at a path from the site's root. A host's error page is never taken for it, whatever its status. */
export async function fetchJson(path: string, cache: RequestCache): Promise<unknown> {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), PATIENCE_MS);
  return jsonOf(await fetch(siteUrl(path), { cache, signal: controller.signal }));
}

export function jsonOf(response: Response): Promise<unknown> {
  if (!response.ok) throw new Error(`${response.status} ${response.url}`);
  return response.json();
}
