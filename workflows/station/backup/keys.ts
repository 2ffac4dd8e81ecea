import { readUpTo } from '../../base/disk/index.ts';

/** A key with a long chain of certificates is smaller than this. */
const MOST_KEY_BYTES = 32 * 1024;

/** PKCS #12 opens with a sequence that holds the version 3 and then another sequence. */
const PKCS12 = /^30(80|81..|82....)02010330/;
const PEM = /-----BEGIN [A-Z\d ]*PRIVATE KEY-----/;

export function hasKeyName(path: string): boolean {
  return /\.(p12|pfx)$/i.test(path);
}

/** `issue --key` takes a file of any name, so a key is also known by its content. */
export function isKeyFile(file: string, size: number): boolean {
  if (hasKeyName(file)) return true;
  if (size > MOST_KEY_BYTES) return false;
  const bytes = Buffer.from(readUpTo(file, MOST_KEY_BYTES));
  return PKCS12.test(bytes.toString('hex', 0, 8)) || PEM.test(bytes.toString('latin1'));
}
