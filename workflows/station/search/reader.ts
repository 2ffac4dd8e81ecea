import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus } from '../../judge/results/index.ts';
import { simplifier } from './fold.ts';
import type { Expiries, Hit, Manifest, PackedHit, Shard, Sounds } from './format.ts';
import {
  dayNumber,
  filePath,
  files,
  FORMAT,
  MANIFEST_PATH,
  RECORDS_A_FILE,
  shardRange,
  STATUS_ORDER,
  unpackHit,
  unpackKeys,
} from './format.ts';
import { backwardKey, commonLength } from './keys.ts';
import { addPacked, type CertificateSet, type PackedSet } from './sets.ts';

/** Gives the parsed JSON at a path from the site's root, and rejects if it cannot. */
export type Load = (path: string) => Promise<unknown>;

type KeyedSet = [key: string, set: PackedSet];

/** What the readers of one index share. */
interface Opened {
  manifest: Manifest;
  starts: string[];
  simplify: (text: string) => string;
  load: Load;
  loaded: Map<string, Promise<{ content: unknown; bytes: number }>>;
}

function entriesOf(shard: unknown): KeyedSet[] {
  const [packed, sets] = shard as Shard;
  const keys = unpackKeys(packed);
  return sets.map((set, index) => [keys[index] ?? '', set]);
}

/** One build's index. Every file that it asks for exists, so a file that cannot be had is an error, never "no match". */
export class IndexReader {
  private readonly opened: Opened;
  private readonly used = new Map<string, number>();

  private constructor(opened: Opened) {
    this.opened = opened;
  }

  static async open(load: Load): Promise<IndexReader> {
    const manifest = (await load(MANIFEST_PATH)) as Manifest;
    if (manifest.format !== FORMAT) throw new Error('The search index is of another version than this page');
    const [starts, simplify] = [unpackKeys(manifest.starts), simplifier(manifest.traditional)];
    return new IndexReader({ manifest, starts, simplify, load, loaded: new Map() });
  }

  /** A reader that shares the files already loaded, and counts its own `bytesUsed`. */
  forOneQuery(): IndexReader {
    return new IndexReader(this.opened);
  }

  /** The size of the files that this reader has needed, whether or not they had to be fetched. */
  get bytesUsed(): number {
    return [...this.used.values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  /** Rewrites traditional characters as the index did. */
  simplify(text: string): string {
    return this.opened.simplify(text);
  }

  private async file<Content>(name: string, unpack = (json: unknown) => json as Content): Promise<Content> {
    const { manifest, load, loaded } = this.opened;
    const request =
      loaded.get(name) ??
      load(filePath(manifest.version, name)).then((json) => ({
        content: unpack(json),
        bytes: new TextEncoder().encode(JSON.stringify(json)).length,
      }));
    loaded.set(name, request);
    const { content, bytes } = await request;
    this.used.set(name, bytes);
    return content as Content;
  }

  private shard(index: number): Promise<KeyedSet[]> {
    return this.file(files.shard(index), entriesOf);
  }

  none(): CertificateSet {
    return new Uint8Array(this.opened.manifest.count);
  }

  all(): CertificateSet {
    return this.none().fill(1);
  }

  /** The keys that sort around this one. If the index has the key itself, it is among them. */
  around(key: string): Promise<KeyedSet[]> {
    return this.shard(shardRange(this.opened.starts, key).first);
  }

  /**
   * The certificates that have a key with this prefix, which is at least two characters long. `next` must match the
   * rest of the key, unless the prefix is so common that its sets are already joined.
   */
  async find(prefix: string, next?: RegExp): Promise<CertificateSet> {
    const { first, last, wide } = shardRange(this.opened.starts, prefix);
    const set = this.none();
    if (wide) return addPacked(set, await this.file<PackedSet>(files.union(first, prefix)));
    const shards = await Promise.all([...new Set([first, last])].map((index) => this.shard(index)));
    const fits = (key: string): boolean => key.startsWith(prefix) && (!next || next.test(key.slice(prefix.length)));
    for (const shard of shards) for (const [key, packed] of shard) if (fits(key)) addPacked(set, packed);
    return set;
  }

  /** Gives false when no model, or no number, has all these characters, which saves fetching anything. */
  mayBe(kind: 'model' | 'number', key: string): boolean {
    const known = this.opened.manifest[`${kind}Characters`];
    return key !== '' && [...key].every((character) => known.includes(character));
  }

  /** The certificates with a number or model that ends so. */
  async findTail(key: string): Promise<CertificateSet> {
    return this.mayBe('number', key) ? this.find(backwardKey(key)) : this.none();
  }

  /** The length of the longest start of `text` that anything is found by. */
  async reach(text: string): Promise<number> {
    const { starts } = this.opened;
    const next = starts[shardRange(starts, text).first + 1] ?? '';
    return Math.max(commonLength(next, text), ...(await this.around(text)).map(([key]) => commonLength(key, text)));
  }

  async withStatus(status: CertificateStatus, today: Day): Promise<CertificateSet> {
    const { statuses } = this.opened.manifest;
    let lapsed = 0;
    let daysLeft = -dayNumber(today);
    for (const [days, count] of await this.file<Expiries>(files.expiries)) if ((daysLeft += days) < 0) lapsed += count;
    const startOf = (position: number): number =>
      statuses.slice(0, position).reduce((sum, count) => sum + count, STATUS_ORDER[position] === 'valid' ? lapsed : 0);
    const position = STATUS_ORDER.indexOf(status);
    return this.none().fill(1, startOf(position), startOf(position + 1));
  }

  sounds(): Promise<Sounds> {
    return this.file(files.sounds);
  }

  async hit(certificate: number): Promise<Hit> {
    const packed = (await this.file<PackedHit[]>(files.records(certificate)))[certificate % RECORDS_A_FILE];
    if (!packed) throw new Error(`The search index lacks record ${certificate}`);
    return unpackHit(packed);
  }
}
