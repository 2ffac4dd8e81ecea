import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { reasonOf } from '../../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../../base/messages/index.ts';
import type { Address } from '../http.ts';
import { makeCertificate, type OwnCertificate } from './own-certificate.ts';
import { privateFile } from './secrets.ts';

const FILE = 'certificate.json';
const RENEWAL_MS = 30 * 86_400_000;

export interface Tls extends NonNullable<Address['tls']> {
  /** Browsers have to be told to trust this. It is null with the station's own certificate. */
  authority: X509Certificate | null;
  notices: Message[];
}

export function covers(cert: string, name: string): boolean {
  const certificate = new X509Certificate(cert);
  return Boolean(isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name, { subject: 'never' }));
}

function runsOut(cert: string): boolean {
  return new X509Certificate(cert).validToDate.getTime() < Date.now() + RENEWAL_MS;
}

/** Gives the certificate that the desk has made before. One that a kill cut short is none. */
export function keptCertificate(dir: string): OwnCertificate | null {
  try {
    return JSON.parse(readFileSync(join(dir, FILE), 'utf8')) as OwnCertificate;
  } catch {
    return null;
  }
}

/** The desk makes another only when the one that it has lacks a name or is running out, since everyone must then trust it anew. */
export async function ownTls(dir: string, names: Address['names']): Promise<Tls> {
  const kept = keptCertificate(dir);
  const fits = kept && !runsOut(kept.cert) && names.every((name) => covers(kept.cert, name));
  const own = fits ? kept : await makeCertificate(names);
  if (!fits) writeFileSync(privateFile(dir, FILE), JSON.stringify(own), { flush: true });
  const notices = kept && !fits ? [say('shared.newCertificate')] : [];
  return { cert: own.cert, key: own.key, authority: new X509Certificate(own.authority), notices };
}

export function stationTls(files: { cert: string; key: string }, names: Address['names']): Tls {
  const read = <Parsed>(file: string, parse: (text: string) => Parsed): [string, Parsed] => {
    try {
      const text = readFileSync(file, 'utf8');
      return [text, parse(text)];
    } catch (error) {
      throw new Refusal(say('shared.badPem', { file, code: reasonOf(error) }));
    }
  };
  const [cert, certificate] = read(files.cert, (text) => new X509Certificate(text));
  const [key, privateKey] = read(files.key, createPrivateKey);
  if (!certificate.checkPrivateKey(privateKey)) throw new Refusal(say('shared.otherKey', files));
  const uncovered = names.filter((name) => !covers(cert, name));
  if (uncovered.length > 0)
    throw new Refusal(say('shared.otherNames', { names: uncovered, has: certificate.subjectAltName ?? '/' }));
  const until = certificate.validToDate.toISOString().slice(0, 10);
  return { cert, key, authority: null, notices: runsOut(cert) ? [say('shared.runsOut', { until })] : [] };
}
