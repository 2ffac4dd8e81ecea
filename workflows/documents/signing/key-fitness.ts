import type { X509Certificate } from 'node:crypto';
import { Certificate, id_KeyUsage } from 'pkijs';
import { type Message, say } from '../../base/messages/index.ts';

/** The curves that the key file's reader accepts are all strong enough, so only RSA needs a limit. */
const LEAST_RSA_BITS = 2048;
/** These are digitalSignature and nonRepudiation, the first two bits of a certificate's key usage. */
const SIGNING_BITS = 0b1100_0000;
/** A certificate that lists its purposes (its extended key usage) must have one of these to sign a document. */
const SIGNING_PURPOSES = Object.values({
  any: '2.5.29.37.0',
  documentSigning: '1.3.6.1.5.5.7.3.36',
  emailProtection: '1.3.6.1.5.5.7.3.4',
  microsoftDocumentSigning: '1.3.6.1.4.1.311.10.3.12',
  adobeAuthenticDocuments: '1.2.840.113583.1.1.5',
});

/** A certificate that states no key usage allows every use. */
function usageAllowsSigning({ raw }: X509Certificate): boolean {
  const usage = Certificate.fromBER(new Uint8Array(raw)).extensions?.find(({ extnID }) => extnID === id_KeyUsage);
  return !usage || (usage.parsedValue?.valueBlock.valueHexView[0] & SIGNING_BITS) !== 0;
}

/** Gives the reason why a key is too weak or was not meant for signing, or null when it is fit. */
export function unfitness(certificate: X509Certificate, file: string): Message | null {
  const bits = certificate.publicKey.asymmetricKeyDetails?.modulusLength ?? Infinity;
  if (bits < LEAST_RSA_BITS) return say('signing.weak', { file, bits, least: LEAST_RSA_BITS });
  if (!usageAllowsSigning(certificate)) return say('signing.keyUsage', { file });
  // What Node calls `keyUsage` is the extended key usage.
  const purposes: string[] | undefined = certificate.keyUsage;
  if (!purposes || purposes.some((purpose) => SIGNING_PURPOSES.includes(purpose))) return null;
  return say('signing.purposes', { file, purposes });
}
