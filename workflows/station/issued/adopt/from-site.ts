import { isFolder } from '../../../base/disk/index.ts';
import { type FoundProblem, hasErrors, inFolder, type Message, Refusal, say } from '../../../base/messages/index.ts';
import { errorAt } from '../../../records/tables/grid.ts';
import type { SiteCopy } from '../../published/copy.ts';
import { ledgerOf, registerOf } from '../../published/shown.ts';
import type { Station } from '../../station.ts';
import { parseLedger } from '../ledger/lines.ts';
import { type IssuedNotice, noticeOf } from '../record.ts';
import { Adoption } from './adopt.ts';
import { keepAsList, lackingListed } from './listed.ts';
import { OldSite } from './old-site.ts';
import { lackingRecords, type PublishedSite, refuseOtherSite, takeBack } from './take-back.ts';

export interface FromSiteOptions {
  dataDir: string;
  /** The folder of the lock on issuing. */
  scratch: string;
  onIssued: (notice: IssuedNotice) => void;
}

export interface FromSiteOutcome {
  problems: FoundProblem[];
  /** The folders of the dossiers that have errors. Nothing is drawn for those, since it would replace what was published. */
  unadopted: Set<string>;
  notices: Message[];
}

/** `hasRecords` is false for a site of 0.4.0 or earlier, whose documents can only be matched with the logs. */
async function readSite(copy: SiteCopy): Promise<PublishedSite & { hasRecords: boolean }> {
  const [register, ledger] = [await registerOf(copy), await ledgerOf(copy)];
  if (!register) throw new Refusal(say('issued.from.notASite', { dir: copy.name }));
  const hasRecords = Boolean(ledger ?? register.ledgerWithheld);
  return { copy, register, ledger: ledger ?? parseLedger(new Uint8Array()), hasRecords };
}

async function adoptAll(
  station: Station,
  dir: string,
  { dataDir, onIssued }: FromSiteOptions,
): Promise<FromSiteOutcome> {
  if (!isFolder(dir)) throw new Refusal(say('ledger.from.needsFolder', { site: dir }));
  const site = new OldSite(dir, station.details);
  const folders = await station.folders();
  const ids = new Set(folders.map(({ id }) => id));
  const lacking = [...site.certificates.values()].filter(({ appraisal }) => !ids.has(appraisal));
  const problems = inFolder(
    site.dir,
    lacking.map(({ appraisal: id, number }) =>
      errorAt({ file: 'register.json' }, 1, say('issued.from.noDossier', { id, number })),
    ),
  );
  const unadopted = new Set<string>();
  for (const folder of folders) {
    const options = { site, dataDir, library: station.library, asOf: station.setup.asOf };
    const adoption = new Adoption(await station.read(folder), options);
    await adoption.run();
    adoption.adopted.map(noticeOf).forEach(onIssued);
    problems.push(...inFolder(folder.dir, adoption.problems));
    if (hasErrors(adoption.problems)) unadopted.add(folder.dir);
  }
  return { problems, unadopted, notices: [] };
}

/** Takes into the data folder all that a site has published and the folder lacks. */
export async function takeFromSite(
  station: Station,
  copy: SiteCopy,
  options: FromSiteOptions,
): Promise<FromSiteOutcome> {
  const { dataDir, onIssued } = options;
  const site = await readSite(copy);
  if (site.hasRecords) refuseOtherSite(site, dataDir, station.details.name);
  const listed = await lackingListed(site.register, station);
  const outcome: FromSiteOutcome = site.hasRecords
    ? {
        problems: [],
        unadopted: new Set(),
        notices: await takeBack(site, options, (record) => onIssued(noticeOf(record))),
      }
    : await adoptAll(station, copy.name, options);
  if (listed.length > 0)
    outcome.notices.push(
      say('ledger.from.listed', { count: listed.length, file: keepAsList(listed, site.register, dataDir, station) }),
    );
  return outcome;
}

/** Says what a site has published that the data folder does not know, and changes nothing. */
export async function knownBeyond(station: Station, copy: SiteCopy, dataDir: string): Promise<Message[]> {
  const site = await readSite(copy);
  const { dossiers } = await station.check();
  const found: Message[] = [];
  if (site.hasRecords) {
    refuseOtherSite(site, dataDir, station.details.name);
    const waiting = new Map(dossiers.map(({ folder, unissued }) => [folder.id, unissued]));
    for await (const { entry } of lackingRecords(site, dataDir)) {
      const { id, event, number, date } = entry.record;
      // What the site drew without issuing it, the folder draws too.
      if (entry.isIssued || !waiting.get(id)?.some((row) => row.event === event && row.date === date))
        found.push(say('desk.unissued', { id, event, number, date }));
    }
  } else {
    const own = new Map(station.certificatesOf(dossiers).map(({ number, history }) => [number, history]));
    for (const { number, appraisal: id, history } of site.register.certificates.filter(({ appraisal }) => appraisal)) {
      const lacking = history.filter(
        ({ date, event }) => !own.get(number)?.some((each) => each.date === date && each.event === event),
      );
      found.push(...lacking.map(({ date, event }) => say('desk.unissued', { id, event, number, date })));
    }
  }
  const listed = await lackingListed(site.register, station);
  return [
    ...found,
    ...listed.map(({ number, status }) => say('ledger.listedBeyond', { number, status: say(`certificate.${status}`) })),
  ];
}
