import { Refusal, type Message, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { parentOf } from '../../base/text/paths.ts';
import { published } from '../../judge/results/index.ts';
import type { PublishedRegister } from '../certificates/register.ts';
import { commonLines, LEDGER, type Ledger, withdrawnPaths } from '../issued/ledger/lines.ts';
import { isNumberedPath } from '../issued/record.ts';
import { digestIn, type SiteCopy } from './copy.ts';
import {
  foldersOfCertificate,
  ledgerOf,
  RECORD_LISTS,
  registerOf,
  type ShownCertificate,
  shownCertificate,
  withheldKey,
} from './shown.ts';

// This is the one place that decides whether a site goes back on an earlier one. `publish`, `audit` and `build` all ask it.

export interface Comparison {
  /** Each is one thing that the new site drops, undoes or changes. */
  stepsBack: Message[];
  /** Each is a certificate that was in doubt and is valid again, which only the station can know to be right. */
  cleared: Message[];
  /** The old site's certificates that the new one withholds under a notice. A later site answers for them. */
  withheld: ShownCertificate[];
  /** The old site's files that stay as they are meanwhile. */
  kept: Set<string>;
}

export function noDifference(): Comparison {
  return { stepsBack: [], cleared: [], withheld: [], kept: new Set() };
}

export interface CompareOptions {
  /** The certificates that the old site withheld in its turn. */
  remembered?: readonly ShownCertificate[];
  /** The new site is the auditors' edition, so it has the reports that led to no certificate too. */
  hasAllReports?: boolean;
}

/** A corrected name is no step back. A return to an earlier one is, when the name that followed it is forgotten. */
function losesRenaming({ names: old }: ShownCertificate, { names: next }: ShownCertificate): boolean {
  if (!old || !next) return false;
  return next.now.some((name, index) => old.before.includes(name) && !next.before.includes(old.now[index] ?? ''));
}

/** Says what a later site undoes of one certificate. It is null when it undoes nothing. */
export function undone(old: ShownCertificate, next: ShownCertificate): Message | null {
  const { number, ended } = old;
  const [was, is] = [say(`certificate.${old.status}`), say(`certificate.${next.status}`)];
  const lost = old.changes.find(
    ({ date, event }) => !next.changes.some((each) => each.date === date && each.event === event),
  );
  const isOverturned =
    !lost &&
    next.changes.filter(({ event }) => event === '恢复').length >
      old.changes.filter(({ event }) => event === '恢复').length;
  if (ended && !next.ended && !isOverturned) return say('ledger.back.ending', { number, was, is });
  // An ending is never held back for the sake of a name or a term.
  const isNewlyEnded = !ended && next.ended !== null;
  if (!isNewlyEnded && losesRenaming(old, next)) return say('ledger.back.renaming', { number });
  if (!isNewlyEnded && next.validUntil < old.validUntil && (next.renewals ?? 0) < (old.renewals ?? 0))
    return say('ledger.back.renewal', { number, validUntil: old.validUntil });
  // A list may give an ending's day or its ground only later.
  if (!old.appraisal) return null;
  if (lost) return say('ledger.back.event', { number, ...lost });
  if (ended?.item && !isOverturned && ended.item !== next.ended?.item) return say('ledger.back.ground', { number });
  const isRevived = old.status === 'expired' && next.status === 'valid' && next.validUntil <= old.validUntil;
  return isRevived ? say('ledger.back.ending', { number, was, is }) : null;
}

function ledgerSteps(old: Ledger | null, next: Ledger | null): Message[] {
  const common = old && next ? commonLines(old, next) : 0;
  const lines = old?.lines.length ?? 0;
  if (common === lines) return [];
  return [
    say(common < (next?.lines.length ?? 0) ? 'ledger.back.forked' : 'ledger.back.shorter', { lines, line: common + 1 }),
  ];
}

export function isWithheldBy(register: PublishedRegister | null): (folder: string) => boolean {
  const keys = new Set(register?.withheld);
  const ofCertificates = (register?.certificates ?? [])
    .filter(({ appraisal }) => keys.size > 0 && keys.has(withheldKey(published.appraisal(appraisal))))
    .map(({ number }) => published.certificate(number));
  return (folder) => keys.size > 0 && (keys.has(withheldKey(folder)) || ofCertificates.includes(folder));
}

/** Compares a site with the one that is to take its place. */
export async function compareSites(old: SiteCopy, next: SiteCopy, options: CompareOptions = {}): Promise<Comparison> {
  const [before, after] = [await registerOf(old), await registerOf(next)];
  const [oldLedger, nextLedger] = [await ledgerOf(old), await ledgerOf(next)];
  const byNumber = (all: readonly ShownCertificate[]): Map<string, ShownCertificate> =>
    new Map(all.map((each) => [fold(each.number), each]));
  const shown = byNumber([...(before?.certificates ?? []).map(shownCertificate), ...(options.remembered ?? [])]);
  const toShow = byNumber((after?.certificates ?? []).map(shownCertificate));
  const isWithheld = isWithheldBy(after);
  const result = noDifference();

  for (const [key, certificate] of shown) {
    const { number, appraisal } = certificate;
    const now = toShow.get(key);
    const step = now ? undone(certificate, now) : say('ledger.back.dropped', { number });
    const isExcused = appraisal ? !now && isWithheld(published.appraisal(appraisal)) : after?.listsWithheld;
    if (step && isExcused) result.withheld.push(certificate);
    else if (step) result.stepsBack.push(step);
    else if (certificate.status === 'doubtful' && now?.status === 'valid')
      result.cleared.push(say('ledger.cleared', { number }));
  }

  const absent = new Set(result.withheld.flatMap(foldersOfCertificate));
  // The pages of a certificate that has ended cannot be out of date in a way that misleads.
  const ended = new Set(result.withheld.filter((each) => each.ended).flatMap(foldersOfCertificate));
  const certified = new Set([...shown.values()].flatMap(foldersOfCertificate));
  const withdrawn = withdrawnPaths(nextLedger?.facts ?? []);
  const nextPaths = new Set(next.paths());
  for (const path of new Set([...old.paths(), ...(oldLedger?.facts ?? []).flatMap((fact) => fact.path ?? [])])) {
    const folder = `${parentOf(path)}/`;
    const isHeld = absent.has(folder) || isWithheld(folder);
    if (withdrawn.has(path)) continue;
    if (ended.has(folder) || (isHeld && path === folder + RECORD_LISTS.whole && !nextPaths.has(path)))
      result.kept.add(path);
    else if (
      isNumberedPath(path) &&
      (options.hasAllReports || certified.has(folder) || path.startsWith('certificates/'))
    ) {
      const [was, is] = [await digestIn(old, path), await digestIn(next, path)];
      if (was === null || was === is) continue;
      if (isHeld) result.kept.add(path);
      else result.stepsBack.push(say(is === null ? 'ledger.back.removed' : 'ledger.back.changed', { path }));
    }
  }
  if (result.kept.size > 0)
    for (const path of old.paths()) if (path.startsWith('ledger/outlines/')) result.kept.add(path);

  if (after?.ledgerWithheld) result.kept.add(LEDGER);
  else result.stepsBack.push(...ledgerSteps(oldLedger, nextLedger));
  return result;
}

/** Says where a site disagrees with its own ledger. */
export async function ledgerFaults(site: SiteCopy): Promise<Message[]> {
  const ledger = await ledgerOf(site);
  if (!ledger) return [];
  const register = await registerOf(site);
  const faults = ledger.brokenAt === null ? [] : [say('ledger.fault.chain', { line: ledger.brokenAt })];
  const [withdrawn, isWithheld] = [withdrawnPaths(ledger.facts), isWithheldBy(register)];
  const certificates = new Map(register?.certificates.map((each) => [fold(each.number), each]));
  const lastChange = new Map(
    ledger.facts.filter(({ kind }) => kind === 'ending' || kind === 'restoration').map((fact) => [fact.number, fact]),
  );
  for (const [index, fact] of ledger.facts.entries()) {
    const { kind, path, number, day, event, appraisal } = fact;
    const certificate = certificates.get(fold(number));
    const isHeld = isWithheld(published.appraisal(appraisal));
    if (path && !withdrawn.has(path)) {
      const digest = await digestIn(site, path);
      if (digest !== fact.sha256 && (digest || !isHeld))
        faults.push(say('ledger.fault.file', { line: index + 1, path }));
    }
    if (kind === 'report' || kind === 'withdrawal' || (isHeld && !certificate)) continue;
    const isShown =
      certificate &&
      (kind === 'certificate' || certificate.history.some((each) => each.date === day && each.event === event));
    if (!isShown || (kind === 'ending' && lastChange.get(number) === fact && !certificate.ended))
      faults.push(say('ledger.fault.event', { line: index + 1, number, day, event: event ?? '' }));
  }
  return faults;
}

/** Refuses a site that goes back. It is thrown before anything is changed. */
export class GoesBack extends Refusal {
  readonly stepsBack: Message[];

  constructor(reason: Message, stepsBack: Message[]) {
    super(reason, 1);
    this.stepsBack = stepsBack;
  }
}
