import { say } from '../../base/messages/index.ts';
import { inputOf, isSecret, listen, loopback, newSecret, sendAnswer } from './http.ts';
import { Jobs } from './jobs.ts';
import { pageSender } from './page.ts';
import { type PlaceOptions, placesOf } from './places.ts';
import { Rejection } from './rejection.ts';
import { API, routesOf } from './routes.ts';
import { startViewer } from './viewer.ts';
import { OWNER } from './caller.ts';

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
  // The page asks first of all who is signed in, and here nobody signs in.
  const routes = routesOf(places, jobs).set('GET session', async () => null);
  const sendPage = pageSender(places);
  const listener = await listen(loopback(options.port), async (request, response, url) => {
    const { pathname } = url;
    if (!pathname.startsWith(API)) return sendPage(response, url);
    if (!isSecret(request.headers.authorization ?? '', `Bearer ${token}`))
      throw new Rejection(401, say('desk.noToken'));
    const route = routes.get(`${request.method} ${pathname.slice(API.length)}`);
    if (!route) throw new Rejection(404, say('desk.notFound'));
    sendAnswer(response, await route(await inputOf(request, url), OWNER));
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
