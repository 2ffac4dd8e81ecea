import type { Day } from '../../../base/calendar/day.ts';
import { sha256 } from '../../../base/disk/index.ts';
import { citationIn } from '../issuing-rows.ts';
import {
  folderNameOf,
  isDocument,
  type IssueRecord,
  numberedPath,
  publicRecord,
  type PublicRecord,
} from '../record.ts';

// The ledger is a text with one JSON object a line. Each line holds the digest of the one before it, so the digest of the
// last line vouches for them all.

export const LEDGER = 'ledger.jsonl';
const NO_LINE = '0'.repeat(64);

/** What one line says. Lines are read for years, so a field may be added but never changed. */
export interface LedgerFact {
  /** This is the day of the event, and not that on which the line was written. */
  day: Day;
  /** A withdrawal takes the file at `path` off the site. */
  kind: IssueRecord['kind'] | 'withdrawal';
  event?: string;
  /** This is the report's number or the certificate's. */
  number: string;
  /** This is the dossier's id, and `name` is that of the record's folder. */
  appraisal: string;
  name: string;
  /** This is the item that an ending cites, if it cites one. */
  ground?: string;
  path?: string;
  sha256?: string;
  /** This is the digest of the record's public part. */
  record?: string;
}

export interface Ledger {
  /** The lines that are sound, without their line ends. `facts` has what each of them says. */
  lines: string[];
  facts: LedgerFact[];
  /** The number of the first line that cannot be read or does not follow the one before it. Reading stops there. */
  brokenAt: number | null;
}

export interface LedgerHead {
  lines: number;
  digest: string;
}

export function recordDigest(record: PublicRecord): string {
  return sha256(JSON.stringify(publicRecord(record)));
}

export function factOf(record: IssueRecord): LedgerFact {
  const { date: day, kind, event, number, id: appraisal, pdf } = record;
  const ground = citationIn(record);
  return {
    ...{ day, kind, event, number, appraisal, name: folderNameOf(record) },
    ...(ground && { ground }),
    ...(isDocument(kind) && { path: numberedPath(record), sha256: pdf?.sha256 }),
    record: recordDigest(record),
  };
}

export function headOf({ lines }: Pick<Ledger, 'lines'>): LedgerHead {
  const last = lines.at(-1);
  return { lines: lines.length, digest: last === undefined ? NO_LINE : sha256(last) };
}

/** Gives the lines with one more for each fact. */
export function extended(earlier: readonly string[], facts: readonly LedgerFact[]): string[] {
  const lines = [...earlier];
  for (const fact of facts) lines.push(JSON.stringify({ previous: headOf({ lines }).digest, ...fact }));
  return lines;
}

export function ledgerText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function readLine(line: string, expected: string): LedgerFact | null {
  try {
    const { previous, ...fact } = JSON.parse(line) as LedgerFact & { previous: string };
    const texts = [fact.day, fact.kind, fact.number, fact.appraisal, fact.name, fact.path ?? ''];
    return previous === expected && texts.every((text) => typeof text === 'string') ? fact : null;
  } catch {
    return null;
  }
}

/** Git may have changed the line ends, and an editor may have added a byte order mark. Neither is part of a line. */
export function parseLedger(bytes: Uint8Array): Ledger {
  const text = new TextDecoder().decode(bytes).trimEnd();
  const ledger: Ledger = { lines: [], facts: [], brokenAt: null };
  for (const line of text === '' ? [] : text.split(/\r?\n/)) {
    const fact = readLine(line, headOf(ledger).digest);
    if (!fact) return { ...ledger, brokenAt: ledger.lines.length + 1 };
    ledger.lines.push(line);
    ledger.facts.push(fact);
  }
  return ledger;
}

/** Counts the lines with which two ledgers both begin. */
export function commonLines(a: Pick<Ledger, 'lines'>, b: Pick<Ledger, 'lines'>): number {
  const first = a.lines.findIndex((line, index) => line !== b.lines[index]);
  return first < 0 ? a.lines.length : first;
}

/** Gives the ledger as far as its first line of a later day, so that a site holds every file that its ledger names. */
export function ledgerOn(ledger: Ledger, day: Day): Ledger {
  const certified = new Set(
    ledger.facts.filter((fact) => fact.kind !== 'report' && fact.day <= day).map(({ appraisal }) => appraisal),
  );
  // A report joins the ledger with its certificate. A withdrawn file is on no site, whatever the day.
  const later = ledger.facts.findIndex(
    (fact) => (fact.day > day && fact.kind !== 'withdrawal') || !certified.has(fact.appraisal),
  );
  return later < 0 ? ledger : { ...ledger, lines: ledger.lines.slice(0, later), facts: ledger.facts.slice(0, later) };
}

export function withdrawnPaths(facts: readonly LedgerFact[]): Set<string | undefined> {
  return new Set(facts.filter(({ kind }) => kind === 'withdrawal').map(({ path }) => path));
}

/** Gives the head that an announcement may cite. An empty or broken ledger has none. */
export function citableHead(ledger: Ledger): ReturnType<typeof headOf> | undefined {
  return ledger.brokenAt === null && ledger.lines.length > 0 ? headOf(ledger) : undefined;
}
