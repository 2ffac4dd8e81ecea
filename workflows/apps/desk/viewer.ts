import { join } from 'node:path';
import sirv from 'sirv';
import { say } from '../../base/messages/index.ts';
import { isFolder } from '../../base/disk/index.ts';
import { type Answerer, isSecret, listen, type Listener, loopback, newSecret } from './http.ts';
import { inside, type Places } from './places.ts';
import { Rejection } from './rejection.ts';

export type Output = 'site' | 'preview' | 'audit' | 'documents' | 'zip' | 'backup';

/** The folders that long work writes, by the name that links use for them. */
export function outputsOf({ out, work }: Places): Record<Output, string> {
  const own = (name: Output): string => join(work, name);
  return {
    site: out,
    preview: own('preview'),
    audit: own('audit'),
    documents: own('documents'),
    zip: own('zip'),
    backup: own('backup'),
  };
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw new Rejection(400, say('desk.badRequest'));
  }
}

/** Sends a file of the output that `name` gives. `rest` is the end of the address, from inside that output. */
export function sendOutput(
  places: Places,
  [name = '', ...rest]: string[],
  ...[request, response, { pathname, search }]: Parameters<Answerer>
): unknown {
  const folder = new Map(Object.entries(outputsOf(places))).get(name);
  if (!folder || !isFolder(folder)) throw new Rejection(404, say('desk.notFound'));
  const path = decoded(rest.join('/')).replace(/\/$/, '');
  // Without its slash, a folder's relative links would start one level too high.
  if (isFolder(path ? inside(folder, path) : folder) && !pathname.endsWith('/'))
    return response.writeHead(302, { location: `${pathname}/${search}` }).end();
  request.url = `/${rest.join('/')}`;
  return sirv(folder, { dev: true })(request, response);
}

/**
 * Shows the desk's outputs under `root`, which holds a secret of this run. It has a port of its own, so that the
 * scripts of a site on show cannot reach the desk's token.
 */
export async function startViewer(places: Places): Promise<Listener & { root: string }> {
  const secret = newSecret();
  const listener = await listen(loopback(0), (request, response, url) => {
    const [, given = '', ...rest] = url.pathname.split('/');
    if (!isSecret(given, secret)) throw new Rejection(401, say('desk.noToken'));
    return sendOutput(places, rest, request, response, url);
  });
  return { ...listener, root: `${listener.origin}/${secret}/` };
}
