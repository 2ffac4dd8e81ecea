import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { cacheBeside, listFiles } from '../../base/disk/index.ts';
import { say } from '../../base/messages/index.ts';
import { readSources } from '../../base/sources.ts';
import { prepareRenderer } from '../../publish/build/renderer/cache.ts';
import type { Places } from './places.ts';
import { Rejection } from './rejection.ts';

/** With trusted types required and no policy for them, the browser refuses to read any string as markup. */
const POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "object-src 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

/** The page is compiled together with the site's templates, so it comes with the package as they do. */
async function readPage({ data }: Places): Promise<Map<string, Buffer>> {
  const dir = join(await prepareRenderer(readSources(), cacheBeside(data)), 'desk');
  return new Map(listFiles(dir).map((path) => [`/${path}`, readFileSync(join(dir, path))]));
}

/** Gives a function that sends the page, its style, its script or the manual. They hold no data, so they need no token. */
export function pageSender(places: Places): (response: ServerResponse, url: URL) => Promise<void> {
  let files: Map<string, Buffer> | undefined;
  return async (response, url) => {
    if (url.pathname.startsWith('/manual') && (await (await import('../manual/index.ts')).sendManual(response, url)))
      return;
    const path = url.pathname === '/' ? '/index.html' : url.pathname;
    const content = /^\/(?:index\.html$|assets\/)/.test(path) && (files ??= await readPage(places)).get(path);
    if (!content) throw new Rejection(404, say('desk.notFound'));
    response
      .writeHead(200, { 'content-type': `${lookup(path)};charset=utf-8`, 'content-security-policy': POLICY })
      .end(content);
  };
}
