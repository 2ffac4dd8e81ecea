import { callAside } from '../workers/aside.ts';
import { sibling } from '../workers/sibling.ts';
import {
  type BuildRecord,
  cacheEntry,
  filesOf,
  type Made,
  NOTHING,
  readRecord,
  type Unit,
  writeRecord,
} from './cache.ts';
import { Draft } from './folder/draft.ts';
import { inherit } from './folder/inherit.ts';
import { MANY_FILES, type Spare } from './folder/spare.ts';

interface Place {
  out: string;
  draft: string;
  cache: string;
  /** The digest of the program. */
  code: string;
  /** This build's, as in `BuildRecord`. */
  key: string;
}

const INHERIT = sibling('folder/inherit', import.meta.url);

/** What a build can take from the one before it. The draft starts as that site, and loses what has changed. */
export class LastSite {
  readonly record: BuildRecord;
  /** Nothing, if something that all files depend on has changed. */
  readonly usable: Made;
  readonly isLarge: boolean;
  readonly #place: Place;
  readonly #lost: Promise<string[]>;

  /** Returns while the draft is still being filled. */
  constructor(place: Place) {
    this.#place = place;
    this.record = readRecord(cacheEntry(place.cache, 'site', place.out), place.code);
    this.usable = this.record.key === place.key ? this.record : NOTHING;
    this.isLarge = filesOf(this.record).length >= MANY_FILES;
    const { out, draft } = place;
    const inheritance = { out, draft, files: filesOf(this.usable), finishedAt: this.record.finishedAt };
    this.#lost = this.isLarge ? callAside<typeof inherit>(INHERIT, 'inherit', inheritance) : inherit(inheritance);
    // A failure is met in `keepOnly`.
    void this.ended();
  }

  /** Once nothing more is being put into the draft. */
  async ended(): Promise<void> {
    await this.#lost.catch(() => {});
  }

  /** Removes from the draft the dossiers that are not `unchanged`, and whatever has lost a file. Returns the rest. */
  async keepOnly(unchanged: Made['dossiers']): Promise<Made> {
    const lost = new Set(await this.#lost);
    const whole = <T extends Unit>(units: ReadonlyMap<string, T>): Map<string, T> =>
      new Map([...units].filter(([, { files }]) => !files.some(({ path }) => lost.has(path))));
    const kept = { dossiers: whole(unchanged), units: whole(this.usable.units) };
    const draft = new Draft(this.#place.draft);
    for (const kind of ['dossiers', 'units'] as const) {
      for (const [name, { files }] of this.usable[kind]) if (!kept[kind].has(name)) draft.remove(files);
    }
    return kept;
  }

  /** How this site is to wait as the spare once `next` has replaced it. A small one does not. */
  spareBeside(next: Made): Spare | undefined {
    if (!this.isLarge) return undefined;
    const own = new Set(filesOf(this.usable));
    const kept = filesOf(next).filter((file) => own.has(file));
    return {
      dir: cacheEntry(this.#place.cache, 'spare', this.#place.out),
      kept: new Set(kept.map(({ path }) => path)),
    };
  }

  /** Records the site that has replaced this one. */
  succeed(next: Made): void {
    const { cache, out, code, key } = this.#place;
    writeRecord(cacheEntry(cache, 'site', out), code, { ...next, key, finishedAt: Date.now() });
  }
}
