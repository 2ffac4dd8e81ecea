import { z } from 'zod';
import { isDay } from '../../../base/calendar/day.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { published } from '../../../judge/results/index.ts';
import { loadOutline } from '../../../records/outline/load.ts';
import type { SiteCopy } from '../../published/copy.ts';
import { outlineTextPath, RECORD_LISTS } from '../../published/shown.ts';
import { readKeptOutline } from '../kept-outline.ts';
import { type LedgerFact, recordDigest, withdrawnPaths } from '../ledger/lines.ts';
import { keptOutlineFile } from '../paths.ts';
import { folderNameOf, isDocument, type PublishedRecord, RECORD_FORMAT } from '../record.ts';
import { fileDigest } from '../store.ts';
import { keepOutline } from '../write.ts';

// Reads what a site has published of one dossier's records, and holds each part to the site's ledger.

const EVENT = { date: z.string().refine(isDay), event: z.string(), by: z.string(), note: z.string() };
const ENTRIES = z.array(
  z.object({
    path: z.string().nullable(),
    isIssued: z.boolean(),
    record: z.object({
      ...{
        format: z.literal(RECORD_FORMAT),
        kind: z.enum(['report', 'certificate', 'ending', 'restoration']),
        ...EVENT,
      },
      ...{ id: z.string(), number: z.string(), revision: z.int().min(1), copy: z.int().min(1), version: z.string() },
      outlineDigest: z.string().regex(/^[\da-f]*$/),
      pdf: z.object({ sha256: z.string() }).nullable(),
      log: z.array(z.object(EVENT)),
      facts: z.object({ product: z.object({}), outline: z.object({}), stages: z.array(z.object({})) }),
    }),
  }),
);

function damaged({ name }: SiteCopy, path: string): Refusal {
  return new Refusal(say('ledger.from.damaged', { site: name, path }), 1);
}

async function readList(site: SiteCopy, path: string): Promise<PublishedRecord[]> {
  const bytes = await site.read(path);
  try {
    const { records = null } = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : { records: [] };
    ENTRIES.parse(records);
    return records;
  } catch {
    throw damaged(site, path);
  }
}

/** `facts` are the lines that the site's ledger has for this dossier. */
export async function recordsOnSite(
  site: SiteCopy,
  id: string,
  facts: readonly LedgerFact[],
): Promise<PublishedRecord[]> {
  const byName = new Map<string, PublishedRecord>();
  for (const list of Object.values(RECORD_LISTS)) {
    const path = published.appraisal(id) + list;
    for (const entry of await readList(site, path)) {
      const name = folderNameOf(entry.record);
      const fact = facts.find((each) => each.name === name);
      if (entry.record.id.normalize('NFC') !== id.normalize('NFC')) throw damaged(site, path);
      // A list that was kept while the dossier was withheld may have a record from before it was issued.
      if (!fact || fact.record === recordDigest(entry.record)) byName.set(name, entry);
    }
  }
  return [...byName.values()];
}

/** Gives a record's PDF, or null for one that has none. It gives nothing for a file that an unfinished publish had yet to send. */
export async function pdfOnSite(
  site: SiteCopy,
  { path, record }: PublishedRecord,
  facts: readonly LedgerFact[],
): Promise<Uint8Array | null | undefined> {
  const fact = facts.find(({ name }) => name === folderNameOf(record));
  if (!record.pdf || (isDocument(record.kind) && withdrawnPaths(facts).has(fact?.path))) return null;
  const bytes = path === null ? null : await site.read(path);
  if (bytes && fileDigest(bytes).sha256 === record.pdf.sha256) return bytes;
  if (fact) throw damaged(site, path ?? fact.path ?? fact.name);
  return undefined;
}

/** Keeps the text of the outline that a report was issued under, unless the store has it. */
export async function takeOutline(site: SiteCopy, digest: string, dataDir: string): Promise<void> {
  if (readKeptOutline(dataDir, digest)) return;
  const text = new TextDecoder().decode((await site.read(outlineTextPath(digest))) ?? undefined);
  const { outline } = loadOutline(text, keptOutlineFile(dataDir, digest));
  if (outline?.info.digest !== digest) throw damaged(site, outlineTextPath(digest));
  keepOutline(dataDir, outline);
}
