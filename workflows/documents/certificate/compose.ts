import type { Certificate } from '../../findings/certificate.ts';
import { published } from '../../findings/paths.ts';
import type { TracedAppraisal } from '../../findings/trail.ts';
import type { Station } from '../../dossier/station.ts';
import type { OutlineInfo } from '../../outline/outline.ts';
import type { Field } from '../content.ts';
import { fieldsOf } from '../layout/fields.ts';
import { commonMarks } from '../marks.ts';
import { chinese, longDate, outlineTitle, zh } from '../wording.ts';

/** All the words of a certificate. */
export interface CertificateText {
  kind: string;
  reference: string;
  marks: string[];
  statement: string;
  /** It was revoked or cancelled, and `statement` says so. */
  ended: boolean;
  fields: Field[];
  code: { content: string; caption: string };
  station: string;
  digest: string;
}

/** An expiry is not printed as a status: it would make the file depend on the day, and the last valid day says it. */
function ending({ ended, status }: Certificate): string | null {
  if (!ended) return null;
  const sentence = zh('pdf.cert.ended', { status: zh(`certificate.${status}`), date: longDate(ended.date) });
  return `${sentence}\n${zh('pdf.cert.ground', { article: ended.article, ground: ended.ground ?? ended.words })}`;
}

function fields({ product, report }: TracedAppraisal, certificate: Certificate, outline: OutlineInfo): Field[] {
  const { holder, formerHolders, registrations } = certificate;
  const formerNames = new Set(formerHolders.map(({ producer }) => producer).filter((name) => name !== holder.producer));
  const registered = registrations.at(-1);
  return fieldsOf([
    [zh('pdf.head.name'), product.name],
    [zh('pdf.head.model'), product.model],
    [zh('pdf.head.coveredModels'), chinese(certificate.coveredModels)],
    [zh('pdf.head.producer'), holder.producer],
    [zh('pdf.cert.formerly'), chinese([...formerNames])],
    [zh('pdf.head.address'), holder.address],
    [zh('pdf.head.factory'), product.factory],
    [zh('pdf.head.factoryAddress'), product.factoryAddress],
    [zh('pdf.head.outline'), outlineTitle(outline)],
    [zh('pdf.cert.report'), report?.number],
    [zh('pdf.cert.issuedOn'), longDate(certificate.issuedOn)],
    [zh('pdf.cert.reissuedOn'), formerHolders.length > 0 ? longDate(holder.since) : null],
    [zh('pdf.cert.registeredOn'), registered && longDate(registered.date)],
    [zh(certificate.ended ? 'pdf.cert.formerExpiry' : 'pdf.head.validUntil'), longDate(certificate.validUntil)],
  ]);
}

export function composeCertificate(
  appraisal: TracedAppraisal,
  certificate: Certificate,
  outline: OutlineInfo,
  station: Station,
): CertificateText {
  const { number, status } = certificate;
  const kind = zh(`kind.${outline.kind}`);
  const ended = ending(certificate);
  return {
    kind,
    reference: zh('pdf.cert.number', { number }),
    marks: [
      ...(ended ? [zh('pdf.mark.ended', { status: zh(`certificate.${status}`) })] : []),
      ...commonMarks(station, outline),
    ],
    statement: ended ?? zh('pdf.cert.statement', { kind }),
    ended: ended !== null,
    fields: fields(appraisal, certificate, outline),
    // A station with no site has no page to point to, and the number is what its register is searched by.
    code: station.url
      ? { content: station.url + encodeURI(published.certificate(number)), caption: zh('pdf.cert.scanPage') }
      : { content: number, caption: zh('pdf.cert.scanNumber') },
    station: station.name,
    digest: zh('pdf.cert.digest', { digest: appraisal.trail.certificateDigest ?? '' }),
  };
}
