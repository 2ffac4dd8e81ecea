import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierView, Overview } from '../views.ts';
import { attempt } from './dialogs.ts';
import { badge, bullets, type Child, h, notice, pathTo, problemList, table } from './dom.ts';
import { tablesPage } from './editor.ts';
import { eventPanel } from './events.ts';
import { historyPage } from './history.ts';
import { importPage } from './import.ts';
import { runJob } from './jobs.ts';
import { taskList } from './list.ts';
import { page } from './page.ts';
import { photographsPage } from './photographs.ts';
import { issue, publishingNotice } from './publish.ts';
import { get } from './server.ts';
import { stageList } from './stages.ts';

async function progressPage(dossier: DossierView): Promise<Child> {
  const { key, problems, stages, log, unissued } = dossier;
  const issueOwn = attempt(async () => issue(await get<Overview>('overview'), dossier));
  const rows = log.map(({ date, event, by, note }) => [date, event, by, note]);
  return [
    problemList(problems, key),
    dossier.unpublished && unissued.length === 0 && publishingNotice({ unpublished: [dossier.id], hasOldSite: false }),
    unissued.length > 0 &&
      notice(
        'warn',
        words.dossier.unissued,
        bullets(unissued),
        h('button', { class: 'primary', onclick: issueOwn }, words.dossier.issue),
      ),
    h(
      'div',
      { class: 'columns' },
      h('section', {}, h('h2', {}, words.dossier.stages), stageList(stages, key, true)),
      h(
        'aside',
        {},
        h('section', { class: 'card' }, h('h2', {}, words.event.title), taskList(dossier), await eventPanel(dossier)),
        log.length > 0 && [h('h2', {}, words.dossier.log), table(words.dossier.logColumns, rows)],
      ),
    ),
  ];
}

function contentOf(dossier: DossierView, tab: string, rest: string[]): Child | Promise<Child> {
  if (tab === 'tables') return tablesPage(dossier, rest);
  if (tab === 'import') return importPage(dossier);
  page.watch = async () => {
    const { watch } = page;
    const isStale = (await get<string>('version', { key: dossier.key })) !== dossier.version;
    if (isStale && page.watch === watch) await page.refresh();
  };
  if (tab === 'photographs') return photographsPage(dossier);
  return tab === 'history' ? historyPage(dossier.key) : progressPage(dossier);
}

export async function dossierPage([key = '', tab = 'progress', ...rest]: string[]): Promise<Child> {
  const dossier = await get<DossierView>('dossier', { key });
  const { id, product, producer, outline, state, certificate } = dossier;
  const tabs = Object.entries(words.dossier.tabs).map(([name, text]) =>
    h('a', { href: pathTo('dossier', key, name), 'aria-current': name === tab && 'page' }, text),
  );
  return [
    h(
      'div',
      { class: 'heading' },
      h(
        'div',
        {},
        h('h1', {}, `${id} ${product} `, badge(state)),
        h('small', {}, [producer, outline, certificate].filter(Boolean).join('　·　')),
      ),
      h('button', { onclick: attempt(() => runJob({ kind: 'documents', key })) }, words.dossier.documents),
    ),
    h('nav', { class: 'tabs', 'aria-label': id }, tabs),
    await contentOf(dossier, tab, rest),
  ];
}
