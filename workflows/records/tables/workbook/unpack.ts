import { Unzip, UnzipInflate } from 'fflate';
import { say } from '../../../base/messages/message.ts';
import { Refusal } from '../../../base/messages/problem.ts';
import { concat } from '../../../base/text/bytes.ts';
import { LIMITS, megabytes } from '../limits.ts';

/** Deflate expands about a thousand times at most, so one step cannot go far past the limit. */
const STEP_BYTES = 4096;

/** Gives a zip's `wanted` files by lower-case path. Bytes are counted as they come out: a zip's stated sizes may lie. */
export function unpack(bytes: Uint8Array, wanted: RegExp, most: number): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let total = 0;
  let unfinished = 0;
  const zip = new Unzip((entry) => {
    const path = entry.name.replace(/\\/g, '/').toLowerCase();
    if (!wanted.test(path)) return;
    const chunks: Uint8Array[] = [];
    unfinished += 1;
    entry.ondata = (error, chunk, last) => {
      if (error) throw error;
      total += chunk.length;
      if (total > most) {
        throw new Refusal(say('tables.unpackedSize', { most: megabytes(most) }), 1);
      }
      chunks.push(chunk);
      if (!last) return;
      parts.set(path, concat(chunks));
      unfinished -= 1;
    };
    entry.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    zip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  if (unfinished) throw new RangeError('The zip is cut short');
  return parts;
}

export function unpackXml(bytes: Uint8Array, wanted: RegExp): Map<string, string> {
  const parts = [...unpack(bytes, wanted, LIMITS.unpackedBytes)];
  return new Map(parts.map(([path, part]) => [path, new TextDecoder().decode(part)]));
}
