import { words } from '../../../base/messages/zh/desk-page.ts';
import type { Overview } from '../views.ts';
import { ask, askPerson, knownPerson, messageOf } from './dialogs.ts';
import { type Child, fill, h, notice, pathTo } from './dom.ts';
import { dossierPage } from './dossier.ts';
import { historyPage } from './history.ts';
import { listPage } from './list.ts';
import { page, startWatching } from './page.ts';
import { publishPage } from './publish.ts';
import { get, keepToken } from './server.ts';
import { stationPage } from './station.ts';

const [header, main] = ['header', 'main'].map((tag) => document.querySelector(tag)) as [HTMLElement, HTMLElement];
let overview: Overview | undefined;
let shown = { hash: location.hash, turn: 0 };

function partsOf(hash: string): string[] {
  return hash.split('/').slice(1).map(decodeURIComponent);
}

function drawHeader(): void {
  const [section] = partsOf(location.hash);
  const current = section && section in words.nav ? section : 'list';
  const links = Object.entries(words.nav).map(([name, text]) =>
    h('a', { href: pathTo(name), 'aria-current': name === current && 'page' }, text),
  );
  const station = overview?.station;
  fill(
    header,
    h('b', {}, station?.name || words.title),
    station?.sample && h('span', { class: 'badge warn' }, words.sample),
    station && h('nav', {}, links),
    station &&
      h('button', { onclick: askPerson }, knownPerson() ? words.person.change(knownPerson()) : words.person.label),
  );
}

async function contentOf([section, ...rest]: string[]): Promise<Child> {
  if (!overview?.station || section !== 'dossier') overview = await get<Overview>('overview');
  if (!overview.station || section === 'station') return stationPage(overview);
  if (section === 'dossier') return dossierPage(rest);
  if (section === 'publish') return publishPage(overview);
  return section === 'history' ? [h('h1', {}, words.nav.history), await historyPage()] : listPage(overview);
}

async function draw(): Promise<void> {
  const mine = (shown = { hash: location.hash, turn: shown.turn + 1 });
  Object.assign(page, { hasEdits: () => false, watch: async () => undefined });
  // What is typed into a page that is about to be replaced would be lost.
  main.inert = true;
  const content = await Promise.resolve(location.hash)
    .then((hash) => contentOf(partsOf(hash)))
    .catch((error: unknown) => notice('bad', messageOf(error)));
  if (mine !== shown) return;
  drawHeader();
  fill(main, content);
  main.inert = false;
  main.querySelector<HTMLElement>('[data-wanted]')?.focus();
}

addEventListener('hashchange', async () => {
  const wanted = location.hash;
  if (page.hasEdits()) {
    history.replaceState(null, '', shown.hash);
    if (!(await ask({ title: words.editor.leave, yes: words.editor.discard, grave: true }))) return;
    history.replaceState(null, '', wanted);
  }
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  scrollTo(0, 0);
  await draw();
});
addEventListener('beforeunload', (event) => page.hasEdits() && event.preventDefault());
addEventListener('person', drawHeader);

page.refresh = draw;
keepToken();
fill(main, words.loading);
startWatching();
await draw();
