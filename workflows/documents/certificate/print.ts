import type { StationDetails } from '../../records/dossier/index.ts';
import type { Family } from '../fonts/typeface.ts';
import { paragraphs } from '../layout/cleaning.ts';
import { type PdfFile, type Written, writePdf } from '../pdf/file.ts';
import { zh } from '../wording.ts';
import { fitsInCode } from './code-content.ts';
import { type CertificateText, composeCertificate } from './compose.ts';
import type { CertificateFacts, Ending } from './facts.ts';
import { setCertificate } from './page.ts';

export interface CertificateOptions {
  station: StationDetails;
  /** This is nongjian's version. */
  version: string;
}

const MISSING_CHARACTER = '□';
/** Texts of this length fit on the page, even when they fill every field with the font's widest character. */
const SHORTENED_LENGTH = 16;

async function write(
  family: Family,
  facts: CertificateFacts,
  text: CertificateText,
  { station, version }: CertificateOptions,
): Promise<Written> {
  const page = setCertificate(family, text);
  if ('tooLong' in page) return page;
  const { id, number, digest, issuedOn } = facts;
  const identity = { kind: 'certificate', id, number, digest, version } as const;
  const metadata = { title: `${zh('pdf.cert.title')} ${number}`, author: station.name, date: issuedOn, identity };
  return writePdf(family, { pages: [page], bookmarks: [], metadata });
}

export function printCertificate(
  family: Family,
  facts: CertificateFacts,
  options: CertificateOptions,
): Promise<Written> {
  return write(family, facts, composeCertificate(facts, null, options.station), options);
}

/** Applies `change` to each text that a person typed. */
function withTypedText(text: CertificateText, change: (typed: string) => string): CertificateText {
  return {
    ...text,
    number: change(text.number),
    station: change(text.station),
    fields: text.fields.map(({ label, value }) => ({ label, value: change(value) })),
  };
}

function shortened(typed: string): string {
  const characters = [...paragraphs(typed).join(' ')];
  return characters.slice(0, SHORTENED_LENGTH).join('') + (characters.length > SHORTENED_LENGTH ? '…' : '');
}

/**
 * Nothing may hold back an ending, so this does not refuse what `printCertificate` would. A character that the font
 * lacks becomes a box, and names that are too long for the page are cut short.
 */
export async function printEndedCertificate(
  family: Family,
  facts: CertificateFacts,
  ending: Ending,
  options: CertificateOptions,
): Promise<PdfFile> {
  let text = composeCertificate(facts, ending, options.station);
  let written = await write(family, facts, text, options);
  if ('tooLong' in written) {
    const code = { content: shortened(facts.number), caption: zh('pdf.cert.scanNumber') };
    text = withTypedText(fitsInCode(text.code.content) ? text : { ...text, code }, shortened);
    written = await write(family, facts, text, options);
  }
  if ('lacking' in written) {
    const lacking = new Set(written.lacking);
    const boxed = (typed: string): string =>
      typed.replace(/./gu, (each) => (lacking.has(each) ? MISSING_CHARACTER : each));
    written = await write(family, facts, withTypedText(text, boxed), options);
  }
  if ('bytes' in written) return written;
  throw new Error(`The ended copy of certificate ${facts.number} could not be printed`);
}
