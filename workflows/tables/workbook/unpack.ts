import { Unzip, UnzipInflate } from 'fflate';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { LIMITS, megabytes } from '../limits.ts';

const WANTED = /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/;
/** Deflate expands about a thousand times at most, so one step cannot go far past the limit. */
const STEP_BYTES = 4096;

/** A workbook's XML parts by lower-case path. Bytes are counted as they come out: a zip's stated sizes may lie. */
export function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  let unfinished = 0;
  const zip = new Unzip((entry) => {
    const path = entry.name.replace(/\\/g, '/').toLowerCase();
    if (!WANTED.test(path)) return;
    const decoder = new TextDecoder();
    let text = '';
    unfinished += 1;
    entry.ondata = (error, chunk, last) => {
      if (error) throw error;
      total += chunk.length;
      if (total > LIMITS.unpackedBytes) {
        throw new Refusal(say('tables.unpackedSize', { most: megabytes(LIMITS.unpackedBytes) }), 1);
      }
      text += decoder.decode(chunk, { stream: !last });
      if (!last) return;
      parts.set(path, text);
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
