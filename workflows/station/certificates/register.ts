import type { Day } from '../../base/calendar/day.ts';
import { render } from '../../base/messages/render.ts';
import { groundNamed } from '../../judge/machines/law.ts';
import { published } from '../../judge/results/index.ts';
import type { StationDetails } from '../../records/dossier/station.ts';
import { type CertificateFact, type CertificateRecord, isListed } from './record.ts';

/** What a build that kept going past errors has left out. A sound build has none of these. */
export interface Withheld {
  /** A list has an error, so what that part of it says is missing. */
  listsWithheld?: boolean;
  /** A dossier that may have a certificate is missing. */
  dossiersWithheld?: boolean;
  /** The ledger is damaged. */
  ledgerWithheld?: boolean;
  /** Each dossier that is missing or may lack some files has its `withheldKey` here. */
  withheld?: string[];
}

/** A station's certificates on one day, as its `register.json` has them. */
export interface PublishedRegister extends Withheld {
  station: string;
  asOf: Day;
  sample: boolean;
  /** This is not in the file. An announcement prints it, where the ledger is at hand. */
  ledger?: { lines: number; digest: string };
  /** The file was written by 0.3.0, which gave no certificate its history. */
  lacksHistory?: boolean;
  certificates: CertificateRecord[];
}

/** A record as `register.json` and `certificate.json` spell it. Fields may be added to it, and never changed. */
export interface ExportedRecord extends Omit<CertificateRecord, 'history' | 'ended'> {
  ended: (NonNullable<CertificateRecord['ended']> & { words: string; ground: string | null }) | null;
  events: CertificateFact[];
}

/** The address is absolute where the station gives its 网址, and otherwise starts at the site's root. */
export function addressOf(path: string, { url }: StationDetails): string {
  return (url ?? '') + encodeURI(path);
}

/** Adds what a reader needs who has the record and not the site: its page and its issuer. */
export function asPublished(record: CertificateRecord, station: StationDetails): CertificateRecord {
  const url = record.url || addressOf(published.certificate(record.number), station);
  return { ...record, url, issuer: isListed(record) ? record.issuer : station.name };
}

export function exportedRecord(record: CertificateRecord, station: StationDetails): ExportedRecord {
  const { history, issuer, lists, statusAsOf, ...fields } = asPublished(record, station);
  const { ended } = record;
  const ground = ended && groundNamed(ended);
  return {
    ...fields,
    ended: ended && {
      date: ended.date,
      words: '',
      article: ended.article,
      item: ended.item,
      ground: ground && render(ground, 'zh'),
    },
    events: history.map(({ date, event, producer, model, validUntil, coveredModels }) => ({
      ...{ date, event, producer, model, validUntil },
      ...(coveredModels && { coveredModels }),
    })),
    ...{ issuer, lists, statusAsOf },
  };
}

/** Version 0.3.0 did not write these. */
const LATER_FIELDS = {
  formerModels: [],
  brand: null,
  category: null,
  factory: null,
  issuer: null,
  lists: [],
  statusAsOf: null,
};

function isExported(value: Partial<ExportedRecord> | null): boolean {
  const texts = [value?.number, value?.product, value?.model, value?.producer, value?.issuedOn, value?.validUntil];
  return (
    texts.every((text) => typeof text === 'string') &&
    [value?.coveredModels, value?.formerProducers].every(Array.isArray)
  );
}

/** Reads the content of a `register.json`. Anything else gives null. */
export function asRegister(value: unknown): PublishedRegister | null {
  const file = (value ?? {}) as Omit<PublishedRegister, 'certificates'> & { certificates?: ExportedRecord[] };
  const { certificates } = file;
  if (typeof file.asOf !== 'string' || !Array.isArray(certificates) || !certificates.every(isExported)) return null;
  return {
    ...file,
    lacksHistory: certificates.some(({ events }) => !events),
    certificates: certificates.map(({ events = [], ...record }) => ({ ...LATER_FIELDS, ...record, history: events })),
  };
}
