import type { CertificateStatus } from '../findings/certificate.ts';
import type { Day } from '../calendar/day.ts';
import {
  daysBetween,
  filePath,
  files,
  FORMAT,
  MANIFEST_PATH,
  RECORDS_A_FILE,
  shardRange,
  STATUS_ORDER,
  unpackHit,
  unpackStarts,
  type Expiries,
  type Hit,
  type Manifest,
  type PackedHit,
  type Shard,
} from './format.ts';
import { commonLength, tailKey } from './keys.ts';
import { addPacked, type CertificateSet, type PackedSet } from './sets.ts';

/** Gives the parsed JSON at a path from the site's root, and rejects if it cannot. */
export type Load = (path: string) => Promise<unknown>;

/** One build's index. Every file that it asks for exists, so a file that cannot be had is an error, never "no match". */
export class IndexReader {
  readonly manifest: Manifest;
  private readonly starts: string[];
  private readonly load: Load;
  private readonly loaded = new Map<string, Promise<unknown>>();

  private constructor(manifest: Manifest, load: Load) {
    this.manifest = manifest;
    this.starts = unpackStarts(manifest.starts);
    this.load = load;
  }

  static async open(load: Load): Promise<IndexReader> {
    const manifest = (await load(MANIFEST_PATH)) as Manifest;
    if (manifest.format !== FORMAT) throw new Error('The search index is of another version than this page');
    return new IndexReader(manifest, load);
  }

  private file<Content>(name: string): Promise<Content> {
    const content = this.loaded.get(name) ?? this.load(filePath(this.manifest.version, name));
    this.loaded.set(name, content);
    return content as Promise<Content>;
  }

  none(): CertificateSet {
    return new Uint8Array(this.manifest.count);
  }

  /** The keys that sort around this one. */
  around(key: string): Promise<Shard> {
    return this.file(files.shard(shardRange(this.starts, key).first));
  }

  /** The certificates that have a key with this prefix, which is at least two characters long. */
  async find(prefix: string): Promise<CertificateSet> {
    const { first, last, wide } = shardRange(this.starts, prefix);
    const set = this.none();
    if (wide) return addPacked(set, await this.file<PackedSet>(files.union(first, prefix)));
    const shards = await Promise.all([...new Set([first, last])].map((index) => this.file<Shard>(files.shard(index))));
    for (const shard of shards) for (const [key, packed] of shard) if (key.startsWith(prefix)) addPacked(set, packed);
    return set;
  }

  mayBeNumber(word: string): boolean {
    return [...word].every((character) => this.manifest.numberCharacters.includes(character));
  }

  async findTail(word: string, suffix = ''): Promise<CertificateSet> {
    return this.mayBeNumber(word) ? this.find(tailKey(word) + suffix) : this.none();
  }

  /** The length of the longest start of `text` that anything is found by. */
  async reach(text: string): Promise<number> {
    const next = this.starts[shardRange(this.starts, text).first + 1] ?? '';
    return Math.max(commonLength(next, text), ...(await this.around(text)).map(([key]) => commonLength(key, text)));
  }

  async withStatus(status: CertificateStatus, today: Day): Promise<CertificateSet> {
    const { statuses, asOf } = this.manifest;
    let lapsed = 0;
    let daysLeft = -daysBetween(asOf, today);
    for (const [days, count] of await this.file<Expiries>(files.expiries)) if ((daysLeft += days) < 0) lapsed += count;
    const startOf = (position: number): number =>
      statuses.slice(0, position).reduce((sum, count) => sum + count, STATUS_ORDER[position] === 'valid' ? lapsed : 0);
    const position = STATUS_ORDER.indexOf(status);
    return this.none().fill(1, startOf(position), startOf(position + 1));
  }

  async hit(certificate: number): Promise<Hit> {
    const packed = (await this.file<PackedHit[]>(files.records(certificate)))[certificate % RECORDS_A_FILE];
    if (!packed) throw new Error(`The search index lacks record ${certificate}`);
    return unpackHit(packed);
  }
}
