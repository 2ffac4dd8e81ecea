// Whatever has been typed and not saved is kept here, so that it outlives a reload, a closed tab and a restarted desk.

import { useLayoutEffect, useState } from 'preact/hooks';
import { ui } from '../labels/ui.ts';
import { useLoaded } from './hooks.ts';
import { toast } from './toast.ts';

/** A place that is surer than the browser, which then holds a draft only until that place has it. */
export interface Safekeeping {
  read(): Promise<[key: string, text: string][]>;
  write(key: string, text: string | null): Promise<unknown>;
}

interface Kept {
  name: string;
  /** Each tab has drafts of its own. Once it is closed, the next tab that opens the same thing takes them over. */
  tab: string;
  time: number;
  value: unknown;
}

const PAUSE_MS = 200;
const TAB = `nongjian-tab-${crypto.getRandomValues(new Uint32Array(2)).join('')}`;
const waiting = new Map<string, unknown>();
let [prefix, safekeeping]: [string, Safekeeping | null] = [`nongjian-draft ${location.pathname} `, null];
let timer: ReturnType<typeof setTimeout> | undefined;
let sending: Promise<unknown> = Promise.resolve();

// The lock is held for as long as this tab lives, by which other tabs know that it does.
void navigator.locks?.request(TAB, () => new Promise(() => undefined));
addEventListener('pagehide', flush);
document.addEventListener('visibilitychange', flush);

/** `scope` keeps apart the drafts of stations that share an address. */
export function keepDraftsWith(scope: string, place: Safekeeping): void {
  [prefix, safekeeping] = [`nongjian-draft ${scope} `, place];
}

/** An empty text says that the draft is gone. */
function write(key: string, text: string): void {
  try {
    if (text || safekeeping) localStorage.setItem(prefix + key, text);
    else localStorage.removeItem(prefix + key);
  } catch {
    if (!safekeeping) toast(ui.notKept);
  }
  const place = safekeeping;
  if (!place) return;
  sending = sending
    .then(() => place.write(key, text || null))
    .then(() => localStorage.getItem(prefix + key) === text && localStorage.removeItem(prefix + key))
    // The browser's copy stays, and is sent when a page next looks for drafts.
    .catch(() => undefined);
}

function flush(): void {
  for (const [name, value] of waiting)
    write(
      `${TAB} ${name}`,
      value === undefined ? '' : JSON.stringify({ name, tab: TAB, time: Date.now(), value } satisfies Kept),
    );
  waiting.clear();
}

/** Without a value, the draft is dropped. */
export function keepDraft(name: string, value?: unknown): void {
  waiting.set(name, value);
  clearTimeout(timer);
  if (value === undefined) flush();
  else timer = setTimeout(flush, PAUSE_MS);
}

function inBrowser(): [string, string][] {
  try {
    return Object.entries<string>(localStorage).flatMap(([key, text]) =>
      key.startsWith(prefix) ? [[key.slice(prefix.length), text]] : [],
    );
  } catch {
    return [];
  }
}

/** Gives the drafts of this tab and of closed ones: its own first, and then the latest. */
async function available(): Promise<Kept[]> {
  flush();
  await sending;
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  const isAvailable = ([key]: [string, string]): boolean =>
    key.startsWith(TAB) || !held.some(({ name }) => name && key.startsWith(name));
  const local = inBrowser().filter(isAvailable);
  const all = new Map([...((await safekeeping?.read()) ?? []).filter(isAvailable), ...local]);
  if (safekeeping) for (const [key, text] of local) write(key, text);
  return [...all.values()]
    .flatMap((text) => (text ? (JSON.parse(text) as Kept) : []))
    .sort((a, b) => Number(b.tab === TAB) - Number(a.tab === TAB) || b.time - a.time);
}

export async function draftNames(): Promise<string[]> {
  return [...new Set((await available()).map(({ name }) => name))];
}

export async function takeDraft<Value>(name: string): Promise<Value | undefined> {
  const found = (await available()).find((each) => each.name === name);
  if (found && found.tab !== TAB) {
    keepDraft(name, found.value);
    flush();
    write(`${found.tab} ${name}`, '');
  }
  return found?.value as Value | undefined;
}

/** Holds a value that is kept as a draft. It is undefined while there is none, and `isReady` says that it has been looked for. */
export function useDraft<Value>(name: string | undefined): {
  value: Value | undefined;
  set(value?: Value): void;
  isReady: boolean;
} {
  const kept = useLoaded(async () => (name === undefined ? undefined : takeDraft<Value>(name)), [name]);
  const [typed, setTyped] = useState<{ name: string | undefined; value: Value | undefined }>();
  useLayoutEffect(() => flush, [name]);
  return {
    value: typed && typed.name === name ? typed.value : kept.isLoading ? undefined : kept.value,
    isReady: name === undefined || !kept.isLoading,
    set(value) {
      setTyped({ name, value });
      if (name !== undefined) keepDraft(name, value);
    },
  };
}
