import { extname } from 'node:path';

/** The module `name` beside the caller's: a `.ts` file in a checkout, a `.js` file in the compiled package. */
export function sibling(name: string, callerUrl: string): URL {
  return new URL(name + extname(new URL(callerUrl).pathname), callerUrl);
}
