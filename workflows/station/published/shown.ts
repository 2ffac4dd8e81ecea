import type { Day } from '../../base/calendar/day.ts';
import { sha256 } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { published } from '../../judge/results/index.ts';
import { changesStatus } from '../../records/dossier/index.ts';
import type { CertificateFact, CertificateRecord } from '../certificates/record.ts';
import { asRegister, type PublishedRegister } from '../certificates/register.ts';
import { LEDGER, type Ledger, parseLedger } from '../issued/ledger/lines.ts';
import type { SiteCopy } from './copy.ts';

export const REGISTER = 'register.json';

/** A dossier whose store is damaged publishes the records that are left under the second name, so the whole list stays. */
export const RECORD_LISTS = { whole: 'issued.json', partial: 'issued-part.json' };

/** The text of an outline under which a published document was drawn. */
export function outlineTextPath(digest: string): string {
  return `ledger/outlines/${digest}.md`;
}

/** A dossier that is withheld may never have had a certificate, so the site gives only this digest of its folder. */
export function withheldKey(folder: string): string {
  return sha256(folder).slice(0, 16);
}

/** What a later site may not go back on, of one certificate. */
export interface ShownCertificate extends Pick<CertificateRecord, 'number' | 'appraisal' | 'status' | 'validUntil'> {
  ended: { date: Day; item: number | null } | null;
  /** Its endings and each 恢复. */
  changes: Pick<CertificateFact, 'date' | 'event'>[];
  /** Its holder and model now, and the holders and models that it has had before. */
  names?: { now: string[]; before: string[] };
  /** This counts each 注册. */
  renewals?: number;
}

export function shownCertificate(record: CertificateRecord): ShownCertificate {
  const { number, appraisal, status, validUntil, ended, history } = record;
  const { producer, model, formerProducers, formerModels } = record;
  const now = [producer, model].map(fold);
  const before = [...formerProducers, ...formerModels, ...history.flatMap((each) => [each.producer, each.model])];
  return {
    ...{ number, appraisal, status, validUntil },
    ended: ended && { date: ended.date, item: ended.item ?? null },
    changes: history.filter(({ event }) => changesStatus(event)).map(({ date, event }) => ({ date, event })),
    names: { now, before: [...new Set(before.map(fold))].filter((name) => name && !now.includes(name)) },
    renewals: history.filter(({ event }) => event === '注册').length,
  };
}

export function foldersOfCertificate({ number, appraisal }: ShownCertificate): string[] {
  return [published.certificate(number), ...(appraisal ? [published.appraisal(appraisal)] : [])];
}

/** A large register takes a while to parse, so each copy's is read once. */
function once<Content>(read: (site: SiteCopy) => Promise<Content>): (site: SiteCopy) => Promise<Content> {
  const known = new WeakMap<SiteCopy, Promise<Content>>();
  return (site) => {
    const content = known.get(site) ?? read(site);
    known.set(site, content);
    return content;
  };
}

/** It is null for a site that has none, and a refusal for one that cannot be read. */
export const registerOf = once(async (site): Promise<PublishedRegister | null> => {
  const bytes = await site.read(REGISTER);
  if (!bytes) return null;
  try {
    const register = asRegister(JSON.parse(new TextDecoder().decode(bytes)));
    if (register) return register;
  } catch {
    // What is not JSON is no register, and is refused just below.
  }
  throw new Refusal(say('ledger.badRegister', { site: site.name }), 1);
});

/** It is null for a site of 0.4.0 or earlier. */
export const ledgerOf = once(async (site): Promise<Ledger | null> => {
  const bytes = await site.read(LEDGER);
  return bytes && parseLedger(bytes);
});
