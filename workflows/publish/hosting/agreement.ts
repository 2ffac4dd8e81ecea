import { parse } from 'csv-parse/sync';
import { type Message, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { groupBy } from '../../base/text/group.ts';
import { published } from '../../judge/results/index.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { recordsOnSite } from '../../station/issued/adopt/site-records.ts';
import type { LedgerFact } from '../../station/issued/ledger/lines.ts';
import { asText } from '../../station/lists/as-text.ts';
import { digestIn, type SiteCopy } from '../../station/published/copy.ts';
import { ledgerOf, registerOf } from '../../station/published/shown.ts';
import { isWithheldBy } from '../../station/published/steps-back.ts';
import { certificateDataPath } from '../pages/paths.ts';

// The public reads a certificate's page, report.pdf and certificate.pdf. This file checks that the page shows the status in
// register.json, and that each PDF is the latest one in the ledger.

export interface Disagreements {
  faults: Message[];
  /** Each is a standing PDF that the site itself says is not issued yet. */
  unissued: Message[];
}

const EXPORT = 'register.csv';

/** Gives what `read` finds in a file, or null for one that is missing or malformed. */
async function foundIn<Found>(site: SiteCopy, path: string, read: (text: string) => Found): Promise<Found | null> {
  const bytes = await site.read(path);
  try {
    return bytes && read(new TextDecoder().decode(bytes));
  } catch {
    return null;
  }
}

function statusesInExport(text: string): Map<string | undefined, string | undefined> {
  return new Map(parse<Record<string, string>>(text, { columns: true }).map((row) => [row.证书编号, row.状态]));
}

async function statusFaults(
  site: SiteCopy,
  { number, status }: CertificateRecord,
  exported: string | undefined,
): Promise<Message[]> {
  const [page, data] = [`${published.certificate(number)}index.html`, certificateDataPath(number)];
  const name = say(`certificate.${status}`);
  const agrees = {
    [page]: (await foundIn(site, page, (text) => /id="standing" class="standing (\w+)/.exec(text)?.[1])) === status,
    [data]: (await foundIn(site, data, (text) => JSON.parse(text).status)) === status,
    [EXPORT]: exported === render(name, 'zh'),
  };
  return Object.keys(agrees)
    .filter((path) => !agrees[path])
    .map((path) => say('ledger.fault.status', { path, number, status: name }));
}

async function checkStanding(
  site: SiteCopy,
  { number, appraisal, ended }: CertificateRecord,
  facts: readonly LedgerFact[],
  found: Disagreements,
): Promise<void> {
  for (const kind of ['report', 'certificate'] as const) {
    const path = `${kind === 'report' ? published.appraisal(appraisal) : published.certificate(number)}${kind}.pdf`;
    const digest = await digestIn(site, path);
    const issued = facts.filter((fact) => fact.kind === kind);
    if (kind === 'certificate' && ended) {
      // The ledger has no digest of the copy that is marked as ended. That copy must at least differ from each issued one.
      if (issued.some(({ sha256 }) => sha256 === digest)) found.faults.push(say('ledger.fault.standing', { path }));
      continue;
    }
    if (digest && digest === latestDigest(issued)) continue;
    const records = await recordsOnSite(site, appraisal, facts).catch(() => []);
    const waits = records.some((each) => !each.isIssued && each.path === path && each.record.pdf?.sha256 === digest);
    if (waits) found.unissued.push(say('ledger.audit.unissued', { path }));
    else found.faults.push(say('ledger.fault.standing', { path }));
  }
}

/** Gives the digest of the highest revision. Its line need not be the last, since an earlier one may be signed later. */
function latestDigest(issued: readonly LedgerFact[]): string | undefined {
  const revisionOf = ({ name }: LedgerFact): number => Number(/\d+/.exec(name)?.[0]);
  return issued.toSorted((a, b) => revisionOf(a) - revisionOf(b)).at(-1)?.sha256;
}

/** Says where a site's pages, exports and standing PDFs differ from its register and its ledger. */
export async function disagreementsIn(site: SiteCopy): Promise<Disagreements> {
  const [register, ledger] = [await registerOf(site), await ledgerOf(site)];
  const found: Disagreements = { faults: [], unissued: [] };
  if (!register || !ledger) return found;
  const exported = await foundIn(site, EXPORT, statusesInExport);
  const factsOf = groupBy(ledger.facts, ({ appraisal }) => appraisal);
  const isWithheld = isWithheldBy(register);
  for (const certificate of register.certificates) {
    const { number, appraisal } = certificate;
    found.faults.push(...(await statusFaults(site, certificate, exported?.get(asText(number)))));
    if (appraisal && !register.ledgerWithheld && !isWithheld(published.appraisal(appraisal)))
      await checkStanding(site, certificate, factsOf.get(appraisal) ?? [], found);
  }
  return found;
}
