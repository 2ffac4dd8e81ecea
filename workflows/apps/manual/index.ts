import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { MANUAL_STYLES } from '../../base/sources.ts';
import { LONGEST_QUERY, pageHtml, resultsHtml, SEARCH, STYLESHEET } from './html.ts';
import { BASE, DOCS, type Manual, readManual } from './pages.ts';
import { search, type Section, sectionsOf } from './search.ts';

const POLICY = [
  "default-src 'none'",
  "style-src 'self'",
  "img-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HTML = 'text/html;charset=utf-8';

// The pages are read when the first of them is asked for, so a desk starts no slower for having a manual.
let manual: Manual | undefined;
let sections: Section[] | undefined;

async function contentAt({ pathname, searchParams }: URL): Promise<[type: string, body: string | Buffer] | undefined> {
  if (pathname === STYLESHEET)
    return ['text/css;charset=utf-8', Buffer.concat(await Promise.all(MANUAL_STYLES.map((file) => readFile(file))))];
  manual ??= readManual();
  if (pathname === SEARCH) {
    const query = (searchParams.get('q') ?? '').slice(0, LONGEST_QUERY).trim();
    sections ??= manual.pages.flatMap(sectionsOf);
    return [HTML, resultsHtml(query, search(sections, query), manual)];
  }
  const picture = pathname.slice(BASE.length);
  if (manual.pictures.has(picture)) return ['image/png', await readFile(join(DOCS, picture))];
  const page = manual.pages.find(({ path }) => path === pathname || path === `${pathname}/`);
  return page && [HTML, pageHtml(page, manual)];
}

/**
 * Answers a request for a page, a picture, the stylesheet or the search under /manual/. For any other path it writes nothing
 * and gives false. The manual holds none of a station's data, so it needs no sign-in.
 */
export async function sendManual(response: ServerResponse, url: URL): Promise<boolean> {
  const content = `${url.pathname}/`.startsWith(BASE) && (await contentAt(url));
  if (!content) return false;
  const [type, body] = content;
  response
    .writeHead(200, { 'content-type': type, 'content-security-policy': POLICY, 'x-content-type-options': 'nosniff' })
    .end(body);
  return true;
}
