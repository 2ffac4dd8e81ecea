import { distance } from 'fastest-levenshtein';
import { type Message, say } from '../../base/messages/index.ts';
import { fold, nearest } from '../../base/text/fold.ts';

const keys = new Map<string, string>();

/** Folds a name, and also takes `长*宽*高` for `长×宽×高`, `45度` for `45°`, and `5.3.2.2 a)` for `5.3.2.2a`. */
function keyOf(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    key = fold(name)
      .replace(/(?<=\p{Script=Han})[x*](?=\p{Script=Han})/gu, '×')
      .replace(/(?<=\d)[度o˚]/g, '°')
      .replace(/^([\d.]*\d)[.-]?\(?([a-z])\)?$/, '$1$2')
      .replace(/[.:]$/, '');
    if (keys.size < 20_000) keys.set(name, key);
  }
  return key;
}

/** Finds an outline's items by the names that people type. */
export class ItemNames<T> {
  readonly names: string[] = [];
  private readonly items = new Map<string, T>();

  constructor(items: readonly T[], namesOf: (item: T) => readonly string[]) {
    for (const item of items) {
      this.names.push(namesOf(item)[0] ?? '');
      for (const name of namesOf(item)) this.items.set(keyOf(name), item);
    }
    // A name's closing bracket, as in 外形尺寸(长×宽×高), may be left off while that names one item only.
    const short = (item: T): string => keyOf(namesOf(item)[0] ?? '').replace(/\([^()]*\)$/, '');
    for (const item of items) {
      const alone = items.every((other) => other === item || short(other) !== short(item));
      if (alone && !this.items.has(short(item))) this.items.set(short(item), item);
    }
  }

  find(name: string): T | undefined {
    return this.items.get(keyOf(name));
  }

  /** The name that `typed` differs from by one character. */
  slipFor(typed: string): string | undefined {
    return this.names.find((name) => distance(keyOf(name), keyOf(typed)) <= 1);
  }

  unknown(name: string): Message {
    const suggestion = nearest(name, this.names);
    if (suggestion) return say('dossier.misspelt', { name, suggestion });
    return this.names.length
      ? say('dossier.unknownItem', { name, known: this.names })
      : say('dossier.noItems', { name });
  }
}
