import type { Day } from '../../../base/calendar/day.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { byText } from '../../../base/text/group.ts';
import { splitLog } from '../../../records/dossier/log.ts';
import type { IssueRecord } from '../record.ts';
import { IssuedStore } from '../store.ts';
import { readLedger, writeLedger } from './file.ts';
import { extended, factOf, type LedgerFact, withdrawnPaths } from './lines.ts';

/** The same records give the same lines on any computer. A dossier's records of one day come in the order of its log. */
function orderOf({ date, id, log, copy }: IssueRecord): string {
  const padded = [splitLog(log)[1].length, copy].map((count) => String(count).padStart(6, '0'));
  return [date, id.normalize('NFC'), ...padded].join('\0');
}

/** Adds a line for each record of these dossiers that the ledger lacks, and returns how many. A broken ledger gets none. */
export function catchUp(dataDir: string, ids: Iterable<string>, scratch: string): number {
  const { lines, facts: known, brokenAt } = readLedger(dataDir);
  if (brokenAt !== null) return 0;
  const taken = new Set(known.flatMap(({ path }) => path ?? []));
  // Only the line is kept of each record, since a whole register's records would fill the memory.
  const facts = [...new Set(ids)]
    .flatMap((id) => {
      const own = new IssuedStore(dataDir, id)
        .awaitingLedger()
        .map((record) => [orderOf(record), factOf(record)] as const);
      // Two dossiers with one certificate's number are an error, and the second waits until that is mended.
      if (own.some(([, { path = '' }]) => taken.has(path))) return [];
      for (const [, { path }] of own) if (path) taken.add(path);
      return own;
    })
    .sort(byText(([order]) => order))
    .map(([, fact]) => fact);
  if (facts.length > 0) writeLedger(dataDir, extended(lines, facts), scratch);
  return facts.length;
}

/** Adds the line by which a file leaves the site, unless there is one. A later file must stand in its place. */
export function withdraw(dataDir: string, path: string, day: Day, scratch: string): LedgerFact | null {
  const { lines, facts, brokenAt } = readLedger(dataDir);
  if (brokenAt !== null) throw new Refusal(say('ledger.broken'), 1);
  const issued = facts.find((fact) => fact.path === path);
  if (!issued) throw new Refusal(say('ledger.noSuchFile', { path }));
  if (withdrawnPaths(facts).has(path)) return null;
  const { appraisal, kind, name, number, sha256 } = issued;
  const standing = new IssuedStore(dataDir, appraisal).records.findLast((record) => record.kind === kind);
  if (!standing || factOf(standing).name === name) throw new Refusal(say('ledger.stillStands', { path }), 1);
  const fact: LedgerFact = { day, kind: 'withdrawal', number, appraisal, name, path, sha256 };
  writeLedger(dataDir, extended(lines, [fact]), scratch);
  return fact;
}
