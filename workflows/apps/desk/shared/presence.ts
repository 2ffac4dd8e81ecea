import type { Message } from '../../../base/messages/index.ts';
import { words } from '../wording.ts';
import type { News } from './views.ts';

/** A page that has not asked for this long is taken to be closed. */
const GONE_MS = 10_000;
const MOST_SAVES = 200;

/** Who has which dossier open, and the latest saves. Nothing of it outlives the desk. */
export class Presence {
  readonly #tabs = new Map<string, { name: string; key: string; seen: number }>();
  readonly #saves: (News['saves'][number] & { time: number })[] = [];
  #clock = Date.now();

  saved(by: string, key: string, subject: Message): void {
    // No two saves have the same time, and a restarted desk goes on from a later one.
    this.#clock = Math.max(Date.now(), this.#clock + 1);
    if (this.#saves.push({ by, key, what: words(subject), time: this.#clock }) > MOST_SAVES) this.#saves.shift();
  }

  /** Notes what a person's tab shows, and gives what the others have open and have saved since it last asked. */
  visit(name: string, { tab, key, since = this.#clock }: { tab: string; key: string; since?: number }): News {
    const now = Date.now();
    this.#tabs.set(`${tab} ${name}`, { name, key, seen: now });
    for (const [id, { seen }] of this.#tabs) if (seen < now - GONE_MS) this.#tabs.delete(id);
    const others = [...this.#tabs.values()].filter((each) => each.name !== name && each.key !== '');
    return {
      name,
      since: this.#clock,
      open: others.map((each) => ({ name: each.name, key: each.key })),
      saves: this.#saves.filter(({ by, time }) => time > since && by !== name),
    };
  }
}
