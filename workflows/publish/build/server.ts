import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export interface ServeOptions {
  host: string;
  /** Zero takes any free port. */
  port: number;
  /** The sub-path of the site, with or without its slashes. */
  base: string;
}

export interface RunningSite {
  /** The address ends in `/`. */
  url: string;
  close(): Promise<void>;
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end();
}

/** The folders and file that a path names; null if it is malformed, or leads to a hidden file or upwards. */
function segmentsOf(path: string): string[] | null {
  try {
    const segments = decodeURIComponent(path).split('/');
    return segments.some((segment) => /^\.|[\\\0]/.test(segment)) ? null : segments;
  } catch {
    return null;
  }
}

/** Serves a built site as a static host would. Files are looked up on each request, so a rebuild shows at once. */
export async function serveSite(dir: string, { host, port, base }: ServeOptions): Promise<RunningSite> {
  const prefix = `/${base.split('/').filter(Boolean).map(encodeURIComponent).join('/')}/`.replace('//', '/');
  const files = sirv(dir, { dev: true, etag: true, extensions: ['html'] });

  async function notFound(response: ServerResponse): Promise<void> {
    const page = await readFile(join(dir, '404.html'), 'utf8').catch(() => '404');
    response.writeHead(404, { 'content-type': 'text/html;charset=utf-8' });
    response.end(page.replace(/<base href="[^"]*">/, () => `<base href="${prefix}">`));
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = URL.parse(`http://localhost${request.url}`);
    if (url && url.pathname !== prefix && (url.pathname === '/' || `${url.pathname}/` === prefix)) {
      return redirect(response, prefix + url.search);
    }
    const path = url?.pathname.startsWith(prefix) ? url.pathname.slice(prefix.length) : null;
    const segments = path === null ? null : segmentsOf(path);
    if (!url || !segments) return notFound(response);
    const found = await stat(join(dir, ...segments)).catch(() => null);
    // Without its slash, a folder's relative links would start one level too high.
    if (found?.isDirectory() && segments.at(-1) !== '') {
      return redirect(response, `./${url.pathname.split('/').at(-1)}/${url.search}`);
    }
    request.url = `/${path}`;
    files(request, response, () => notFound(response));
  }

  const server = createServer((request, response) => answer(request, response).catch(() => response.destroy()));
  await once(server.listen(port, host), 'listening');
  const address = server.address() as AddressInfo;
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}${prefix}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
