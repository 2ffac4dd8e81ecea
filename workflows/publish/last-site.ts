import { setTimeout } from 'node:timers/promises';
import { type BuildRecord, type Made, NOTHING, type Prepared, type Unit, unitsOf } from './build-record.ts';
import { cacheEntry } from './cache.ts';
import { Draft } from './folder/draft.ts';
import { inherit, inheritAside } from './folder/inherit.ts';
import { type Listing, pathsIn } from './folder/listing.ts';
import { replaceSite } from './folder/replace.ts';
import { FirstSpare } from './folder/first-spare.ts';
import type { Spare } from './folder/spare.ts';
import { MANY_FILES } from './large.ts';
import type { RecordFile } from './record-file.ts';

interface Place {
  out: string;
  draft: string;
  cache: string;
  /** This build's, as in `BuildRecord`. */
  key: string;
}

/** The clock that stamps files may be this far behind `Date.now()`: a tick is up to 10 ms on Linux, and 16 on Windows. */
const FILE_CLOCK_LAG_MS = 20;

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
  #firstSpare: FirstSpare | undefined;

  /** Returns while the draft is still being filled. */
  constructor(place: Place, file: RecordFile) {
    const { out, draft, key } = (this.#place = place);
    this.#file = file;
    this.record = this.#file.record;
    const { count, finishedAt, handover } = this.record;
    this.usable = this.record.key === key ? this.record : NOTHING;
    this.#isLarge = count >= MANY_FILES;
    const vouched = handover?.timed && handover.leftSpare;
    const inheritance = { out, draft, files: filesOf(unitsOf(this.usable)), finishedAt, vouched };
    this.#lost = (this.#isLarge ? inheritAside : inherit)(inheritance);
    // A failure is met in `keepOnly`.
    this.#lost.catch(() => {});
  }

  /** Once no other thread uses the draft. A spare of a site that was not published is removed. */
  async ended(): Promise<void> {
    await this.#lost.catch(() => {});
    await this.#firstSpare?.remove();
  }

  /** Where this site cannot be the spare, makes one of the dossiers in the draft while the lists are made. */
  startSpare(dossiers: readonly Unit[]): void {
    if (this.usable !== NOTHING) return;
    const files = filesOf(dossiers);
    if (pathsIn(files).length >= MANY_FILES)
      this.#firstSpare = new FirstSpare(this.#spareDir, this.#place.draft, files);
  }

  get #spareDir(): string {
    return cacheEntry(this.#place.cache, 'spare', this.#place.out);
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
    return { dir: this.#spareDir, dropped: pathsIn(filesOf(dropped.map(([, unit]) => unit))) };
  }

  /** Puts the draft, which holds `next`, in this site's place. Returns the record of the new site. */
  async giveWayTo(next: Made, prepared: Prepared): Promise<BuildRecord> {
    const { out, draft, key } = this.#place;
    const paths = pathsIn(filesOf(unitsOf(next)));
    // Listing a small site costs nothing.
    const last = this.#isLarge ? { handover: this.record.handover, spare: this.#spareBeside(next) } : {};
    const hasFirstSpare = await this.#firstSpare?.isWhole;
    const handover = await replaceSite(out, draft, paths, last);
    if (hasFirstSpare) {
      handover.leftSpare = true;
      // It is the published site's now, so `ended` leaves it.
      this.#firstSpare = undefined;
    }
    const finishedAt = Date.now();
    // Or an edit right after the build could be stamped as before its end, and be trusted.
    await setTimeout(FILE_CLOCK_LAG_MS);
    return { ...next, key, prepared, count: paths.length, finishedAt, handover };
  }

  store(record: BuildRecord): void {
    this.#file.store(record);
  }
}
