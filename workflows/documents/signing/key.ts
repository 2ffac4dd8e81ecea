import { verify, X509Certificate } from 'node:crypto';
import type { P12Signer, Signer } from '@libpdf/core';
import type { Day } from '../../base/calendar/day.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { openKeyFile } from './key-file.ts';
import { unfitness } from './key-fitness.ts';

export interface SigningKey {
  /** This is the certificate's subject, such as `C=CN, CN=示例鉴定站`. */
  subject: string;
  validFrom: Date;
  validUntil: Date;
  /** This is the SHA-256 of the certificate, in hexadecimal. */
  fingerprint: string;
  /** This holds the private key, and must never be written anywhere. */
  signer: Signer;
}

export interface KeyOptions {
  /** Errors call the key's file by this name. */
  file: string;
  passphrase: string;
  now: Date;
}

const BEIJING_OFFSET_MS = 8 * 3_600_000;

function beijingTime(moment: Date): string {
  return new Date(moment.getTime() + BEIJING_OFFSET_MS).toISOString().slice(0, 16).replace('T', ' ');
}

/** A reader may stop trusting a signature once its certificate has expired. Gives null if it lasts through `lastDay`. */
export function endsTooSoon({ validUntil }: SigningKey, lastDay: Day): Message | null {
  const time = beijingTime(validUntil);
  return time < `${lastDay} 23:59` ? say('signing.endsTooSoon', { time, lastDay }) : null;
}

/** A file may list its authority's certificate first, so a trial signature shows which one belongs to the key. */
async function ownCertificate(signer: P12Signer, certificates: Uint8Array[]): Promise<Uint8Array | undefined> {
  const trial = new TextEncoder().encode('nongjian');
  const signature = await signer.sign(trial, 'SHA-256');
  return certificates.find((certificate) => {
    try {
      return verify('sha256', trial, new X509Certificate(certificate).publicKey, signature);
    } catch {
      return false;
    }
  });
}

/** Opens a PKCS #12 file. It throws a `Refusal` unless the key can sign at `now`. */
export async function openSigningKey(p12: Uint8Array, { file, passphrase, now }: KeyOptions): Promise<SigningKey> {
  const opened = await openKeyFile(p12, passphrase, file);
  const certificates = [opened.certificate, ...opened.certificateChain];
  const certificate = await ownCertificate(opened, certificates);
  if (!certificate) throw new Refusal(say('signing.incomplete', { file }));

  const parsed = new X509Certificate(certificate);
  const unfit = unfitness(parsed, file);
  if (unfit) throw new Refusal(unfit);
  const { subject, validFromDate: validFrom, validToDate: validUntil, fingerprint256 } = parsed;
  if (now < validFrom) throw new Refusal(say('signing.notYetValid', { file, time: beijingTime(validFrom) }));
  if (now > validUntil) throw new Refusal(say('signing.expired', { file, time: beijingTime(validUntil) }));
  return {
    subject: (subject ?? '').replaceAll('\n', ', '),
    validFrom,
    validUntil,
    fingerprint: fingerprint256.replaceAll(':', '').toLowerCase(),
    signer: {
      certificate,
      certificateChain: certificates.filter((other) => other !== certificate),
      keyType: opened.keyType,
      signatureAlgorithm: opened.signatureAlgorithm,
      sign: (data, algorithm) => opened.sign(data, algorithm),
    },
  };
}
