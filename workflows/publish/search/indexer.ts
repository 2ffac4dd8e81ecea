import { callAside } from '../../workers/aside.ts';
import { sibling } from '../../workers/sibling.ts';
import type { Unit } from '../build-record.ts';
import { type Certificates, certificatesOf, type Entries } from '../dossiers/entries.ts';
import type { Shared } from '../dossiers/job.ts';
import { sha256 } from '../files.ts';
import { LARGE_INDEX_BYTES } from '../large.ts';
import { writeIndex } from './write.ts';

const WRITE = sibling('write', import.meta.url);
const NONE: Certificates = new Uint8Array();

type Thread = ReturnType<typeof callAside<typeof writeIndex>>;

/** Makes one build's search index. It has a folder of its own, so another thread can write a large one. */
export class Indexer {
  readonly #mayStartThread: boolean;
  /** While it waits for its job. */
  #thread: Thread | undefined;

  constructor(workers?: number) {
    this.#mayStartThread = workers !== 1;
  }

  /** Only where `certificates` are worth one. It begins with those that are `likely`. */
  #startThread(certificates: Certificates, likely: Certificates): Thread | undefined {
    if (!this.#mayStartThread || certificates.length < LARGE_INDEX_BYTES) return undefined;
    return callAside<typeof writeIndex>(WRITE, 'writeIndex', likely);
  }

  /** Begins with the dossiers that have not changed, while the others are made. */
  begin(entries: readonly Entries[]): void {
    const likely = certificatesOf(entries);
    this.#thread = this.#startThread(likely, likely);
  }

  /** `last` is the index that the draft holds from the last site. */
  async build(
    { site, draft }: Shared,
    entries: readonly Entries[],
    last: Unit | undefined,
  ): Promise<{ unit: Unit; clashes: string[] }> {
    const certificates = certificatesOf(entries);
    const key = sha256(certificates);
    if (last?.key === key) return { unit: last, clashes: [] };
    const job = { certificates, asOf: site.asOf, draft, stale: last?.files ?? '' };
    const thread = this.#thread ?? this.#startThread(certificates, NONE);
    this.#thread = undefined;
    thread?.send(job);
    const { files, clashes } = await (thread?.result ?? writeIndex(NONE, async () => job));
    return { unit: { key, files }, clashes };
  }

  /** Lets a thread end that has had no job. */
  end(): void {
    this.#thread?.send(null);
  }
}
