import { PDF } from '@libpdf/core';
import { PDFDocument } from 'pdf-lib';
import { type Message, say } from '../../base/messages/index.ts';
import { signatureFields, signsFirstBytes, visibleSignatures } from './fields.ts';
import { hasSameContent } from './same-content.ts';
import { isPlaceForSeal } from './seals.ts';

/**
 * pdf-lib reads a file from start to end, and keeps the last definition of each object, as a viewer that repairs does.
 */
function readInOrder(bytes: Uint8Array): Promise<PDFDocument> {
  return PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true, parseSpeed: Infinity });
}

/** A viewer normally follows the cross-reference tables, which may lead to other definitions than the last. */
async function readByTables(bytes: Uint8Array): Promise<PDFDocument> {
  const pdf = await PDF.load(bytes);
  if (pdf.recoveredViaBruteForce || pdf.isEncrypted) throw new Error('The cross-reference tables cannot be followed');
  // Only a document that has been changed is written anew. The title is not among the things that are compared.
  pdf.setTitle('');
  return readInOrder(await pdf.save({ compressStreams: false }));
}

async function faultOf(original: Uint8Array, copy: Uint8Array): Promise<Message | null> {
  const printed = await PDF.load(original);
  for (const read of [readInOrder, readByTables]) {
    const updated = await read(copy);
    const fields = signatureFields(updated);
    if (!fields || !hasSameContent(await read(original), updated)) return say('signing.changed');
    if (!fields.some((field) => signsFirstBytes(field, original.length))) return say('signing.unsigned');
    const misplaced = visibleSignatures(updated).find((seal) => !isPlaceForSeal(printed, seal));
    if (misplaced) return say('signing.misplacedSeal', { page: misplaced.page + 1 });
  }
  return null;
}

/**
 * Says whether `copy` is `original` followed by updates that add a signature and change nothing else. The signature
 * itself is not checked, so it may be of any kind, SM2 included, and this says nothing of who made it.
 */
export async function checkSignedCopy(
  original: Uint8Array,
  copy: Uint8Array,
): Promise<{ ok: true } | { ok: false; reason: Message }> {
  if (Buffer.compare(original, copy.subarray(0, original.length)) !== 0) {
    return { ok: false, reason: say('signing.notAnUpdate') };
  }
  const reason = await faultOf(original, copy).catch(() => say('signing.unreadable'));
  return reason ? { ok: false, reason } : { ok: true };
}
