import type { StationDetails } from '../../records/dossier/index.ts';
import type { Field } from '../content.ts';
import { fieldsOf } from '../layout/fields.ts';
import { commonMarks } from '../marks.ts';
import { chinese, longDate, zh } from '../wording.ts';
import { codeContent } from './code-content.ts';
import type { CertificateFacts, Ending } from './facts.ts';

/** This holds all the words of a certificate, before any is placed on the page. */
export interface CertificateText {
  kind: string;
  number: string;
  marks: string[];
  statement: string;
  /** The certificate was revoked or cancelled, and `statement` says so. */
  ended: boolean;
  fields: Field[];
  code: { content: string; caption: string };
  station: string;
  digest: string;
}

function endingStatement({ status, date, article, item, ground }: Ending): string {
  const sentence = zh('pdf.cert.ended', { status: zh(`certificate.${status}`), date: longDate(date) });
  if (!ground) return `${sentence}\n${zh('pdf.cert.article', { article })}`;
  const basis = item ? zh('pdf.cert.item', { article, item, ground }) : zh('pdf.cert.ground', { article, ground });
  return `${sentence}\n${basis}`;
}

function fields(facts: CertificateFacts, ended: boolean): Field[] {
  return fieldsOf([
    [zh('pdf.head.name'), facts.name],
    [zh('pdf.head.model'), facts.model],
    [zh('pdf.cert.formerModels'), chinese(facts.formerModels)],
    [zh('pdf.head.coveredModels'), chinese(facts.coveredModels)],
    [zh('pdf.cert.brand'), facts.brand],
    [zh('pdf.cert.category'), facts.category],
    [zh('pdf.head.producer'), facts.producer],
    [zh('pdf.cert.formerly'), chinese(facts.formerProducers)],
    [zh('pdf.head.address'), facts.address],
    [zh('pdf.head.factory'), facts.factory],
    [zh('pdf.head.factoryAddress'), facts.factoryAddress],
    [zh('pdf.head.outline'), facts.outline],
    [zh('pdf.cert.report'), facts.reportNumber],
    [zh('pdf.cert.issuedOn'), longDate(facts.issuedOn)],
    [zh('pdf.cert.reissuedOn'), facts.reissuedOn && longDate(facts.reissuedOn)],
    [zh('pdf.cert.registeredOn'), facts.registeredOn && longDate(facts.registeredOn)],
    [zh(ended ? 'pdf.cert.formerExpiry' : 'pdf.head.validUntil'), longDate(facts.validUntil)],
  ]);
}

export function composeCertificate(
  facts: CertificateFacts,
  ending: Ending | null,
  station: StationDetails,
): CertificateText {
  const kind = zh(`kind.${facts.kind}`);
  return {
    kind,
    number: facts.number,
    marks: [
      ...(ending ? [zh('pdf.mark.ended', { status: zh(`certificate.${ending.status}`) })] : []),
      ...commonMarks(station, facts.draftOutline),
    ],
    statement: ending ? endingStatement(ending) : zh('pdf.cert.statement', { kind }),
    ended: ending !== null,
    fields: fields(facts, ending !== null),
    code: {
      content: codeContent(station.url, facts.number),
      caption: zh(station.url ? 'pdf.cert.scanPage' : 'pdf.cert.scanNumber'),
    },
    station: station.name,
    digest: zh('pdf.cert.digest', { digest: facts.digest }),
  };
}
