import { type Message, say } from '../../base/messages/index.ts';

const LONGEST_POINTER = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:([0-9a-f]{64})\r?\n/;

/** Git LFS keeps a short pointer in a large file's place. This gives the SHA-256 that it names, or null for any other file. */
export function lfsObjectOf(bytes: Uint8Array): string | null {
  if (bytes.length > LONGEST_POINTER || bytes[0] !== 'v'.charCodeAt(0)) return null;
  return POINTER.exec(new TextDecoder().decode(bytes))?.[1] ?? null;
}

/** Says which object is missing when a file holds a pointer instead of its content. */
export function missingLfsObject(name: string, bytes: Uint8Array): Message | null {
  const object = lfsObjectOf(bytes);
  return object ? say('history.lfs-missing', { name, object }) : null;
}
