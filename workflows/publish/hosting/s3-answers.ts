import { type Message, say } from '../../base/messages/index.ts';
import { walk } from '../../records/tables/workbook/xml.ts';
import type { Stored } from './store.ts';

export interface Answer {
  status: number;
  tag: string;
  bytes: Buffer;
}

/** Providers differ in the quotes and the letter case of one and the same tag. */
export function plainTag(tag: string): string {
  return tag.replace(/^W\/|"/g, '').toLowerCase();
}

/** Only the code is taken from a refusal, since the rest of it may quote the keys. */
export function codeOf({ bytes }: Answer): string {
  return /<Code>([A-Za-z.]{1,60})<\/Code>/.exec(bytes.toString())?.[1] ?? '';
}

/** Says whether the same request may succeed later. A server that waited too long for a slow upload answers 400. */
export function isPassing(answer: Answer): boolean {
  return answer.status >= 500 || answer.status === 408 || answer.status === 429 || codeOf(answer) === 'RequestTimeout';
}

export function hintFor(answer: Answer): Message {
  const code = codeOf(answer);
  if (code === 'PublicEndpointForbidden') return say('hosting.hint-own-domain');
  if (code === 'RequestTimeout') return say('hosting.hint-slow');
  if (code === 'RequestTimeTooSkewed') return say('hosting.hint-clock');
  if (/AccessKey|Signature|Token/.test(code)) return say('hosting.hint-keys');
  if (code === 'AccessDenied') return say('hosting.hint-rights');
  return isPassing(answer) ? say('hosting.hint-later') : say('hosting.hint-address');
}

export function readListing(xml: string): { objects: Stored[]; isCut: boolean } | null {
  const objects: Stored[] = [];
  let [path, tag, isCut, isListing] = ['', '', false, false];
  try {
    walk(xml, (name, _, text) => {
      if (name === 'Key') path = text;
      else if (name === 'ETag') tag = plainTag(text);
      else if (name === 'Contents') objects.push({ path, tag });
      else if (name === 'IsTruncated') isCut = text === 'true';
      else if (name === 'ListBucketResult') isListing = true;
    });
  } catch {
    return null;
  }
  return isListing ? { objects, isCut } : null;
}
