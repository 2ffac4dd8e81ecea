import { PDF } from '@libpdf/core';
import type { SigningKey } from './key.ts';

/** Besides its certificates, a signature needs this much room for its value and its attributes. */
const SIGNATURE_BYTES = 4096;

/**
 * Adds an invisible PAdES signature (level B-B) as an incremental update, so the result starts with `pdf` byte for
 * byte. Nothing is fetched from the network, so the time of signing is `now` and not a timestamp authority's.
 */
export async function signPdf(pdf: Uint8Array, { signer }: SigningKey, now: Date): Promise<Uint8Array> {
  const document = await PDF.load(pdf);
  // The library would otherwise write the whole file anew, without a word.
  const obstacle = document.canSaveIncrementally();
  if (obstacle) throw new Error(`The PDF cannot be signed as an incremental update: ${obstacle}`);
  const certificates = [signer.certificate, ...(signer.certificateChain ?? [])];
  const estimatedSize = certificates.reduce((sum, { length }) => sum + length, SIGNATURE_BYTES);
  const { bytes } = await document.sign({ signer, level: 'B-B', signingTime: now, estimatedSize });
  return bytes;
}
