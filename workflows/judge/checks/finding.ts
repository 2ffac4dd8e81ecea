import type { Text } from '../../base/messages/index.ts';
import type { Outline } from '../../records/outline/index.ts';
import type { Finding, FindingKind, StageOutcome } from '../results/index.ts';

type Subject = Pick<Finding, 'kind' | 'clause' | 'item' | 'requirement'>;
type Result = Pick<Finding, 'outcome'> & Partial<Omit<Finding, keyof Subject | 'tolerated'>>;

export function finding(
  { kind, clause, item, requirement }: Subject,
  { outcome, observed = null, notes = [], cells = [], interpretations = [], figure, source }: Result,
): Finding {
  const made: Finding = { kind, clause, item, requirement, observed, notes, cells, interpretations, outcome };
  if (figure) made.figure = figure;
  if (source) made.source = source;
  return made;
}

/** For what can only be in order or not yet: it passes when nothing is lacking. */
export function lacking(notes: readonly Text[]): Pick<Finding, 'outcome' | 'notes'> {
  return { outcome: notes.length ? 'incomplete' : 'pass', notes: [...notes] };
}

export function restingOn(outline: Outline, ...subjects: string[]): string[] {
  return outline.interpretations
    .filter(({ concerns }) => concerns.some((each) => subjects.includes(each)))
    .map(({ id }) => id);
}

/** These show that a test is valid. Until they do, its results neither pass nor fail. */
const VALIDITY: readonly FindingKind[] = ['condition', 'instrument', 'panel'];

export function isValid(findings: readonly Finding[]): boolean {
  return !findings.some(({ kind, outcome }) => outcome === 'incomplete' && VALIDITY.includes(kind));
}

/** Keeps a result on record without letting it decide. */
export function voided(result: Finding, why: Text): Finding {
  return result.outcome === 'pass' || result.outcome === 'fail'
    ? { ...result, outcome: 'incomplete', notes: [why] }
    : result;
}

const WORST_FIRST: readonly Finding['outcome'][] = ['fail', 'incomplete', 'pass', 'not-applicable'];

/** Compares two results of one item for `sort`. Of two that agree, the one with the smaller margin is the worse. */
export function worstFirst(a: Finding, b: Finding): number {
  return (
    WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome) || (a.figure?.margin ?? 0) - (b.figure?.margin ?? 0)
  );
}

const JUDGED: readonly FindingKind[] = ['material', 'sample', 'consistency', 'vote', 'clause', 'indicator'];

export function outcomeOf(findings: readonly Finding[]): Exclude<StageOutcome, 'pending'> {
  if (findings.some(({ kind, outcome }) => outcome === 'fail' && (kind === 'veto' || kind === 'coverage')))
    return 'fail';
  if (!isValid(findings)) return 'incomplete';
  const deciding = findings.filter(({ kind, tolerated }) => kind !== 'figure' && !tolerated);
  if (deciding.some(({ outcome }) => outcome === 'fail')) return 'fail';
  if (deciding.some(({ outcome }) => outcome === 'incomplete')) return 'incomplete';
  // A stage in which nothing applied has shown nothing.
  return deciding.some(({ kind, outcome }) => outcome === 'pass' && JUDGED.includes(kind)) ? 'pass' : 'incomplete';
}
