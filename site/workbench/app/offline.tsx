import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { APP } from '../../../workflows/entry/forms/workbench.ts';
import { field } from '../../labels/field.ts';
import { siteUrl } from '../../scripts/dom.ts';
import { useListener } from '../../ui/hooks.ts';
import { Button, Notice, Tag } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Has the service worker keep the page, and calls `show` whenever that has got further. */
async function keep(
  show: (registration?: ServiceWorkerRegistration) => void,
  settled: () => Promise<unknown>,
): Promise<void> {
  const { serviceWorker } = navigator;
  let registration = await serviceWorker.getRegistration().catch(() => undefined);
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    // The old version's files are gone, whichever tab asked for the new one.
    if (controlled) void settled().then(() => location.reload());
    controlled = true;
    show(registration);
  });
  if (registration) show(registration);
  registration = await serviceWorker
    .register(siteUrl(APP.worker), { updateViaCache: 'none' })
    .catch(() => registration);
  const watch = (): void => registration?.installing?.addEventListener('statechange', () => show(registration));
  registration?.addEventListener('updatefound', watch);
  watch();
  show(registration);
  // An installed page may stay open for weeks.
  document.addEventListener('visibilitychange', () => document.hidden || registration?.update().catch(() => null));
}

/**
 * Says whether the page would open offline. A new version waits until the user asks for it or closes the page, so that
 * the rules never change in the middle of a series.
 */
export function Offline({ settled }: { settled: () => Promise<unknown> }): VNode {
  const [known, setKnown] = useState<{ registration?: ServiceWorkerRegistration }>();
  const [install, setInstall] = useState<InstallPrompt>();
  const isPossible = 'serviceWorker' in navigator;
  useListener(window, 'beforeinstallprompt', (event: InstallPrompt) => setInstall(event));
  useEffect(() => void (isPossible && keep((registration) => setKnown({ registration }), settled)), []);

  const { waiting, active, installing } = known?.registration ?? {};
  if (!isPossible) return <Notice tone="warn">{t(field.unsupported)}</Notice>;
  if (active && waiting)
    return (
      <Notice>
        {t(field.newVersion)} <Button act={() => waiting.postMessage('update')}>{t(field.update)}</Button>
      </Notice>
    );
  if (active)
    return (
      <p class="ready">
        <Tag tone="good">{t(field.ready)}</Tag>{' '}
        {install && <Button act={() => install.prompt()}>{t(field.install)}</Button>}
      </p>
    );
  return !known || installing || waiting ? (
    <Notice>{t(field.preparing)}</Notice>
  ) : (
    <Notice tone="warn">{t(field.notReady)}</Notice>
  );
}
