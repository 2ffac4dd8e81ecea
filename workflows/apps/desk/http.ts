import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { explainFailure } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { words } from './wording.ts';

const LOOPBACK = '127.0.0.1';
/** The largest upload, written in base 64, and room for the rest of its request. */
const MOST_BODY_BYTES = 1.4 * Math.max(LIMITS.photographBytes, LIMITS.workbookBytes);

export interface Listener {
  origin: string;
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

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // A body that is too large is still read to its end, so that the browser gets to see the answer.
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MOST_BODY_BYTES) chunks.push(chunk);
  if (size > MOST_BODY_BYTES) throw new Rejection(413, say('desk.tooLarge'));
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Rejection(400, say('desk.badRequest'));
  }
}

/** Another site can point a name of its own at this computer, or make the browser send a request here. */
function checkHostAndOrigin({ headers: { host, origin }, socket }: IncomingMessage): void {
  const own = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!own.includes(host ?? '') || (origin !== undefined && origin !== `http://${host}`))
    throw new Rejection(403, say('desk.stranger'));
}

/** What to tell the person of a failure. A fault of the program's also goes to the console, with its stack. */
export function failureInWords(error: unknown): { status: number; message: string } {
  const known = explainFailure(error);
  if (known instanceof Refusal)
    return { status: known instanceof Rejection ? known.httpStatus : 422, message: words(known.reason) };
  console.error(error);
  return { status: 500, message: words(say('desk.fault', { cause: String(error) })) };
}

/** Listens on the loopback address alone, and answers only requests that are addressed to it. */
export async function listen(
  port: number,
  answer: (request: IncomingMessage, response: ServerResponse, url: URL) => unknown,
): Promise<Listener> {
  const server = createServer(async (request, response) => {
    response.setHeader('cache-control', 'no-store');
    response.setHeader('referrer-policy', 'same-origin');
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    try {
      checkHostAndOrigin(request);
      const url = URL.parse(`http://${LOOPBACK}${request.url}`);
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
  await once(server.listen(port, LOOPBACK), 'listening');
  const bound = server.address() as AddressInfo;
  return {
    origin: `http://${bound.address}:${bound.port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
