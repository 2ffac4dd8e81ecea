import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { errorCode, replaceFile } from '../../../base/disk/index.ts';
import { type Problem, say } from '../../../base/messages/index.ts';
import { LEDGER, type Ledger, type LedgerFact, ledgerText, parseLedger } from './lines.ts';

export interface StoredLedger extends Ledger {
  /** The keys are the dossiers' ids in their composed form. */
  byDossier: Map<string, LedgerFact[]>;
}

/** Every dossier asks for its own lines, so a thread reads the file again only when it has changed. */
let last: { stamp: string; ledger: StoredLedger } | undefined;

export function ledgerFile(dataDir: string): string {
  return join(dataDir, 'issued', LEDGER);
}

function stampOf(file: string): string | null {
  try {
    const found = statSync(file, { bigint: true, throwIfNoEntry: false });
    return found ? `${resolve(file)} ${found.ino} ${found.size} ${found.mtimeNs} ${found.ctimeNs}` : null;
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return null;
    throw error;
  }
}

function load(file: string): Ledger {
  try {
    return parseLedger(readFileSync(file));
  } catch {
    return { lines: [], facts: [], brokenAt: 1 };
  }
}

/** A station that has issued no certificate has an empty ledger. The answer is shared, and must not be changed. */
export function readLedger(dataDir: string): StoredLedger {
  const file = ledgerFile(dataDir);
  const stamp = stampOf(file);
  if (stamp === null) return { lines: [], facts: [], brokenAt: null, byDossier: new Map() };
  if (last?.stamp !== stamp) {
    const ledger = load(file);
    const byDossier = Map.groupBy(ledger.facts, ({ appraisal }) => appraisal.normalize('NFC'));
    last = { stamp, ledger: { ...ledger, byDossier } };
  }
  return last.ledger;
}

export function ledgerFactsOf(dataDir: string, id: string): readonly LedgerFact[] {
  return readLedger(dataDir).byDossier.get(id.normalize('NFC')) ?? [];
}

/** The caller holds the lock on issuing, and gives that lock's own folder as `scratch`. */
export function writeLedger(dataDir: string, lines: readonly string[], scratch: string): void {
  replaceFile(ledgerFile(dataDir), ledgerText(lines), { scratch });
  last = undefined;
}

/** `behind` counts the dossiers that have a record which the ledger lacks. The problems are relative to the data folder. */
export function ledgerProblems(dataDir: string, behind: number): Problem[] {
  const { brokenAt, lines } = readLedger(dataDir);
  const file = `issued/${LEDGER}`;
  if (brokenAt !== null) return [{ severity: 'error', file, line: brokenAt, message: say('ledger.broken') }];
  const message = say('ledger.behind', { count: behind });
  return behind > 0 ? [{ severity: 'warning', file, line: Math.max(1, lines.length), message }] : [];
}
