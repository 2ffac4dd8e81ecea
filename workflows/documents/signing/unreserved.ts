// A record of 0.4.0, or of an adopted file, names no areas for seals. Such a document may be sealed on blank paper
// near the words that ask for a seal or a signature, and over no other words.
import type { PDF } from '@libpdf/core';
import { type Message, say } from '../../base/messages/index.ts';
import type { Box } from '../layout/page.ts';
import type { Area } from '../seal-area.ts';
import { zh } from '../wording.ts';
import { liesWithin } from './seals.ts';

interface Phrase {
  text: string;
  box: Box;
}

/** This is the foot of a certificate, under its fields and clear of its QR code. */
const CERTIFICATE_FOOT: Box = { x: 190, y: 40, width: 365, height: 164 };
/** This is the foot of a report's cover, round the station's name. */
const COVER_FOOT: Box = { x: 60, y: 10, width: 475, height: 254 };
/** These words say nothing but "seal here", so a seal may lie on them. */
const [ISSUER, STAMP] = [zh('pdf.cert.issuer'), zh('pdf.report.stamp')];
const SIGNERS = [zh('pdf.head.lead'), zh('pdf.head.reviewer'), zh('pdf.head.approver')];

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Splits a page's text wherever a gap is wider than a character, as between the cells of a table. */
function phrasesOn(pdf: PDF, page: number): Phrase[] {
  const phrases: Phrase[] = [];
  for (const { spans } of pdf.getPage(page - 1)?.extractText().lines ?? []) {
    let last: Phrase | undefined;
    for (const { char, bbox } of spans.flatMap(({ chars }) => chars)) {
      if (char.trim() === '') continue;
      if (last && bbox.x - last.box.x - last.box.width < bbox.height) {
        last.text += char;
        last.box.width = bbox.x + bbox.width - last.box.x;
      } else phrases.push((last = { text: char, box: { ...bbox } }));
    }
  }
  return phrases;
}

/** A report's seal goes in the right half of its conclusion, and a signature in the cell under its signer's title. */
function placesOn(page: number, phrases: Phrase[]): Box[] {
  if (phrases.some(({ text }) => text === ISSUER)) return [CERTIFICATE_FOOT];
  if (page === 1) return phrases.length > 0 ? [COVER_FOOT] : [];
  return phrases.flatMap(({ text, box: { x, y, width } }) => {
    if (text === STAMP) return { x: 230, y: y - 80, width: 306, height: 160 };
    return SIGNERS.includes(text) ? { x: x + width / 2 - 80, y: y - 90, width: 160, height: 90 } : [];
  });
}

/** Gives null for a seal that such a document can take, and otherwise the reason why it cannot. */
export function outsideBlankPlaces(seal: Area, original: PDF): Message | null {
  const { page } = seal;
  const phrases = phrasesOn(original, page);
  const hidden = phrases.find(({ text, box }) => overlap(seal, box) && text !== ISSUER && text !== STAMP);
  if (hidden) return say('signing.hidesText', { page, text: hidden.text });
  const isPlaced = placesOn(page, phrases).some((place) => liesWithin(seal, { page, ...place }));
  return isPlaced ? null : say('signing.misplacedSeal', { page });
}
