import type { Day } from '../../../workflows/base/calendar/day.ts';
import type { Notebook } from '../../../workflows/entry/field/notebook.ts';
import { siteUrl } from '../../scripts/dom.ts';

export interface Stored {
  id: number;
  notebook: Notebook;
  /** How many edits it has had, and had had when a file was last made of it. */
  edits: number;
  exportedAt: number;
  /** A browser does not say whether a file was saved or sent. The user has said so of the one with this many edits. */
  confirmedAt?: number;
  /** The sample and the group that were last chosen on each reading's pad. */
  series?: Record<string, { sample: string; group: string }>;
  /** Entries are dated with a day other than today, which was chosen `on` that day. */
  day?: { chosen: Day; on: Day };
}

const STORE = 'notebooks';

function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Settles once the work is on the disk, so that whatever the page then shows outlives a flat battery. Each call has a
 * connection of its own, because Safari drops those of a page that has been in the background.
 */
async function inStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  // Several stations' sites may share one host.
  const opening = indexedDB.open(`nongjian ${new URL(siteUrl(''), location.href).pathname}`, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: 'id', autoIncrement: true });
  const database = await result(opening);
  try {
    const transaction = database.transaction(STORE, mode, { durability: 'strict' });
    const written = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return (await Promise.all([work(transaction.objectStore(STORE)), written]))[0];
  } finally {
    database.close();
  }
}

export function listStored(): Promise<Stored[]> {
  return inStore('readonly', (store) => result(store.getAll()));
}

export function readStored(id: number): Promise<Stored | undefined> {
  return inStore('readonly', (store) => result(store.get(id)));
}

export async function addStored(notebook: Notebook): Promise<number> {
  // Otherwise a phone that is short of space may clear the records unasked.
  void navigator.storage?.persist?.();
  return Number(await inStore('readwrite', (store) => result(store.add({ notebook, edits: 0, exportedAt: 0 }))));
}

/** Reads, changes and writes in one transaction, so that two tabs never undo each other's entries. */
export function changeStored(id: number, change: (stored: Stored) => void): Promise<Stored> {
  return inStore('readwrite', async (store) => {
    const stored: Stored = await result(store.get(id));
    change(stored);
    await result(store.put(stored));
    return stored;
  });
}

export function deleteStored(id: number): Promise<void> {
  return inStore('readwrite', (store) => result(store.delete(id)));
}
