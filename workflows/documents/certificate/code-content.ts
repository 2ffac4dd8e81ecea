import { published } from '../../judge/results/index.ts';

/** Beyond this, the QR code's modules are too fine for a phone to read at the printed size. */
const MOST_BYTES = 600;

/** A station with no site has no page to point to, so its code holds the number by which its register is searched. */
export function codeContent(siteUrl: string | null, number: string): string {
  return siteUrl ? siteUrl + encodeURI(published.certificate(number)) : number;
}

export function fitsInCode(content: string): boolean {
  return new TextEncoder().encode(content).length <= MOST_BYTES;
}
