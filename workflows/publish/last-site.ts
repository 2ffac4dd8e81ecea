import { callAside } from '../workers/aside.ts';
import { sibling } from '../workers/sibling.ts';
import { type BuildRecord, type Made, NOTHING, type Unit, unitsOf } from './build-record.ts';
import { cacheEntry } from './cache.ts';
import { Draft } from './folder/draft.ts';
import { inherit } from './folder/inherit.ts';
import { type Listing, pathsIn } from './folder/listing.ts';
import { replaceSite } from './folder/replace.ts';
import type { Spare } from './folder/spare.ts';
import { MANY_FILES } from './large.ts';
import { RecordFile } from './record-file.ts';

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

function filesOf(units: readonly Unit[]): Listing {
  return units.map(({ files }) => files).join('');
}

/** What a build can take from the one before it. The draft starts as that site, and loses what has changed. */
export class LastSite {
  readonly record: BuildRecord;
  /** Nothing, if something that all files depend on has changed. */
  readonly usable: Made;
  readonly #file: RecordFile;
  readonly #isLarge: boolean;
  readonly #place: Place;
  readonly #lost: Promise<string[]>;

  /** Returns while the draft is still being filled. */
  constructor(place: Place) {
    const { out, draft, cache, code, key } = (this.#place = place);
    this.#file = new RecordFile(cacheEntry(cache, 'site', out), code);
    this.record = this.#file.record;
    const { count, finishedAt, handover } = this.record;
    this.usable = this.record.key === key ? this.record : NOTHING;
    this.#isLarge = count >= MANY_FILES;
    const vouched = handover?.timed && handover.leftSpare;
    const inheritance = { out, draft, files: filesOf(unitsOf(this.usable)), finishedAt, vouched };
    this.#lost = this.#isLarge ? callAside<typeof inherit>(INHERIT, 'inherit', inheritance) : inherit(inheritance);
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
    const whole = <T extends Unit>(units: ReadonlyMap<string, T>): ReadonlyMap<string, T> =>
      lost.size === 0
        ? units
        : new Map([...units].filter(([, { files }]) => !pathsIn(files).some((at) => lost.has(at))));
    const kept = { dossiers: whole(unchanged), units: whole(this.usable.units) };
    const draft = new Draft(this.#place.draft);
    for (const kind of ['dossiers', 'units'] as const) {
      for (const [name, { files }] of this.usable[kind]) if (!kept[kind].has(name)) draft.remove(pathsIn(files));
    }
    return kept;
  }

  /** How this site is to wait as the spare once `next` has replaced it. A small or useless one does not. */
  #spareBeside(next: Made): Spare | undefined {
    if (!this.#isLarge || this.usable === NOTHING) return undefined;
    const dropped = (['dossiers', 'units'] as const).flatMap((kind) =>
      [...this.usable[kind]].filter(([name, { files }]) => next[kind].get(name)?.files !== files),
    );
    const dir = cacheEntry(this.#place.cache, 'spare', this.#place.out);
    return { dir, dropped: pathsIn(filesOf(dropped.map(([, unit]) => unit))) };
  }

  /** Puts the draft, which holds `next`, in this site's place. Returns the record of the new site. */
  async giveWayTo(next: Made, outlines: string): Promise<BuildRecord> {
    const { out, draft, key } = this.#place;
    const paths = pathsIn(filesOf(unitsOf(next)));
    // Listing a small site costs nothing.
    const last = this.#isLarge ? { handover: this.record.handover, spare: this.#spareBeside(next) } : {};
    const handover = await replaceSite(out, draft, paths, last);
    return { ...next, key, outlines, count: paths.length, finishedAt: Date.now(), handover };
  }

  store(record: BuildRecord): void {
    this.#file.store(record);
  }
}
