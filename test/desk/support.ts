import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { startDesk } from '../../workflows/apps/desk/server.ts';
import { scratch } from '../history/repository.ts';
import type { Records } from '../support/dossiers.ts';

export const BY = '钱试验';

/** Sends a request exactly as given. `fetch` would not let a test set Host, and would tidy the path. */
export function send(origin: string, path: string, headers: Record<string, string> = {}, body?: unknown) {
  return new Promise<{ status: number; text: string; headers: Record<string, unknown> }>((resolve, reject) => {
    const method = body === undefined ? 'GET' : 'POST';
    httpRequest(origin, { path, method, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode!, text, headers: response.headers });
    })
      .on('error', reject)
      .end(body === undefined ? undefined : JSON.stringify(body));
  });
}

/** A desk on a new station that has these dossiers. It closes when the test ends. */
export async function deskWith(...dossiers: Records[]) {
  const dir = join(scratch(), '鉴定站');
  const data = join(dir, 'data');
  mkdirSync(data, { recursive: true });
  writeFileSync(join(data, 'station.csv'), '项目,内容\n机构名称,示例鉴定站\n示例数据,是\n');
  const keys = dossiers.map(({ id }) => `appraisals/${id}`);
  for (const records of dossiers) {
    mkdirSync(join(data, 'appraisals', records.id), { recursive: true });
    for (const { name, bytes } of records.files()) writeFileSync(join(data, 'appraisals', records.id, name), bytes);
  }
  const desk = await startDesk({ dir, port: 0 });
  onTestFinished(() => desk.close());
  const { origin, searchParams } = new URL(desk.url);
  const token = { authorization: `Bearer ${searchParams.get('token')}` };
  const [key = ''] = keys;

  const call = async (path: string, body?: object) => {
    const { status, text } = await send(origin, `/api/${path}`, token, body);
    return { status, body: JSON.parse(text) };
  };
  const ask = (name: string, query: object = {}) => call(`${name}?${new URLSearchParams({ key, ...query })}`);
  const get = async (name: string, query: object = {}) => (await ask(name, query)).body;
  const post = (name: string, body: object) => call(name, { key, by: BY, ...body });
  return {
    ...{ dir, data, keys, key, origin, token, ask, get, post },
    path: (name: string) => join(data, key, name),
    read: (name: string) => readFileSync(join(data, key, name)),
    git: (...args: string[]) => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' }).trim(),

    /** A table's rows as the page would send them back. */
    async draft(table: string) {
      const { version, rows } = await get('sheet', { table });
      const copies = (rows as { cells: string[] }[]).map(({ cells }, from) => ({ from: from as number | null, cells }));
      return { table, version, rows: copies };
    },
    async log(event: string, date: string, more: object = {}) {
      const version = await get('version', more);
      return post('event', { version, event, date, handler: BY, note: '', confirmed: true, ...more });
    },
    async finished() {
      for (let job = await get('job'); ; job = await get('job')) {
        if (job.result) return job;
        await setTimeout(100);
      }
    },
  };
}
