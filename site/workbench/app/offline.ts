import { APP } from '../../../workflows/entry/forms/workbench.ts';
import { field } from '../../labels/field.ts';
import { fill, h, siteUrl, type Content } from '../../scripts/dom.ts';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

function button(words: Content, act: () => void): HTMLElement {
  return Object.assign(h('button', { type: 'button', class: 'secondary' }, words), { onclick: act });
}

/**
 * Has the service worker keep the page, and says in `status` whether it would open offline. A new version waits until
 * the user asks for it or closes the page, so that the rules never change in the middle of a series.
 */
export async function keepOffline(status: HTMLElement, settled: () => Promise<unknown>): Promise<void> {
  const tell = (kind: string, ...words: Content[]): void => fill(status, h('p', { class: kind }, words));
  if (!('serviceWorker' in navigator)) return tell('notice warning', field.unsupported);
  const { serviceWorker } = navigator;
  let registration = await serviceWorker.getRegistration().catch(() => undefined);
  let install: InstallPrompt | undefined;

  const show = (): void => {
    const { waiting, active, installing } = registration ?? {};
    if (active && waiting)
      tell(
        'notice',
        field.newVersion,
        ' ',
        button(field.update, () => waiting.postMessage('update')),
      );
    else if (active)
      tell(
        'ready',
        h('span', { class: 'tag pass' }, field.ready),
        ' ',
        install && button(field.install, () => void install?.prompt()),
      );
    else if (installing || waiting) tell('notice', field.preparing);
    else tell('notice warning', field.notReady);
  };
  window.addEventListener('beforeinstallprompt', (event) => {
    install = event as InstallPrompt;
    show();
  });
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    // The old version's files are gone, whichever tab asked for the new one.
    if (controlled) void settled().then(() => location.reload());
    controlled = true;
    show();
  });

  if (registration) show();
  else tell('notice', field.preparing);
  registration = await serviceWorker
    .register(siteUrl(APP.worker), { updateViaCache: 'none' })
    .catch(() => registration);
  const watch = (): void => registration?.installing?.addEventListener('statechange', show);
  registration?.addEventListener('updatefound', watch);
  watch();
  show();
  // An installed page may stay open for weeks.
  document.addEventListener('visibilitychange', () => document.hidden || registration?.update().catch(() => null));
}
