import { existsSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import module from 'node:module';
import { join } from 'node:path';
import { say } from '../../base/messages/index.ts';
import { PACKAGE_ROOT } from '../../base/package.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { Rejection } from './rejection.ts';

const STYLE = /^\/styles\/[a-z]+\.css$/;

/** The page's modules import each other as `.ts` in a checkout, and as `.js` in the compiled package. */
const MODULE = /^\/(apps\/desk\/client\/[a-z-]+|base\/messages\/zh\/desk-page)\.[jt]s$/;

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

function contentOf(path: string): [content: string, type: string] {
  const file = join(PACKAGE_ROOT, 'workflows/apps/desk/client', path === '/' ? 'index.html' : path);
  if (path === '/') return [readFileSync(file, 'utf8'), 'text/html'];
  if (STYLE.test(path) && existsSync(file)) return [readFileSync(file, 'utf8'), 'text/css'];
  const name = MODULE.exec(path)?.[1];
  const source = name && sibling(`../../${name}`, import.meta.url);
  if (!source || !existsSync(source)) throw new Rejection(404, say('desk.notFound'));
  const code = readFileSync(source, 'utf8');
  return [source.pathname.endsWith('.ts') ? module.stripTypeScriptTypes(code) : code, 'text/javascript'];
}

/** Sends the page, its style or one of its modules. They hold no data, so they need no token. */
export function sendPage(response: ServerResponse, path: string): void {
  const [content, type] = contentOf(path);
  response.writeHead(200, { 'content-type': `${type};charset=utf-8`, 'content-security-policy': POLICY }).end(content);
}
