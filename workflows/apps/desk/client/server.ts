import { words } from '../../../base/messages/zh/desk-page.ts';

/** The desk's answer when it will not do something. Its message is for the person to read. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Takes the token out of the address, and keeps it where the desk's other tabs find it. */
export function keepToken(): void {
  const token = new URLSearchParams(location.search).get('token');
  if (!token) return;
  localStorage.setItem('token', token);
  history.replaceState(null, '', `/${location.hash}`);
}

async function request(path: string, options: RequestInit = {}): Promise<Response> {
  const headers = { authorization: `Bearer ${localStorage.getItem('token')}`, 'content-type': 'application/json' };
  const send = (): Promise<Response> => fetch(`/api/${path}`, { ...options, headers });
  // A browser drops its requests when the network changes, even those to this computer. Reading twice does no harm.
  const response = await (options.method ? send() : send().catch(send)).catch(() => {
    throw new Refused(0, words.offline);
  });
  if (!response.ok) throw new Refused(response.status, ((await response.json()) as { message: string }).message);
  return response;
}

export async function get<Answer>(name: string, query: Record<string, string> = {}): Promise<Answer> {
  return (await request(`${name}?${new URLSearchParams(query)}`)).json() as Promise<Answer>;
}

export async function getFile(name: string, query: Record<string, string>): Promise<Blob> {
  return (await request(`${name}?${new URLSearchParams(query)}`)).blob();
}

export async function post<Answer>(name: string, body: object): Promise<Answer> {
  return (await request(name, { method: 'POST', body: JSON.stringify(body) })).json() as Promise<Answer>;
}

export function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',').at(-1) ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
