// Tells the desk what this tab shows, and learns who else has what open and what they have saved.

import { useEffect, useState } from 'preact/hooks';
import type { News } from '../../../workflows/apps/desk/shared/views.ts';
import { shared } from '../../labels/shared-desk.ts';
import { useListener } from '../../ui/hooks.ts';
import { toast } from '../../ui/toast.ts';
import { call, refresh } from '../server.ts';
import { signedIn } from './session.tsx';

const PULSE_MS = 2500;
/** Reading the whole list again costs the desk more than a save does, so a busy station's saves are taken together. */
const LIST_MS = 10_000;
const TAB = crypto.getRandomValues(new Uint32Array(2)).join('');

let open: News['open'] = [];
let isActive = false;
for (const input of ['pointerdown', 'keydown', 'wheel'])
  addEventListener(input, () => (isActive = true), { capture: true, passive: true });

/** Gives a function that names the others who have a dossier open. */
export function useOthers(): (key: string | null) => string[] {
  const [, setShown] = useState(open);
  useListener(window, 'presence', () => setShown(open));
  return (key) => [...new Set(open.flatMap((each) => (each.key === key ? each.name : [])))];
}

/** `key` is that of the dossier on show, if there is one. */
export function useNews(key: string, isList: boolean): void {
  useEffect(() => {
    if (!signedIn()) return;
    let [since, isListStale, listedAt, isAsking] = [undefined as number | undefined, false, 0, false];
    const pulse = async (): Promise<void> => {
      if (isAsking) return;
      const request = { tab: TAB, key, since, isActive };
      [isAsking, isActive] = [true, false];
      // A desk that has stopped is reported when the person next asks for something.
      const news = await call('POST pulse', request).catch(() => null);
      isAsking = false;
      if (!news) return;
      if (news.name !== signedIn()?.name) return location.reload();
      since = news.since;
      if (JSON.stringify(open) !== JSON.stringify(news.open)) {
        open = news.open;
        dispatchEvent(new Event('presence'));
      }
      const here = news.saves.findLast((each) => each.key === key);
      if (here) toast(shared.saved(here.by, here.what));
      isListStale ||= isList && news.saves.length > 0;
      if (!here && (!isListStale || document.hidden || Date.now() < listedAt + LIST_MS)) return;
      [isListStale, listedAt] = [false, Date.now()];
      refresh();
    };
    void pulse();
    const timer = setInterval(pulse, PULSE_MS);
    return () => clearInterval(timer);
  }, [key, isList]);
}
