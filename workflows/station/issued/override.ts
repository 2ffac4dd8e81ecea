// An issued document overrides what it states, and nothing else. A report states a verdict and its results, a certificate
// states a product and its holder, and the record of an ending states that ending. The rest comes from today's records.

import type { Day } from '../../base/calendar/day.ts';
import { errorsIn, hasErrors, inOrder, type Problem, say } from '../../base/messages/index.ts';
import { completeAppraisal, judgeTests } from '../../judge/appraisal/appraise.ts';
import { certificateInterpretations, certifiedFacts, formerCoversOf } from '../../judge/appraisal/documents.ts';
import { withTrail } from '../../judge/appraisal/trace.ts';
import { explain } from '../../judge/appraisal/trail/derivation.ts';
import type { Appraisal, Step, TracedAppraisal } from '../../judge/results/index.ts';
import { type Dossier, isEnding, type LogRow, problemAt, ruleOf, splitLog } from '../../records/dossier/index.ts';
import type { OutlineInfo } from '../../records/outline/index.ts';
import { type Basis, basisUnderReport, openBasis } from './basis.ts';
import { isReadable } from './edits.ts';
import type { DossierWithPhotographs } from './evidence.ts';
import { disagreements, EMPTY_TRAIL, withFacts } from './facts.ts';
import { isRecordOf, issuingRows } from './issuing-rows.ts';
import { headOfLog, logProblems, recordedRows } from './log.ts';
import { type IssueRecord, lastOf } from './record.ts';
import type { IssuedStore } from './store.ts';
import { certificateWarning, describeExcused } from './warnings.ts';

export interface OverrideOptions {
  store: IssuedStore | null;
  /** It may hold records that are dated after `asOf`. */
  records: readonly IssueRecord[];
  asOf: Day;
  /** Adds the derivations and the records that documents and pages need. Without it the trail is empty. */
  trail?: boolean;
}

/** An ending is published even when nothing says which outline it was under. The log's stages give its kind. */
function unknownOutline({ log, application }: Dossier): OutlineInfo {
  const name = application.items.get('大纲')?.value ?? '';
  const kind = log.some(({ event }) => event === '可靠性评价') ? '推广' : '专项';
  return {
    ...{ id: '', number: null, name, kind, issuer: '', region: '', effective: null, replaces: [], draft: false },
    ...{ comparison: '全数值比较法', title: '', summary: '', digest: '' },
  };
}

/** Finds the record of the revision of a document that stands at the end of these rows, if it has been issued. */
function standingRecord(
  kind: IssueRecord['kind'],
  rows: readonly LogRow[],
  records: readonly IssueRecord[],
): IssueRecord | undefined {
  const last = issuingRows(rows).findLast((issuing) => issuing.kind === kind);
  return last && records.findLast((record) => isRecordOf(record, last));
}

/** The trail shows the digest that is printed on the certificate in people's hands. */
function withPrintedDigest(appraisal: TracedAppraisal, records: readonly IssueRecord[]): TracedAppraisal {
  const { timeline, certificate, trail } = appraisal;
  const printed = certificate?.ended ? undefined : standingRecord('certificate', timeline, records)?.digest;
  return printed ? { ...appraisal, trail: { ...trail, certificateDigest: printed } } : appraisal;
}

/** A reissue after a corrected report may cover other models. Only the records of the earlier revisions know what those covered. */
function withFormerCovers(appraisal: TracedAppraisal, records: readonly IssueRecord[]): TracedAppraisal {
  const { certificate, timeline } = appraisal;
  if (!certificate) return appraisal;
  const testedIn = (revision: number): string[] | undefined => {
    const facts = records.find((record) => isRecordOf(record, { kind: 'certificate', revision }))?.facts;
    return facts && certifiedFacts(facts, facts.outline.kind, []).coveredModels;
  };
  const formerCovers = formerCoversOf(timeline, testedIn, certificate.coveredModels);
  return formerCovers ? { ...appraisal, certificate: { ...certificate, formerCovers } } : appraisal;
}

/** The digest that is printed on a correction covers the tests and the report's revisions, and no other event. */
function isDigested({ machine, event }: Step): boolean {
  return machine === 'appraisal' || ruleOf(event).issues === 'report';
}

