import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Day } from '../base/calendar/day.ts';
import { keyOf, pathFrom, sha256 } from '../base/disk/index.ts';
import { type FoundProblem, hasErrors, inFolder, type Problem } from '../base/messages/index.ts';
import { programDigest } from '../base/sources.ts';
import { mapInPool } from '../base/workers/pool.ts';
import { sibling } from '../base/workers/sibling.ts';
import { ANY_STATION, stationPrintProblems } from '../documents/printable.ts';
import type { DossierSource } from '../records/dossier/dossier.ts';
import { readRegisters, readStation, type StationDetails } from '../records/dossier/index.ts';
import { libraryOf } from '../records/outline/library.ts';
import type { SourceFile } from '../records/tables/index.ts';
import { dossierDigest, dossierStamp } from './cache/stamp.ts';
import { type CachedStatus, StatusCache, statusCacheOf } from './cache/statuses.ts';
import { certificateRecord } from './certificates/of-dossier.ts';
import type { CertificateRecord } from './certificates/record.ts';
import { asPublished, type PublishedRegister } from './certificates/register.ts';
import { type CheckedDossier, crossChecked, type StationStatus } from './checked.ts';
import { sourceOf } from './files/dossier.ts';
import { type DossierFolder, findDossiers, readAttachment, readFolder } from './files/folder.ts';
import { loadLists } from './files/lists.ts';
import { outlineSources } from './files/outlines.ts';
import { keptOutlineDigests } from './issued/kept-outline.ts';
import { ledgerProblems } from './issued/ledger/file.ts';
import { withLostDossiers } from './issued/lost.ts';
import { IssuedStore } from './issued/store.ts';
import { DossierJudge, type StationSetup } from './judge.ts';
import type { prepare } from './status-job.ts';
import { type DossierStatus, holdsOn, isUndecided } from './status.ts';

export interface StationOptions {
  /** It is null for dossiers outside any data folder. */
  data: string | null;
  asOf: Day;
  /** A further folder of outlines. */
  outlines?: string;
  /** The folder of the cached statuses, which by default lies beside the data. With null nothing is written. */
  cache?: string | null;
  workers?: number;
  /** This edition takes the place of the station's own 公开范围. */
  scope?: StationDetails['scope'];
}

export interface CheckOptions {
  /** Brings what pending stages would find up to the day. Only `check` shows that, and every open dossier is judged for it daily. */
  previews?: boolean;
  /** Keeps more of each appraisal than the cache has, so every dossier is judged. */
  inFull?: boolean;
  /** Statuses that the caller has just found or made. */
  known?: ReadonlyMap<DossierFolder, CachedStatus>;
}

/** A data folder on one day. Every command and the desk ask this how the station stands, so they all get one answer. */
export class Station extends DossierJudge {
  /** The problems of reading the station's own table. Nothing can be issued while it has an error. */
  readonly tableProblems: Problem[];
  /** Those of its staff list and its equipment register. */
  readonly #registerProblems: Problem[];
  readonly #files: readonly SourceFile[];
  readonly #options: StationOptions;
  readonly #earlier: StatusCache | undefined;
  #cache: StatusCache | undefined;
  #folders: DossierFolder[] | undefined;

