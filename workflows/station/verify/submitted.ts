import { readFileSync, statSync } from 'node:fs';
import { Refusal, say } from '../../base/messages/index.ts';
import { type Identity, readIdentity } from '../../documents/identity.ts';

const MOST_MEGABYTES = 400;

/** The file under examination. Its identity only says where to look: nothing but equal bytes makes it genuine. */
export interface SubmittedPdf {
  bytes: Uint8Array;
  identity: Identity;
}

export async function readSubmittedPdf(file: string): Promise<SubmittedPdf> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Refusal(say('history.verify.no-file', { file }));
  if (stats.size > MOST_MEGABYTES * 1e6)
    throw new Refusal(say('history.verify.too-large', { file, most: MOST_MEGABYTES }));
  const bytes = readFileSync(file);
  const identity = await readIdentity(bytes);
  if (identity) return { bytes, identity };
  // A PDF without the mark may be one of ours that was altered, so that is a finding and not a wrong call.
  if (bytes.subarray(0, 1024).includes('%PDF-')) throw new Refusal(say('history.verify.not-ours', { file }), 1);
  throw new Refusal(say('history.verify.not-pdf', { file }));
}
