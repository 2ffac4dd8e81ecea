import { verify, X509Certificate } from 'node:crypto';
import { P12Signer, type Signer } from '@libpdf/core';
import { Refusal, say } from '../../base/messages/index.ts';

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

async function openP12(p12: Uint8Array, { file, passphrase }: KeyOptions): Promise<P12Signer> {
  try {
    return await P12Signer.create(p12, passphrase);
  } catch (error) {
    // The library has one class of error, so only its words tell the causes apart.
    const cause = error instanceof Error ? error.message : '';
    if (/Invalid password|Integrity/.test(cause)) throw new Refusal(say('signing.wrongPassphrase', { file }));
    if (/Unsupported key|keyData|curve/i.test(cause)) throw new Refusal(say('signing.algorithm', { file }));
    if (/No private key|No certificates/.test(cause)) throw new Refusal(say('signing.incomplete', { file }));
    throw new Refusal(say('signing.notAKey', { file }));
  }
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
export async function openSigningKey(p12: Uint8Array, options: KeyOptions): Promise<SigningKey> {
  const { file, now } = options;
  const opened = await openP12(p12, options);
  const certificates = [opened.certificate, ...opened.certificateChain];
  const certificate = await ownCertificate(opened, certificates);
  if (!certificate) throw new Refusal(say('signing.incomplete', { file }));

  const {
    subject,
    validFromDate: validFrom,
    validToDate: validUntil,
    fingerprint256,
  } = new X509Certificate(certificate);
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
