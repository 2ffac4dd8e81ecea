import { type Message, say } from '../../../base/messages/index.ts';
import { OWNER, requireRole } from '../caller.ts';
import { type Address, type Answerer, inputOf, listen, type Listener, sendAnswer } from '../http.ts';
import { Jobs } from '../jobs.ts';
import { pageSender } from '../page.ts';
import type { Places } from '../places.ts';
import { Rejection, Unconfirmed } from '../rejection.ts';
import type { Route } from '../route.ts';
import { API, routesOf } from '../routes.ts';
import type { Desk } from '../server.ts';
import { sendOutput } from '../viewer.ts';
import { type Access, OUTPUT_ACCESS, ROUTE_ACCESS } from './access.ts';
import { Accounts } from './accounts.ts';
import { Guesses } from './guesses.ts';
import { Presence } from './presence.ts';
import { firstToken, type SharedCaller, type SharedDesk, sharedRoutesOf } from './routes.ts';
import { makeSecretsFolder, refuseAmongRecords } from './secrets.ts';
import { ownTls, stationTls } from './tls.ts';
import { type Visit, visitOf } from './visit.ts';
import { RecordHistory } from '../history.ts';
import { overview } from '../overview.ts';

/** A link to an output starts so, and is sent on to the viewer under whichever name the desk was reached by. */
const VIEW = '/view/';
const AUTHORITY = '/nongjian-desk.crt';
/** A name and two passwords fit many times over. Nobody without a role can make the desk hold more. */
const MOST_STRANGERS_BYTES = 16_384;

export interface SharedOptions extends Omit<Address, 'tls'> {
  places: Places;
  secrets: string;
  idleSeconds: number;
  /** The files of the station's own certificate and its key. */
  pem?: { cert: string; key: string };
}

export interface RunningSharedDesk extends Desk, Pick<SharedDesk, 'token' | 'fingerprint'> {
  viewerPort: number;
  notices: Message[];
}

function admit({ account, roles }: Visit, table: Record<string, Access>, name: string): void {
  const access = Object.hasOwn(table, name) ? table[name] : undefined;
  if (access === 'anyone') return;
  if (!account) throw new Rejection(401, say('shared.signIn'));
  if (!access) throw new Rejection(404, say('desk.notFound'));
  if (access !== 'session') requireRole({ roles }, access);
}

/** A password that comes with a request is checked before the request takes its turn, so that nobody's save waits for that. */
async function callerOf(desk: SharedDesk, visit: Visit, { password }: { password?: unknown }): Promise<SharedCaller> {
  const name = visit.account?.name ?? '';
  const hasGivenPassword = visit.account !== null && typeof password === 'string';
  const check = (): Promise<object | null> => desk.accounts.checkPassword(String(password), visit.cookies);
  if (hasGivenPassword && !(await desk.guesses.attempt(name, visit.address, check)))
    throw new Unconfirmed(say('shared.wrongPassword'), 'password');
  return { ...visit, name, hasGivenPassword, announce: (key, subject) => desk.presence.saved(name, key, subject) };
}

function apiAnswerer(desk: SharedDesk, jobs: Jobs): Answerer {
  const routes = new Map<string, Route<unknown, unknown, SharedCaller>>([
    ...routesOf(desk.places, jobs),
    ...sharedRoutesOf(desk),
  ]);
  return async (request, response, url) => {
    const name = `${request.method} ${url.pathname.slice(API.length)}`;
    // A page reads and polls by itself, so neither shows that someone is at it.
    const visit = await visitOf(desk, [request, response], request.method === 'POST' && name !== 'POST pulse');
    admit(visit, ROUTE_ACCESS, name);
    const input = Object(await inputOf(request, url, visit.roles.length > 0 ? undefined : MOST_STRANGERS_BYTES));
    const caller = await callerOf(desk, visit, request.method === 'POST' ? input : {});
    sendAnswer(response, await routes.get(name)?.({ ...input, by: caller.name }, caller));
  };
}

/** The viewer has a port of its own, so that the scripts of a site on show cannot act at the desk in the reader's name. */
function viewerAnswerer(desk: SharedDesk, deskPort: () => number): Answerer {
  return async (request, response, url) => {
    const isPage = request.headers['sec-fetch-dest'] === 'document';
    const [visit, path] = [await visitOf(desk, [request, response], isPage), url.pathname.split('/').slice(1)];
    if (isPage && !visit.account)
      return response.writeHead(302, { location: `https://${url.hostname}:${deskPort()}/` }).end();
    admit(visit, OUTPUT_ACCESS, path[0] ?? '');
    return sendOutput(desk.places, path, request, response, url);
  };
}

/** Does the slow first reading before anyone waits for it. Whatever is wrong is told to whoever asks for it later. */
async function warmUp(places: Places): Promise<void> {
  await Promise.allSettled([overview(places, OWNER), new RecordHistory(places).unsaved()]);
}

/** Serves the station's network over HTTPS, to people who have signed in. The viewer takes the next port. */
export async function startSharedDesk(options: SharedOptions): Promise<RunningSharedDesk> {
  const { places, secrets, pem, host, port, names } = options;
  if (pem) refuseAmongRecords(places, pem.key);
  makeSecretsFolder(secrets);
  const { authority, notices, ...tls } = pem ? stationTls(pem, names) : await ownTls(secrets, names);
  const accounts = await Accounts.open(secrets, options.idleSeconds);
  const [guesses, presence, jobs] = [new Guesses(), new Presence(), new Jobs(VIEW)];
  const fingerprint = authority?.fingerprint.replaceAll(':', '').toLowerCase() ?? null;
  const desk = { places, accounts, guesses, presence, fingerprint, token: firstToken(accounts) };
  const [answerApi, sendPage] = [apiAnswerer(desk, jobs), pageSender(places)];
  const listeners: Listener[] = [];
  const close = async (): Promise<void> => {
    await Promise.all([...listeners.map((each) => each.close()), jobs.finish()]);
    accounts.close();
  };
  await warmUp(places);
  try {
    const viewerAddress = { host, port: port && port + 1, names, tls };
    const viewer = await listen(
      viewerAddress,
      viewerAnswerer(desk, () => listeners[1]?.port ?? port),
    );
    listeners.push(viewer);
    const main = await listen({ host, port, names, tls }, (request, response, url) => {
      const { pathname, hostname } = url;
      if (pathname.startsWith(API)) return answerApi(request, response, url);
      if (pathname === AUTHORITY && authority)
        return response.writeHead(200, { 'content-type': 'application/x-x509-ca-cert' }).end(authority.raw);
      if (!pathname.startsWith(VIEW)) return sendPage(response, url);
      const location = `https://${hostname}:${viewer.port}/${pathname.slice(VIEW.length)}`;
      return response.writeHead(302, { location }).end();
    });
    listeners.push(main);
    const { token } = desk;
    return { url: `${main.origin}/`, data: places.data, viewerPort: viewer.port, token, fingerprint, notices, close };
  } catch (error) {
    await close();
    throw error;
  }
}
