import { PDF } from '@libpdf/core';
import { PDFDocument } from 'pdf-lib';
import { type Message, say } from '../../base/messages/index.ts';
import type { Area, SealArea } from '../seal-area.ts';
import { reachOf } from './appearance.ts';
import { signatureFields, signatureWidgets, signsFirstBytes } from './fields.ts';
import { hasSameContent } from './same-content.ts';
import { outsideAreas } from './seals.ts';
import { outsideBlankPlaces } from './unreserved.ts';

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

async function faultOf(original: Uint8Array, copy: Uint8Array, areas?: readonly SealArea[]): Promise<Message | null> {
  const printed = await PDF.load(original);
  const misplaced = (seal: Area): Message | null =>
    areas ? outsideAreas(seal, areas) : outsideBlankPlaces(seal, printed);
  for (const read of [readInOrder, readByTables]) {
    const updated = await read(copy);
    const fields = signatureFields(updated);
    if (!fields || !hasSameContent(await read(original), updated)) return say('signing.changed');
    if (!fields.some((field) => signsFirstBytes(field, original.length))) return say('signing.unsigned');
    for (const { widget, page } of signatureWidgets(updated, fields)) {
      const reach = reachOf(widget, updated.catalog.AcroForm());
      if (reach === 'nothing') continue;
      const fault = reach === 'anywhere' || page === null ? say('signing.unconfined') : misplaced({ page, ...reach });
      if (fault) return fault;
    }
  }
  return null;
}

/**
 * Says whether `copy` is `original` followed by updates that add a signature and change nothing else. The signature
 * itself is not checked, so it may be of any kind, SM2 included, and this says nothing of who made it. A seal
 * must lie in one of `areas`, which are left out only for a document whose record has none.
 */
export async function checkSignedCopy(
  original: Uint8Array,
  copy: Uint8Array,
  areas?: readonly SealArea[],
): Promise<{ ok: true } | { ok: false; reason: Message }> {
  if (Buffer.compare(original, copy.subarray(0, original.length)) !== 0) {
    return { ok: false, reason: say('signing.notAnUpdate') };
  }
  const reason = await faultOf(original, copy, areas).catch(() => say('signing.unreadable'));
  return reason ? { ok: false, reason } : { ok: true };
}
