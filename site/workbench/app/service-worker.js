/* global VERSION, FILES */
// The build puts two constants above this text: FILES, each with its path from the site's root and its integrity, and
// VERSION, their digest. So any change to a file makes this a new worker, with a cache of its own.

const ROOT = new URL('../', self.location.href).href;
const FIELD_PAGE = `${ROOT}workbench/field/`;
// Several sites may share one host, and so one set of caches.
const PREFIX = `nongjian ${ROOT} `;
const CACHE = PREFIX + VERSION;
const KEPT = new Set(FILES.map(({ path }) => ROOT + path));
/** With a weak signal a request may neither arrive nor fail. */
const PATIENCE_MS = 4000;

/** It stores all the files or none. One from another build, or a portal's login page, fails its integrity. */
async function store() {
  const requests = FILES.map(({ path, integrity }) => new Request(ROOT + path, { integrity, cache: 'no-cache' }));
  await (await caches.open(CACHE)).addAll(requests);
}

async function dropOtherVersions() {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(names.map((name) => caches.delete(name)));
}

/** The field page always gets one version whole. The other pages get the newest, unless the network fails them. */
async function answer({ request, clientId }, address) {
  const stored = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (!stored) return fetch(request);
  const page = request.mode === 'navigate' ? address : (await self.clients.get(clientId))?.url;
  if (address.startsWith(`${ROOT}assets/`) || page?.startsWith(FIELD_PAGE)) return stored;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  return Promise.race([fetch(request).catch(() => stored), late]);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(dropOtherVersions().then(() => self.clients.claim())));
self.addEventListener('message', ({ data }) => data === 'update' && self.skipWaiting());
self.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  if (event.request.method === 'GET' && KEPT.has(address)) event.respondWith(answer(event, address));
});
