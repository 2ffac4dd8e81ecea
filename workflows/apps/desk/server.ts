import { say } from '../../base/messages/index.ts';
import { isSecret, listen, newSecret, readJson, sendJson } from './http.ts';
import { Jobs } from './jobs.ts';
import { pageSender } from './page.ts';
import { type PlaceOptions, placesOf } from './places.ts';
import { Rejection } from './rejection.ts';
import { routesOf } from './routes.ts';
import { startViewer } from './viewer.ts';

const API = '/api/';

export interface DeskOptions extends PlaceOptions {
  /** Zero takes any free port. */
  port: number;
}

export interface Desk {
  /** The address to open. It holds the token of this run. */
  url: string;
  data: string;
  /** It waits for work that is still running. */
  close(): Promise<void>;
}

/** Serves the desk's page, and the data to whoever has the token. Nothing is written until the page asks for it. */
export async function startDesk(options: DeskOptions): Promise<Desk> {
  const places = placesOf(options);
  const token = newSecret();
  const viewer = await startViewer(places);
  const jobs = new Jobs(viewer.root);
  const routes = routesOf(places, jobs);
  const sendPage = pageSender(places);
  const listener = await listen(options.port, async (request, response, { pathname, searchParams }) => {
    if (!pathname.startsWith(API)) return sendPage(response, pathname);
    if (!isSecret(request.headers.authorization ?? '', `Bearer ${token}`))
      throw new Rejection(401, say('desk.noToken'));
    const route = routes.get(`${request.method} ${pathname.slice(API.length)}`);
    if (!route) throw new Rejection(404, say('desk.notFound'));
    const answer = await route(request.method === 'GET' ? Object.fromEntries(searchParams) : await readJson(request));
    if (answer instanceof Uint8Array)
      response.writeHead(200, { 'content-type': 'application/octet-stream' }).end(answer);
    else sendJson(response, 200, answer);
  }).catch(async (error: unknown) => {
    await viewer.close();
    throw error;
  });
  return {
    url: `${listener.origin}/?token=${token}`,
    data: places.data,
    async close() {
      await Promise.all([listener.close(), viewer.close(), jobs.finish()]);
    },
  };
}
