/// <reference types="astro/client" />
import { extname, join } from 'node:path';
import type { MiddlewareHandler } from 'astro';
import type { FoundProblem } from '../../../base/messages/index.ts';
import { render } from '../../../base/messages/render.ts';
import { PACKAGE_ROOT } from '../../../base/package.ts';
import { localsOf, routeOf } from '../renderer/render.ts';
import { type DevRegister, readRegister } from './register.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.xml': 'application/xml',
};

let register: Promise<DevRegister> | undefined;
import.meta.hot?.on('nongjian:records-changed', () => (register = undefined));

function describe({ folder, problem }: FoundProblem): string {
  return `${join(folder, problem.file)}:${problem.line}  ${render(problem.message, 'zh')}`;
}

/** Answers as the built site would: it gives a page its props, and sends any other output as it is. */
export const onRequest: MiddlewareHandler = async ({ url, locals, redirect }, next) => {
  const { site, outputs, errors } = await (register ??= readRegister(join(PACKAGE_ROOT, 'data')));
  // Astro shows an error over the page, and reloads when the records are mended.
  if (errors.length > 0) throw new Error(errors.map(describe).join('\n'));
  const path = decodeURIComponent(url.pathname)
    .slice(1)
    .replace(/(^|\/)$/, '$1index.html');
  if (outputs.has(`${path}/index.html`)) return redirect(`${url.pathname}/${url.search}`);
  const output = outputs.get(path);
  if (output && 'content' in output) {
    const headers = { 'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream' };
    return new Response(Buffer.from(output.content), { headers });
  }
  Object.assign(locals, localsOf(output ?? { path: '404.html', props: {} }, site));
  if (!output)
    return new Response((await next('/404')).body, { status: 404, headers: { 'content-type': 'text/html' } });
  return url.pathname.endsWith('/') ? next() : next(routeOf(output));
};