  private constructor(
    setup: StationSetup,
    { files, problems = [], ofRegisters }: Omit<DossierSource, 'id'> & { ofRegisters: Problem[] },
    options: StationOptions,
    earlier?: Station,
  ) {
    super(setup);
    this.#registerProblems = ofRegisters;
    [this.#files, this.tableProblems, this.#options] = [files, [...problems], options];
    this.#earlier = earlier && (earlier.#cache ?? earlier.#earlier);
  }

  /** Reads the station's table and its outlines. What `earlier` has judged is not judged again if it is unchanged. */
  static async open(options: StationOptions, earlier?: Station): Promise<Station> {
    const { data: dataDir, asOf } = options;
    const outlines = outlineSources(dataDir, options.outlines);
    const { files, problems } = dataDir === null ? { files: [], problems: [] } : readFolder(dataDir);
    const read = dataDir === null ? null : await readStation(files);
    const { registers, problems: ofRegisters = [] } = read ? await readRegisters(files, read.rules) : {};
    const details = { files, problems: [...problems, ...(read?.problems ?? [])], ofRegisters };
    return new Station(
      {
        dataDir,
        details: read && { ...read.station, scope: options.scope ?? read.station.scope },
        registers,
        outlines,
        asOf,
      },
      details,
      options,
      earlier,
    );
  }

  get details(): StationDetails {
    return this.setup.details ?? ANY_STATION;
  }

  /** Every dossier, with those of which only the issued documents are left. */
  async folders(): Promise<DossierFolder[]> {
    const { dataDir } = this.setup;
    return (this.#folders ??= dataDir === null ? [] : await withLostDossiers(dataDir, findDossiers(dataDir)));
  }

  get outlineProblems(): FoundProblem[] {
    return inFolder('.', libraryOf(this.setup.outlines).problems);
  }

  /** The digest of what every dossier depends on: the program, the station's details, its outlines and its fonts. */
  get key(): string {
    return this.#statuses.key;
  }

  /** Gives a dossier's path from the data folder. */
  nameOf({ dir, workbook = '' }: DossierFolder): string {
    return pathFrom(this.setup.dataDir ?? '.', dir) + workbook;
  }

  /** Gives what the cache has of a dossier whose files have not changed, whichever days that holds for. */
  cached(folder: DossierFolder): CachedStatus | null {
    const { dataDir } = this.setup;
    const cached = dataDir !== null && this.#statuses.get(this.nameOf(folder));
    if (!cached) return null;
    const stamp = dossierStamp(dataDir, folder);
    if (stamp !== null && stamp === cached.stamp) return cached;
    // A copy, a clone or a restored backup has other times, and may have the same content.
    const photographs = cached.photographs.map((path) => readAttachment(folder.dir, path));
    if (dossierDigest(sourceOf(folder), photographs, new IssuedStore(dataDir, folder.id)) !== cached.digest)
      return null;
    return stamp === cached.stamp ? cached : { ...cached, stamp };
  }

  /** Gives the status of each of these dossiers by itself. Only those that have changed are judged. */
  async statuses(
    folders: readonly DossierFolder[],
    { previews, inFull = false, known }: CheckOptions = {},
  ): Promise<CheckedDossier[]> {
    const { asOf } = this.setup;
    const holds = ({ span, appraisal }: DossierStatus): boolean =>
      previews && isUndecided(appraisal) ? span.from === asOf : holdsOn(span, asOf);
    const found = new Map<DossierFolder, CachedStatus>();
    for (const [index, folder] of inFull ? [] : folders.entries()) {
      const cached = known?.get(folder) ?? this.cached(folder);
      if (cached?.status && holds(cached.status)) found.set(folder, cached);
      // A server must go on answering, and a build must renew its lock.
      if (index % 50 === 49) await setImmediate();
    }
    const missing = folders.filter((folder) => !found.has(folder));
    const waiting = missing.values();
    await mapInPool<typeof prepare>(sibling('status-job', import.meta.url), { setup: this.setup, inFull }, missing, {
      workers: this.#options.workers,
      onResult: (json) => found.set(waiting.next().value as DossierFolder, JSON.parse(json)),
    });
    if (!inFull && this.setup.dataDir !== null) this.#remember(found);
    return folders.map((folder) => {
      const { status, digest } = found.get(folder) as CachedStatus & { status: DossierStatus };
      return { ...status, folder, digest, appraisal: { ...status.appraisal, asOf } };
    });
  }

  /** Judges the whole station: its table, outlines and fonts, each dossier, the rules across them, and the lists. */
  async check(options?: CheckOptions): Promise<StationStatus> {
    const { dataDir, asOf } = this.setup;
    const dossiers = crossChecked(await this.statuses(await this.folders(), options), asOf);

    const lists = await loadLists(dataDir, { asOf, sample: this.details.sample }, () => this.certificatesOf(dossiers));
    const details = [
      ...this.tableProblems,
      ...(dataDir === null ? [] : await stationPrintProblems(this.#files, this.fonts)),
    ];
    const ofLedger =
      dataDir === null ? [] : ledgerProblems(dataDir, dossiers.filter((each) => each.awaitsLedger).length);
    return {
      dossiers,
      lists,
      detailsAreSound: !hasErrors(details),
      general: [
        ...this.outlineProblems,
        ...inFolder(dataDir ?? '.', [...details, ...this.#registerProblems, ...ofLedger, ...lists.problems]),
      ],
    };
  }

  certificatesOf(dossiers: readonly DossierStatus[]): CertificateRecord[] {
    return dossiers.flatMap(({ appraisal }) => certificateRecord(appraisal, this.library) ?? []);
  }

  /** Gives all the certificates as the site would publish them. */
  registerOf({ dossiers, lists }: StationStatus): PublishedRegister {
    const { details } = this;
    const records = [...this.certificatesOf(dossiers), ...lists.certificates];
    const certificates = records.map((each) => asPublished(each, details));
    return { station: details.name, asOf: this.setup.asOf, sample: details.sample, certificates };
  }

  #remember(statuses: ReadonlyMap<DossierFolder, CachedStatus>): void {
    const byName = new Map([...statuses].map(([folder, cached]) => [this.nameOf(folder), cached]));
    for (const [name, cached] of byName) this.#statuses.set(name, cached);
    // Only a look at every dossier can tell which ones are gone.
    if (this.#folders?.every((folder) => statuses.has(folder))) this.#statuses.keepOnly(new Set(byName.keys()));
    this.#statuses.save();
  }

  get #statuses(): StatusCache {
    if (this.#cache) return this.#cache;
    const { dataDir, details, registers, outlines } = this.setup;
    // A commit is laid out in a new temporary folder each time, which must not change the key.
    const texts = outlines.map((source) => ({ ...source, file: basename(source.file) }));
    const fonts = this.fonts.files.map(({ bytes }) => sha256(bytes));
    const key = keyOf(
      programDigest(),
      details,
      registers ?? null,
      texts,
      dataDir && keptOutlineDigests(dataDir),
      fonts,
    );
    const { cache: dir = dataDir && statusCacheOf(dataDir) } = this.#options;
    return (this.#cache = this.#earlier?.reopened(dir, key) ?? new StatusCache(dir, key));
  }
}
