import { Refusal, say } from '../messages/index.ts';

const FULL = /^.*\b(ENOSPC|EDQUOT|EFBIG)\b.*$/m;
const DENIED = /^.*\b(EACCES|EPERM|EROFS|EBUSY|EXDEV|ENOTDIR|EEXIST|ENAMETOOLONG)\b.*$/m;

/**
 * Puts a failure of the file system into words; anything else is a fault of the program's and keeps its stack. It goes
 * by the message, since an error's `code` does not survive the way back from a thread or from Astro's process.
 */
export function explainFailure(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof Refusal) return error;
  const [full] = FULL.exec(error.message) ?? [];
  if (full !== undefined) return new Refusal(say('publish.disk-full', { cause: full }), 1);
  const [denied] = DENIED.exec(error.message) ?? [];
  return denied === undefined ? error : new Refusal(say('publish.cannot-write', { cause: denied }), 1);
}
