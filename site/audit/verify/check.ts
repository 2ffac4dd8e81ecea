import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { shardPath, type KnownDocument, type Shard } from '../../../workflows/review/hashes.ts';

export type Check =
  | { result: 'identical'; hash: string; document: KnownDocument }
  | { result: 'unknown' | 'unreachable'; hash: string }
  | { result: 'notPdf' | 'unreadable' };

const CHUNK_BYTES = 1 << 20;
/** Readers accept a PDF whose header comes anywhere in its first kilobyte. */
const HEADER_BYTES = 1024;
const PATIENCE_MS = 30_000;

/** A library and not `crypto.subtle`, which a page on plain http lacks. In pieces, so a large file never stalls it. */
async function hashOf(file: Blob): Promise<string> {
  const hash = sha256.create();
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    hash.update(new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer()));
  }
  return bytesToHex(hash.digest());
}

/** Null unless the host gave this very shard. A stale copy would disown a new document, so the cache is asked again. */
async function fetchShard(prefix: string): Promise<Shard | null> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), PATIENCE_MS);
  try {
    const response = await fetch(shardPath(prefix), { cache: 'no-cache', signal: request.signal });
    const { prefix: given, documents } = (await response.json()) as Partial<Shard>;
    return response.ok && given === prefix && documents ? { prefix, documents } : null;
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
  }
}

/** The host learns only the first `digits` hex digits of the file's hash. */
export async function checkFile(file: Blob, digits: number): Promise<Check> {
  let hash: string;
  try {
    if (!(await file.slice(0, HEADER_BYTES).text()).includes('%PDF-')) return { result: 'notPdf' };
    hash = await hashOf(file);
  } catch {
    return { result: 'unreadable' };
  }
  const shard = await fetchShard(hash.slice(0, digits));
  if (!shard) return { result: 'unreachable', hash };
  const document = shard.documents[hash];
  return document ? { result: 'identical', hash, document } : { result: 'unknown', hash };
}