/** Judges a dossier under the documents that have been issued from it. */
export function appraiseWithIssued(
  { dossier, photographs }: DossierWithPhotographs,
  options: OverrideOptions,
  refusedRevisions: Problem[] = [],
): { appraisal: TracedAppraisal; basis: Basis['basis'] } {
  const { store, records: all, asOf, trail } = options;
  const tests = judgeTests(dossier, asOf, trail ? { explain } : {});
  const records = all.filter(({ date }) => date <= asOf);
  const traced = (appraisal: Appraisal): TracedAppraisal => {
    if (!trail) return { ...appraisal, trail: EMPTY_TRAIL };
    const steps = records.length > 0 ? appraisal.timeline.filter(isDigested) : undefined;
    return withTrail(tests, appraisal, standingRecord('report', appraisal.timeline, records)?.digest ?? steps);
  };
  const logged = issuingRows(dossier.log, asOf);
  if (records.length === 0 && !logged.some(({ kind }) => kind === 'ending'))
    return { appraisal: traced(completeAppraisal(tests)), basis: hasErrors(dossier.problems) ? 'broken' : 'records' };

  // The report states the results, once they can no longer be had from the records.
  const [standing, latest] = [lastOf(records, 'report'), lastOf(all, 'report')];
  const revisions = logged.filter(({ kind }) => kind === 'report');
  const isSettled = standing && latest && revisions.length <= standing.revision;
  const { basis, errors, excused } = isSettled
    ? basisUnderReport(tests, photographs, store, { standing, latest })
    : openBasis(tests, refusedRevisions);
  // Without a report or an outline, the facts in any other record are better than none.
  const facts = basis === 'records' ? undefined : (standing ?? (dossier.outline ? undefined : records.at(-1)))?.facts;
  const results = facts ?? tests.results;
  const outline = results.outline ?? unknownOutline(dossier);

  // The records state their own rows of the log. A correction that cannot be judged has not replaced the report.
  const changedRows = logProblems(dossier, records, store);
  const unjudged = basis === 'broken' ? revisions.slice(standing?.revision ?? 1).map(({ row }) => row) : [];
  const rows = (changedRows.length > 0 ? recordedRows(dossier, records, asOf) : splitLog(dossier.log)[1]).filter(
    (row) => !unjudged.includes(row),
  );

  // The certificate states its product, which a later correction of the report does not change.
  const due = rows.filter(({ date }) => date <= asOf);
  const stated = standingRecord('certificate', due, records)?.facts;
  const certified = due.some(({ event }) => isEnding(event)) || lastOf(records, 'certificate') !== undefined;
  const certificate = stated
    ? certifiedFacts(stated, stated.outline.kind, stated.certificateInterpretations)
    : certifiedFacts(results, outline.kind, certificateInterpretations(dossier));
  const verdictOf = (revision: number): 'pass' | 'fail' => {
    const record = records.find((each) => isRecordOf(each, { kind: 'report', revision }));
    // What a revision said that was not issued in time is not known, but one that led to a certificate had passed.
    const assumed = revision < revisions.length && certified ? 'pass' : results.verdict;
    return (record && !record.late ? record.facts.verdict : assumed) ?? 'pass';
  };

  const isRecorded = (kind: IssueRecord['kind'], revision: number): boolean =>
    revision <= (lastOf(all, kind)?.revision ?? 0);

  const replayed = traced(completeAppraisal(tests, { rows, verdictOf, isRecorded, certificate, certified }));
  const refused = changedRows.length > 0 ? [] : errorsIn(tests.replay.problems);
  const isOfRevision = ({ file, line }: Problem): boolean =>
    revisions.some(({ row }) => row.cell.file === file && row.cell.line === line);
  // Today's results were to be shown as the new revision, so they may not be once that revision has been refused.
  if (!isSettled && basis === 'records' && refused.some(isOfRevision))
    return appraiseWithIssued({ dossier, photographs }, options, refused.filter(isOfRevision));
  const tables = basis === 'broken' ? [] : replayed.trail.tables;
  const appraisal = {
    ...(facts ? withFacts(replayed, facts, tables) : { ...replayed, trail: { ...replayed.trail, tables } }),
    ...(replayed.certificate && { outline }),
    // Today's steps would contradict the facts on show.
    timeline: replayed.timeline.filter(({ machine }) => basis === 'records' || machine !== 'appraisal'),
  };

  // Rows of the log that cannot be read have errors of their own, and have not been removed.
  const problems = [...errors, ...(isReadable(dossier, 'log') ? changedRows : [])];
  problems.push(...refused.filter((a) => !problems.some((b) => a.file === b.file && a.line === b.line)));
  problems.push(...replayed.problems.filter(({ severity }) => severity === 'warning'));
  const reasons = excused.map((error) => describeExcused(dossier, error));
  const differences = basis === 'issued' && facts && [...disagreements(facts, tests.results), ...reasons];
  const warnings = [
    differences && say('issued.programDiffers', { differences }),
    basis !== 'broken' && certificateWarning(appraisal, stated),
    isSettled && store?.lacksRows(latest) && say('issued.rowsNotHere', { number: latest.number }),
  ];
  const cell = appraisal.report?.revisions.at(-1)?.cell ?? appraisal.report?.cell ?? headOfLog(dossier);
  for (const message of warnings) if (message) problems.push(problemAt(dossier, 'warning', cell, message));
  return {
    appraisal: withPrintedDigest(withFormerCovers({ ...appraisal, problems: inOrder(problems) }, records), records),
    basis,
  };
}
