import { P12Signer } from '@libpdf/core';
import { PFX } from 'pkijs';
import { type Message, Refusal, say } from '../../base/messages/index.ts';

/** The identifiers of SM2, SM3 and SM4 all start with 1.2.156.10197, which a file holds as these bytes. */
const SM_IDENTIFIER = { text: '1.2.156.10197.', bytes: Buffer.from('2a811ccf55', 'hex') };

function lacksMac(p12: Uint8Array): boolean {
  try {
    return PFX.fromBER(new Uint8Array(p12)).macData === undefined;
  } catch {
    return false;
  }
}

/** The library has one class of error, and blames the passphrase for a missing MAC, so the file is looked at too. */
function causeOf(error: unknown, p12: Uint8Array, file: string): Message {
  const words = error instanceof Error ? error.message : '';
  if (words.includes(SM_IDENTIFIER.text) || Buffer.from(p12).includes(SM_IDENTIFIER.bytes))
    return say('signing.sm2', { file });
  if (lacksMac(p12)) return say('signing.noMac', { file });
  if (/Invalid password|Integrity/.test(words)) return say('signing.wrongPassphrase', { file });
  if (/Unsupported key|keyData|curve/i.test(words)) return say('signing.algorithm', { file });
  if (/No private key|No certificates/.test(words)) return say('signing.incomplete', { file });
  return say('signing.notAKey', { file });
}

/** Opens a PKCS #12 file, or throws a `Refusal` that names what is wrong with it. */
export async function openKeyFile(p12: Uint8Array, passphrase: string, file: string): Promise<P12Signer> {
  try {
    return await P12Signer.create(p12, passphrase);
  } catch (error) {
    throw new Refusal(causeOf(error, p12, file));
  }
}
