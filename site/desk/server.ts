import { useState } from 'preact/hooks';
import type { Routes as OwnRoutes } from '../../workflows/apps/desk/routes.ts';
import type { SharedRoutes } from '../../workflows/apps/desk/shared/routes.ts';
import { words } from '../labels/desk.ts';
import { label } from '../labels/label.ts';
import { type Loaded, useListener, useLoaded } from '../ui/hooks.ts';
import { Trouble } from '../ui/trouble.ts';
import { base64Of } from '../ui/files.ts';

type Routes = OwnRoutes & SharedRoutes;
export type Name = keyof Routes;
export type Input<Route extends Name> = Parameters<Routes[Route]>[0];
type Sent<Route extends Name> = Awaited<ReturnType<Routes[Route]>>;
export type Answer<Route extends Name> = Sent<Route> extends Uint8Array ? Blob : Sent<Route>;

/** The desk's answer when it will not do something. Its message is for the person to read. */
export class Refused extends Trouble {
  readonly status: number;
  /** The request is taken if it comes again with this field set. */
  readonly confirm: string | undefined;

  constructor(status: number, { message, confirm }: { message: string; confirm?: string }) {
    super(label(message, message));
    [this.status, this.confirm] = [status, confirm];
  }
}

/** Takes the token out of the address, and keeps it where the desk's other tabs find it. */
export function keepToken(): void {
  const token = new URLSearchParams(location.search).get('token');
  if (!token) return;
  localStorage.setItem('token', token);
  history.replaceState(null, '', `/${location.hash}`);
}

export async function call<Route extends Name>(route: Route, input: Input<Route>): Promise<Answer<Route>> {
  const [method, path] = route.split(' ');
  const headers = { authorization: `Bearer ${localStorage.getItem('token')}`, 'content-type': 'application/json' };
  const query = Object.entries(input).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const read = (): Promise<Response> => fetch(`/api/${path}?${new URLSearchParams(query)}`, { headers });
  // A browser drops its requests when the network changes, even those to this computer. Reading twice does no harm.
  const request =
    method === 'GET' ? read().catch(read) : fetch(`/api/${path}`, { method, headers, body: JSON.stringify(input) });
  const response = await request.catch(() => Promise.reject(new Refused(0, { message: words.offline })));
  if (response.status === 401) dispatchEvent(new Event('signed-out'));
  if (!response.ok) throw new Refused(response.status, await response.json());
  return response.headers.get('content-type')?.includes('json')
    ? response.json()
    : (response.blob() as Promise<Answer<Route>>);
}

const changes = new EventTarget();

/** Has everything on show read again. */
export function refresh(): void {
  changes.dispatchEvent(new Event('change'));
}

/** Reads from the desk, and again after each change. */
export function useQuery<Route extends Name & `GET ${string}`>(
  route: Route,
  input: Input<Route>,
): Loaded<Answer<Route>> {
  const [count, setCount] = useState(0);
  useListener(changes, 'change', () => setCount(count + 1));
  return useLoaded(() => call(route, input), [route, JSON.stringify(input), count]);
}

export function uploadsOf(files: readonly File[]): Promise<{ name: string; bytes: string }[]> {
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: await base64Of(file) })));
}
