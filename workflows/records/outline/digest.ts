import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** This is not imported, since a browser has no such module. */
const native = globalThis.process?.getBuiltinModule?.('node:crypto');

/** SHA-256 in hex. */
export function digestOf(text: string): string {
  return native ? native.hash('sha256', text) : bytesToHex(sha256(utf8ToBytes(text)));
}
