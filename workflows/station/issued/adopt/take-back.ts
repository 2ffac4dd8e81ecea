import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Message, Refusal, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import type { PublishedRegister } from '../../certificates/register.ts';
import type { SiteCopy } from '../../published/copy.ts';
import { RECORD_LISTS } from '../../published/shown.ts';
import { isRecordOf } from '../issuing-rows.ts';
import { ledgerFile, readLedger, writeLedger } from '../ledger/file.ts';
import { commonLines, extended, LEDGER, type Ledger, type LedgerFact, recordDigest } from '../ledger/lines.ts';
import { idOf, storeFolder } from '../paths.ts';
import { folderNameOf, type IssueRecord, isNumberedPath, type PublishedRecord } from '../record.ts';
import { IssuedStore } from '../store.ts';
import { setAside, writeDocument } from '../write.ts';
import { pdfOnSite, recordsOnSite, takeOutline } from './site-records.ts';

// What a site has published is the fact. A data folder takes from it every record that it lacks, and then continues its ledger.

export interface PublishedSite {
  copy: SiteCopy;
  register: PublishedRegister;
  ledger: Ledger;
}

const keyOf = ({ appraisal, name }: Pick<LedgerFact, 'appraisal' | 'name'>): string =>
  `${appraisal.normalize('NFC')}\0${name}`;

function idsOn({ copy, register, ledger }: PublishedSite): Set<string> {
  const listed = [...copy.paths()].flatMap((path) => {
    const [top, folder = '', name = ''] = path.split('/');
    return top === 'appraisals' && Object.values(RECORD_LISTS).includes(name) ? idOf(folder) : [];
  });
  const named = [...ledger.facts, ...register.certificates].map(({ appraisal }) => appraisal).filter(Boolean);
  return new Set([...named, ...listed].map((id) => id.normalize('NFC')));
}

function isKept({ path, record }: PublishedRecord, store: IssuedStore, isInLedger: boolean): boolean {
  const own = store.records.find((each) => folderNameOf(each) === folderNameOf(record));
  const isWhole = own && (!own.pdf || path === null || store.pdf(own) !== null);
  if (isInLedger) return Boolean(isWhole) && recordDigest(own as IssueRecord) === recordDigest(record);
  // Outside the ledger only a numbered file and the event itself are fixed.
  if (path !== null && isNumberedPath(path)) return Boolean(isWhole) && own?.pdf?.sha256 === record.pdf?.sha256;
  return store.records.some(
    (each) => isRecordOf(each, record) && each.event === record.event && each.date === record.date,
  );
}

/** Lists the site's records that the data folder lacks, or has otherwise, each with its dossier's lines of the site's ledger. */
export async function* lackingRecords(
  site: PublishedSite,
  dataDir: string,
): AsyncIterable<{ entry: PublishedRecord; facts: LedgerFact[] }> {
  const byDossier = Map.groupBy(site.ledger.facts, ({ appraisal }) => appraisal.normalize('NFC'));
  for (const id of idsOn(site)) {
    const facts = byDossier.get(id) ?? [];
    const store = new IssuedStore(dataDir, id);
    const entries = await recordsOnSite(site.copy, id, facts);
    const names = entries.map(({ record }) => folderNameOf(record));
    const unknown = facts.find(
      ({ name, record }) =>
        record && !names.includes(name) && !store.records.some((own) => recordDigest(own) === record),
    );
    if (unknown) throw new Refusal(say('ledger.from.lacks', { site: site.copy.name, id, name: unknown.name }), 1);
    for (const entry of entries) {
      if (
        !isKept(
          entry,
          store,
          facts.some(({ name }) => name === folderNameOf(entry.record)),
        )
      )
        yield { entry, facts };
    }
  }
}

/** Another station's site must not be taken for ours. A station that has changed its name still shares the ledger's first line. */
export function refuseOtherSite({ copy, register, ledger }: PublishedSite, dataDir: string, name: string): void {
  if (ledger.brokenAt !== null) throw new Refusal(say('ledger.from.damaged', { site: copy.name, path: LEDGER }), 1);
  if (fold(register.station) !== fold(name) && commonLines(ledger, readLedger(dataDir)) === 0)
    throw new Refusal(say('ledger.from.otherStation', { site: copy.name, theirs: register.station, ours: name }), 1);
}

/** Returns what the user must be told beyond the records themselves. The caller holds the lock, whose folder is `scratch`. */
export async function takeBack(
  site: PublishedSite,
  { dataDir, scratch }: { dataDir: string; scratch: string },
  onTaken: (record: IssueRecord) => void,
): Promise<Message[]> {
  const notices: Message[] = [];
  const replaced = new Set<string>();
  const own = readLedger(dataDir);
  const moveAside = (appraisal: string, name: string): void => {
    const folder = join(storeFolder(dataDir, appraisal), name);
    replaced.add(keyOf({ appraisal, name }));
    if (existsSync(folder))
      notices.push(say('ledger.from.setAside', { id: appraisal, name, to: setAside(dataDir, folder) }));
  };

  for await (const { entry, facts } of lackingRecords(site, dataDir)) {
    const pdf = await pdfOnSite(site.copy, entry, facts);
    if (pdf === undefined) continue;
    const record: IssueRecord = { ...entry.record, commit: null, tables: null, recovered: true };
    if (record.kind === 'report') await takeOutline(site.copy, record.outlineDigest, dataDir);
    moveAside(record.id, folderNameOf(record));
    if (writeDocument(dataDir, { record, pdf, rows: null })) onTaken(record);
  }

  // A certificate's number that the site has given to another dossier cannot be this folder's too.
  const common = commonLines(own, site.ledger);
  const holders = new Map(
    site.register.certificates.map(({ number, appraisal }) => [fold(number), appraisal.normalize('NFC')]),
  );
  const rivals = own.facts
    .slice(common)
    .filter(
      ({ kind, number, appraisal }) =>
        kind === 'certificate' &&
        (holders.get(fold(number)) || appraisal.normalize('NFC')) !== appraisal.normalize('NFC'),
    );
  for (const fact of own.facts
    .slice(common)
    .filter(({ appraisal }) => rivals.some((each) => each.appraisal === appraisal))) {
    if (fact.kind === 'report') replaced.add(keyOf(fact));
    else moveAside(fact.appraisal, fact.name);
  }

  const lineOf = (fact: LedgerFact): string => keyOf(fact) + fact.kind;
  const theirs = new Set(site.ledger.facts.map(lineOf));
  const further = own.facts.filter(
    (fact) => !theirs.has(lineOf(fact)) && (fact.kind === 'withdrawal' || !replaced.has(keyOf(fact))),
  );
  const lines = extended(site.ledger.lines, further);
  if (own.brokenAt === null && lines.at(-1) === own.lines.at(-1)) return notices;
  if (own.brokenAt !== null) notices.push(say('ledger.from.mended', { to: setAside(dataDir, ledgerFile(dataDir)) }));
  else if (common < own.lines.length) notices.push(say('ledger.from.rechained', { line: common + 1 }));
  writeLedger(dataDir, lines, scratch);
  return notices;
}
