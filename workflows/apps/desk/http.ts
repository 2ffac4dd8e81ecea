import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { type AddressInfo, isIPv6 } from 'node:net';
import { explainFailure } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { words } from './wording.ts';

const LOOPBACK = '127.0.0.1';
/** The largest upload, written in base 64, and room for the rest of its request. */
const MOST_BODY_BYTES = 1.4 * Math.max(LIMITS.photographBytes, LIMITS.workbookBytes);

export interface Address {
  host: string;
  /** Zero takes any free port. */
  port: number;
  /** It answers to these names alone, and gives its address with the first. */
  names: readonly [string, ...string[]];
  /** With a certificate and its key it speaks HTTPS, and nothing else. */
  tls?: { cert: string; key: string };
}

export function loopback(port: number): Address {
  return { host: LOOPBACK, port, names: [LOOPBACK, 'localhost'] };
}

export type Answerer = (request: IncomingMessage, response: ServerResponse, url: URL) => unknown;

export interface Listener {
  origin: string;
  port: number;
  close(): Promise<void>;
}

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

export function isSecret(given: string, secret: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json;charset=utf-8' }).end(JSON.stringify(body));
}

export function sendAnswer(response: ServerResponse, answer: unknown): void {
  if (answer instanceof Uint8Array) response.writeHead(200, { 'content-type': 'application/octet-stream' }).end(answer);
  else sendJson(response, 200, answer);
}

/** Gives what a request says: its query, or else its body. */
export async function inputOf(request: IncomingMessage, url: URL, mostBytes = MOST_BODY_BYTES): Promise<unknown> {
  if (request.method === 'GET') return Object.fromEntries(url.searchParams);
  const chunks: Buffer[] = [];
  let size = 0;
  // A body that is too large is still read to its end, so that the browser gets to see the answer.
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= mostBytes) chunks.push(chunk);
  if (size > mostBytes) throw new Rejection(413, say('desk.tooLarge'));
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Rejection(400, say('desk.badRequest'));
  }
}

function originOf({ tls }: Address, name: string, port: number | undefined): URL {
  return new URL(`${tls ? 'https' : 'http'}://${isIPv6(name) ? `[${name}]` : name}:${port}`);
}

/** Another site can point a name of its own at this computer, or make the browser send a request here. */
function checkHostAndOrigin({ headers: { host, origin }, socket }: IncomingMessage, address: Address): URL {
  const own = address.names.map((name) => originOf(address, name, socket.localPort)).find((url) => url.host === host);
  if (!own || (origin ?? own.origin) !== own.origin) throw new Rejection(403, say('desk.stranger'));
  return own;
}

/** What to tell the person of a failure. A fault of the program's also goes to the console, with its stack. */
export function failureInWords(error: unknown): { status: number; message: string } {
  const known = explainFailure(error);
  if (known instanceof Refusal)
    return { status: known instanceof Rejection ? known.httpStatus : 422, message: words(known.reason) };
  console.error(error);
  return { status: 500, message: words(say('desk.fault', { cause: String(error) })) };
}

/** Listens at the address, and answers only requests that are addressed to it. */
export async function listen(address: Address, answer: Answerer): Promise<Listener> {
  const server = address.tls ? createSecureServer(address.tls) : createServer();
  server.on('request', async (request: IncomingMessage, response: ServerResponse) => {
    response.setHeader('cache-control', 'no-store');
    response.setHeader('referrer-policy', 'same-origin');
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    try {
      const { origin } = checkHostAndOrigin(request, address);
      const url = request.url?.startsWith('/') ? URL.parse(origin + request.url) : null;
      if (!url) throw new Rejection(400, say('desk.badRequest'));
      await answer(request, response, url);
    } catch (error) {
      const { status, message } = failureInWords(error);
      if (response.headersSent) response.destroy();
      else sendJson(response, status, { message, ...(error instanceof Unconfirmed && { confirm: error.field }) });
    }
  });
  // The browser closes idle connections. One that the server closed could take a request with it.
  server.keepAliveTimeout = 0;
  await once(server.listen(address.port, address.host), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    origin: originOf(address, address.names[0], port).origin,
    port,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
