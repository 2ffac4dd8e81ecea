import { words } from '../../../base/messages/zh/desk-page.ts';
import type { CommitView, Effect, History } from '../views.ts';
import { attempt, form, messageOf, send, toast } from './dialogs.ts';
import { bullets, type Child, fill, h, notice } from './dom.ts';
import { page } from './page.ts';
import { get } from './server.ts';

const MOST_FILES = 10;

export function effectDetails({ sections }: Effect, summary: string): Child {
  const parts = sections.map(({ title, groups }) => [
    h('h3', {}, title),
    groups.map(({ title: group, lines }) => [
      h('small', {}, group),
      bullets(lines.map(({ text, weighty }) => (weighty ? h('b', {}, text) : text))),
    ]),
  ]);
  return parts.length > 0 && h('details', {}, h('summary', {}, summary), parts);
}

/** Offers to commit what was changed in a spreadsheet. It is empty until the desk has compared the files. */
export function outsideChanges(): HTMLElement {
  const target = h('div');
  const note = h('input', { placeholder: words.editor.note, 'aria-label': words.editor.note });
  const record = async (): Promise<void> => {
    if (!(await send('unsaved', { note: note.value }))) return;
    await page.refresh();
    toast(words.saved);
  };
  get<string[] | null>('unsaved').then(
    (files) => {
      if (!files?.length) return;
      const buttons = [note, h('button', {}, words.history.record)];
      const listed = bullets(files.slice(0, MOST_FILES));
      fill(target, notice('warn', words.history.outside(files.length), form(record, listed, buttons)));
    },
    (error: unknown) => fill(target, notice('warn', messageOf(error))),
  );
  return target;
}

async function showEffect(hash: string, target: HTMLElement): Promise<void> {
  try {
    const effect = await get<Effect>('effect', { hash });
    const headlines = effect.headlines.map((line) => h('p', { class: 'headline' }, line));
    fill(
      target,
      headlines.length > 0 ? headlines : h('small', {}, words.history.unchanged),
      effectDetails(effect, words.history.details),
    );
  } catch (error) {
    fill(target, notice('warn', messageOf(error)));
  }
}

/** The commits of one dossier, or of the whole register. Their effects are worked out one after another. */
export async function historyPage(key?: string): Promise<Child> {
  const list = h('ol', { class: 'history' });
  const item = ({ date, author, subject }: CommitView, effect: HTMLElement): HTMLElement =>
    h('li', {}, h('div', {}, h('time', {}, date), h('small', {}, author)), h('div', {}, h('b', {}, subject), effect));
  const showMore = async (): Promise<void> => {
    more.hidden = true;
    const found = await get<History>('history', { ...(key && { key }), skip: String(list.children.length) });
    const pending = found.commits.map((commit) => ({ commit, effect: h('div', {}, h('small', {}, words.loading)) }));
    list.append(...pending.map(({ commit, effect }) => item(commit, effect)));
    more.hidden = !found.more;
    void (async () => {
      for (const [index, { commit, effect }] of pending.entries()) {
        if (index > 0 && !list.isConnected) return;
        await showEffect(commit.hash, effect);
      }
    })();
  };
  const more = h('button', { onclick: attempt(showMore) }, words.history.more);
  await showMore();
  return [outsideChanges(), list.children.length > 0 ? list : h('p', { class: 'empty' }, words.history.empty), more];
}
