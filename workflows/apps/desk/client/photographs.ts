import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierView, PhotographView } from '../views.ts';
import { attempt, messageOf, send, toast } from './dialogs.ts';
import { type Child, fill, h } from './dom.ts';
import { page } from './page.ts';
import { base64Of, getFile } from './server.ts';

function card({ key, version }: DossierView, { material, model, path }: PhotographView): HTMLElement {
  const title = `${model} ${material}`.trim();
  const frame = h('div', { class: 'frame' }, path ? words.loading : words.photographs.missing);
  if (path) {
    getFile('photograph', { key, path }).then(
      (blob) => {
        const src = URL.createObjectURL(blob);
        fill(frame, h('img', { src, alt: title, onload: () => URL.revokeObjectURL(src) }));
      },
      (error: unknown) => fill(frame, `${path}：${messageOf(error)}`),
    );
  }
  const add = async (): Promise<void> => {
    const [file] = input.files ?? [];
    if (!file) return;
    fill(frame, words.photographs.working);
    input.closest('main')?.setAttribute('inert', '');
    try {
      if (await send('photograph', { key, version, material, model, bytes: await base64Of(file) })) toast(words.saved);
    } finally {
      await page.refresh();
    }
  };
  const input = h('input', {
    type: 'file',
    accept: 'image/*,.heic,.heif',
    'aria-label': title,
    onchange: attempt(add),
  });
  const button = h('label', { class: 'button' }, path ? words.photographs.replace : words.photographs.add, input);
  return h('figure', {}, frame, h('figcaption', {}, h('b', {}, title), button));
}

export function photographsPage(dossier: DossierView): Child {
  const cards = dossier.photographs.map((photograph) => card(dossier, photograph));
  return [
    h('p', {}, cards.length > 0 ? words.photographs.intro : words.photographs.none),
    h('div', { class: 'photographs' }, cards),
  ];
}
