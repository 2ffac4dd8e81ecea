import { X509Certificate } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { Agent, request } from 'node:https';
import { keptCertificate } from '../../workflows/apps/desk/shared/tls.ts';

export const PASSWORD = 'qiu-shou 2026';

interface Answer {
  status: number;
  bytes: Buffer;
  body: ReturnType<typeof JSON.parse>;
  headers: IncomingHttpHeaders;
}

/** One browser at a shared desk. It keeps its cookie, and trusts only the authority that the desk has made. */
export class Client {
  cookie = '';
  readonly #agent: Agent;
  origin: string;

  constructor(origin: string, secrets: string, ca = keptCertificate(secrets)!.authority) {
    this.origin = origin;
    this.#agent = new Agent({ ca: new X509Certificate(ca).toString(), keepAlive: true, servername: '' });
  }

  send(path: string, body?: unknown, headers: Record<string, string> = {}) {
    return new Promise<Answer>((resolve, reject) => {
      const options = { method: body === undefined ? 'GET' : 'POST', agent: this.#agent };
      request(new URL(path, this.origin), { ...options, headers: { cookie: this.cookie, ...headers } }, (response) => {
        const given = response.headers['set-cookie']?.findLast((each) => each.includes('session_token'));
        if (given) this.cookie = given.split(';')[0]!;
        const isJson = response.headers['content-type']?.startsWith('application/json');
        response.toArray().then((chunks) => {
          const bytes = Buffer.concat(chunks);
          const { statusCode: status = 0, headers: sent } = response;
          resolve({ status, bytes, body: isJson ? JSON.parse(String(bytes)) : null, headers: sent });
        }, reject);
      })
        .on('error', reject)
        .end(body === undefined ? undefined : JSON.stringify(body));
    });
  }

  ask(name: string, query: Record<string, unknown> = {}) {
    return this.send(`/api/${name}?${new URLSearchParams(query as Record<string, string>)}`);
  }

  async get(name: string, query: Record<string, unknown> = {}) {
    return (await this.ask(name, query)).body;
  }

  post(name: string, body: object = {}) {
    return this.send(`/api/${name}`, body);
  }

  signIn(name: string, secret = PASSWORD) {
    return this.post('sign-in', { name, secret });
  }

  /** A table's rows as the page would send them back. */
  async draft(key: string, table: string) {
    const { version, rows } = await this.get('sheet', { key, table });
    const copies = (rows as { cells: string[] }[]).map(({ cells }, from) => ({ from: from as number | null, cells }));
    return { key, table, version, rows: copies, confirmed: true };
  }
}
