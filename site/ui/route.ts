// A page's address names what it shows, so that Back, a reload and a bookmark all do as expected.

import { useState } from 'preact/hooks';
import { useListener } from './hooks.ts';

/** Gives an address such as `#/dossier/…/tables/log`. */
export function pathTo(...parts: (string | number)[]): string {
  return `#/${parts.map(encodeURIComponent).join('/')}`;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useListener(window, 'hashchange', () => setHash(location.hash));
  return hash.replace(/^#\/?/, '').split('/').map(decoded);
}
