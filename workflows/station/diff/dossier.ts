import { sha256 } from '../../base/disk/tree.ts';
import { hasErrors, say } from '../../base/messages/index.ts';
import type { Appraisal, TracedAppraisal } from '../../judge/results/index.ts';
import { redactor } from '../../records/dossier/index.ts';
import { mayNamePeople } from '../../records/dossier/privacy.ts';
import { type TableName, TABLES } from '../../records/tables/index.ts';
import type { JudgedDossier } from '../issued/judge.ts';
import { type Change, compareFacts, type Fact, plainFact } from './facts.ts';
import { discreet, type ProblemChanges } from './problems.ts';
import { recordFacts } from './records.ts';
import { resultFacts } from './results.ts';

const DETAILS = ['stage', 'finding', 'indicator', 'figure'];

/** One version of a dossier. Its appraisal is as it stands, so a verdict that was issued is the one compared. */
export type Version = Pick<JudgedDossier, 'dossier' | 'photographs' | 'appraisal'>;

export interface DossierDiff extends ProblemChanges {
  id: string;
  change: 'added' | 'removed' | 'changed';
  product: string;
  verdict: { before: Appraisal['verdict']; after: Appraisal['verdict'] };
  results: Change[];
  /** Empty for a dossier that was added or removed whole. */
  records: Change[];
}

function photographFacts({ photographs }: Version): Fact[] {
  return [...photographs].map(([path, bytes]) => {
    const digest = sha256(bytes);
    return { topic: 'photograph', subject: ['照片', path], meaning: digest, shown: `SHA-256 ${digest.slice(0, 12)}` };
  });
}

/** A table that could not be read has an error to its name, and has not lost every row. */
function isUnread({ dossier: { outline, tables, problems } }: Version, topic: string): boolean {
  if (!outline && topic !== 'application' && topic !== 'log') return true;
  return topic in TABLES && !tables[topic as TableName] && hasErrors(problems);
}

function recordChanges(before: Version, after: Version): Change[] {
  const factsOf = (version: Version): Fact[] => [...recordFacts(version.dossier), ...photographFacts(version)];
  const changes = compareFacts(factsOf(before), factsOf(after));
  const told = new Set(changes.flatMap(({ topic, subject }) => (subject.length > 1 ? topic : [])));
  // That a table of people differs as a whole is said only when nothing more exact can be.
  const isRedundant = ({ topic, subject }: Change): boolean =>
    subject.length === 1 && told.has(topic) && mayNamePeople(topic as TableName);
  return changes.filter((each) => !isRedundant(each) && !isUnread(before, each.topic) && !isUnread(after, each.topic));
}

function resultChanges(before: TracedAppraisal | null, after: TracedAppraisal | null): Change[] {
  const changes = compareFacts(before ? resultFacts(before) : [], after ? resultFacts(after) : []);
  // What goes with a removed dossier, or comes and goes with an error that stops the judging, needs no list.
  const wholesale = !after || (before && hasErrors([...before.problems, ...after.problems]));
  const telling = changes.filter((each) => !wholesale || (each.before && each.after) || !DETAILS.includes(each.topic));
  // An edited outline changes the digest of all its reports, and that is said once, of the outline.
  if (!before?.report || !after?.report || before.outline?.digest !== after.outline?.digest) return telling;
  const digest = ({ trail }: TracedAppraisal): Fact[] =>
    plainFact('digest', [say('history.diff.digest')], trail.reportDigest.slice(0, 16));
  return [...telling, ...compareFacts(digest(before), digest(after))];
}

/** Blanks names and numbers in every string of the users' own, at any depth. */
function redacted<T>(value: T, versions: readonly Version[]): T {
  const redactors = versions.map(({ dossier }) => redactor(dossier));
  const ours = ['key', 'topic', 'severity', 'change'];
  const redact = (name: string, part: unknown): unknown =>
    typeof part === 'string' && !ours.includes(name) ? redactors.reduce((text, blank) => blank(text), part) : part;
  return JSON.parse(JSON.stringify(value, redact)) as T;
}

/** Gives null when nothing differs in meaning. */
export function compareDossier(
  before: Version | null,
  after: Version | null,
  { introduced, resolved }: ProblemChanges,
): DossierDiff | null {
  const [then, now] = [before?.appraisal ?? null, after?.appraisal ?? null];
  const latest = now ?? then;
  if (!latest) return null;
  const found = {
    results: resultChanges(then, now),
    records: before && after ? recordChanges(before, after) : [],
    introduced: introduced.map(discreet),
    resolved: resolved.map(discreet),
  };
  if (Object.values(found).every((list) => list.length === 0)) return null;
  const product = `${latest.product.model} ${latest.product.name}`.trim();
  return {
    id: latest.id,
    change: !before ? 'added' : after ? 'changed' : 'removed',
    verdict: { before: then?.verdict ?? null, after: now?.verdict ?? null },
    ...redacted({ product, ...found }, [before ?? [], after ?? []].flat()),
  };
}

export function verdictDiffers({ change, verdict }: DossierDiff): boolean {
  return change === 'changed' && verdict.before !== verdict.after;
}
