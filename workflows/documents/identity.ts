import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { digestOf } from '../records/outline/index.ts';

/**
 * An identity is what a PDF says it is. It tells which document to make again; only comparing the two shows that it is
 * genuine.
 */
export interface Identity {
  kind: 'report' | 'certificate';
  /** This is the dossier's id. */
  id: string;
  /** This is null for a report that has not been issued. */
  number: string | null;
  /** This is the digest that is printed on the document. */
  digest: string;
  /** This is nongjian's version. */
  version: string;
}

const MARK = /nongjian:((?:[0-9a-f]{2}){1,8000}):([0-9a-f]{16})/g;

function checksum(payload: string): string {
  return digestOf(payload).slice(0, 16);
}

/** The mark is plain ASCII with a checksum, so that it is found without parsing a file that may be damaged. */
export function identityMark({ kind, id, number, digest, version }: Identity): string {
  const payload = bytesToHex(utf8ToBytes(JSON.stringify([kind, id, number, digest, version])));
  return `nongjian:${payload}:${checksum(payload)}`;
}

function decode(payload: string): Identity | null {
  try {
    const [kind, id, number, digest, version]: unknown[] = JSON.parse(new TextDecoder().decode(hexToBytes(payload)));
    if (kind !== 'report' && kind !== 'certificate') return null;
    if (typeof id !== 'string' || typeof digest !== 'string' || typeof version !== 'string') return null;
    return number === null || typeof number === 'string' ? { kind, id, number, digest, version } : null;
  } catch {
    return null;
  }
}

/** Gives null for a file that nongjian did not make. */
export async function readIdentity(pdf: Uint8Array): Promise<Identity | null> {
  for (const [, payload = '', sum] of new TextDecoder('latin1').decode(pdf).matchAll(MARK)) {
    const identity = checksum(payload) === sum ? decode(payload) : null;
    if (identity) return identity;
  }
  return null;
}
