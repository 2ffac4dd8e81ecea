import { type PDFDocument, PDFHexString, PDFName, PDFString } from 'pdf-lib';
import type { Day } from '../../base/calendar/day.ts';
import { type Identity, identityMark } from '../identity.ts';
import { paragraphs } from '../layout/cleaning.ts';
import { SRGB_PROFILE } from './srgb.ts';

export interface Metadata {
  title: string;
  author: string;
  /** The day comes from the records, never from the clock. */
  date: Day | null;
  /** A blank form is no report or certificate, so it bears no mark by which `verify` would know it. */
  identity: Identity | Pick<Identity, 'version' | 'digest'>;
}

/** A PDF/A file says these things twice, in its information dictionary and in XMP, and the two must agree. */
interface Description {
  title: string;
  author: string;
  creator: string;
  created: Date | null;
}

const PRODUCER = 'pdf-lib';
const SRGB = 'sRGB IEC61966-2.1';
const encoder = new TextEncoder();

/** XML cannot hold control characters, so they go as they do on a page. */
const oneLine = (text: string): string => paragraphs(text).join(' ');
const escapeXml = (text: string): string => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

function xmp({ title, author, creator, created }: Description): string {
  return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">${escapeXml(title)}</rdf:li></rdf:Alt></dc:title>
<dc:creator><rdf:Seq><rdf:li>${escapeXml(author)}</rdf:li></rdf:Seq></dc:creator>
<xmp:CreatorTool>${escapeXml(creator)}</xmp:CreatorTool><pdf:Producer>${PRODUCER}</pdf:Producer>
${created ? `<xmp:CreateDate>${created.toISOString().replace('.000', '')}</xmp:CreateDate>` : ''}
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>`;
}

/** Adds what makes the file PDF/A-2b: its description in XMP, and the meaning of its colours. */
function addArchivalEntries({ context, catalog }: PDFDocument, description: Description): void {
  const packet = context.stream(encoder.encode(xmp(description)), { Type: 'Metadata', Subtype: 'XML' });
  catalog.set(PDFName.of('Metadata'), context.register(packet));
  const intent = {
    Type: 'OutputIntent',
    S: 'GTS_PDFA1',
    OutputConditionIdentifier: PDFString.of(SRGB),
    DestOutputProfile: context.register(context.stream(SRGB_PROFILE, { N: 3 })),
  };
  catalog.set(PDFName.of('OutputIntents'), context.obj([intent]));
}

export function addMetadata(pdf: PDFDocument, { title, author, date, identity }: Metadata): void {
  const { context, catalog } = pdf;
  const description: Description = {
    title: oneLine(title),
    author: oneLine(author),
    creator: `nongjian ${identity.version}`,
    created: date ? new Date(`${date}T12:00:00+08:00`) : null,
  };
  const mark = 'kind' in identity ? PDFString.of(identityMark(identity)) : null;
  context.trailerInfo.Info = context.register(context.obj(mark ? { NongjianIdentity: mark } : {}));
  pdf.setTitle(description.title, { showInWindowTitleBar: true });
  pdf.setAuthor(description.author);
  pdf.setCreator(description.creator);
  pdf.setProducer(PRODUCER);
  pdf.setLanguage('zh-CN');
  if (description.created) pdf.setCreationDate(description.created);
  addArchivalEntries(pdf, description);

  const id = PDFHexString.of(identity.digest.slice(0, 32));
  context.trailerInfo.ID = context.obj([id, id]);
  if (!mark) return;
  // The identity is written a second time, so that the file is still known when either copy is damaged.
  const modified = description.created ? PDFString.fromDate(description.created) : undefined;
  catalog.set(PDFName.of('PieceInfo'), context.obj({ Nongjian: { LastModified: modified, Private: mark } }));
}
