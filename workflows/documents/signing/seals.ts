// A visible signature is a picture on top of the page, and could hide a verdict or a date. What it shows cannot be
// judged, so it is allowed only where a seal or a signature belongs, and over no words but those that it signs.
import type { PDF } from '@libpdf/core';
import { PAPER } from '../layout/page.ts';
import { zh } from '../wording.ts';
import type { Area } from './fields.ts';

type Box = Omit<Area, 'page'>;

/** A seal lies within this many points of the middle of the words that mark its place. One of 42 mm is 119 wide. */
const REACH = { across: 130, up: 110 };
/** A seal across the edges of the pages (骑缝章) may lie in this much of either side margin. */
const MARGIN = 58;
/** This matches a date, or one of the words between which a signer writes it. */
const DATE = /^(\d+年\d+月\d+日|[年月日])$/;

const PLACES = (
  ['pdf.report.stamp', 'pdf.cert.issuer', 'pdf.head.lead', 'pdf.head.reviewer', 'pdf.head.approver'] as const
).map((key) => zh(key));

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function isWithinReach({ x, y, width, height }: Box, place: Box): boolean {
  const [across, up] = [place.x + place.width / 2, place.y + place.height / 2];
  const spans = (start: number, length: number, middle: number, reach: number): boolean =>
    start >= middle - reach && start + length <= middle + reach;
  return spans(x, width, across, REACH.across) && spans(y, height, up, REACH.up);
}

/** Splits a page's text wherever a gap is wider than a character, as between the cells of a table. */
function phrasesOn(pdf: PDF, page: number): { text: string; box: Box }[] {
  const phrases: { text: string; box: Box }[] = [];
  for (const { spans } of pdf.getPage(page)?.extractText().lines ?? []) {
    let last: (typeof phrases)[number] | undefined;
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

export function isPlaceForSeal(original: PDF, seal: Area): boolean {
  if (seal.x + seal.width <= MARGIN || seal.x >= PAPER.width - MARGIN) return true;
  const station = (original.getAuthor() ?? '').replace(/\s/g, '');
  const phrases = phrasesOn(original, seal.page);
  // The station's name is a place for a seal on a cover and a certificate, but not at the head of every other page.
  const isStation = (text: string): boolean => seal.page === 0 && station.includes(text);
  const places = phrases.filter(({ text }) => PLACES.includes(text) || isStation(text));
  // A seal goes over the date of signing, which stands under its place. The dates above it are the document's own.
  const isSigningDate = (text: string, box: Box): boolean =>
    DATE.test(text) && places.some((place) => box.y < place.box.y);
  const hidden = phrases.filter(
    (phrase) => overlap(seal, phrase.box) && !places.includes(phrase) && !isSigningDate(phrase.text, phrase.box),
  );
  return hidden.length === 0 && places.some(({ box }) => isWithinReach(seal, box));
}
