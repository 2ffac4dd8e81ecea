import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { shardPath, type KnownDocument, type Shard } from '../../../workflows/station/review/hashes.ts';

export type Check =
  | { result: 'identical'; hash: string; document: KnownDocument }
  | { result: 'unknown' | 'unreachable'; hash: string }
  | { result: 'notPdf' | 'unreadable' };

const CHUNK_BYTES = 1 << 20;
/** Readers accept a PDF whose header comes anywhere in its first kilobyte. */
const HEADER_BYTES = 1024;
const PATIENCE_MS = 30_000;

/** Safari 13 has no `Blob.arrayBuffer`, but it can read a blob as a response. */
async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await new Response(blob).arrayBuffer());
}

/** A page on plain http has no `crypto.subtle`, so a library hashes the file, in pieces that never stall the page. */
async function hashOf(file: Blob): Promise<string> {
  const hash = sha256.create();
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    hash.update(await bytesOf(file.slice(start, start + CHUNK_BYTES)));
  }
  return bytesToHex(hash.digest());
}

/** Gives null unless the host sent this very shard. A cached copy would lack a new document, so it is revalidated. */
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
    if (!new TextDecoder().decode(await bytesOf(file.slice(0, HEADER_BYTES))).includes('%PDF-'))
      return { result: 'notPdf' };
    hash = await hashOf(file);
  } catch {
    return { result: 'unreadable' };
  }
  const shard = await fetchShard(hash.slice(0, digits));
  if (!shard) return { result: 'unreachable', hash };
  const document = shard.documents[hash];
  return document ? { result: 'identical', hash, document } : { result: 'unknown', hash };
}
