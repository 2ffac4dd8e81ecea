import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { fold } from '../../base/text/fold.ts';
import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { Appraisal, Commit, Provenance, TracedAppraisal } from '../../judge/results/index.ts';
import { readDossier } from '../../records/dossier/read.ts';
import type { Library } from '../../records/outline/library.ts';
import { isTableFile, type SourceFile, tableOfFile } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { lfsObjectOf } from '../files/lfs.ts';
import { damagedObject } from './git.ts';
import { ObjectStore } from './objects.ts';

const stores = new Map<string, ObjectStore>();

export async function tablesAt(
  store: ObjectStore,
  { hash, folder }: Commit,
  wanted: (name: string) => boolean,
): Promise<SourceFile[]> {
  const entries = (await store.filesAt(hash, folder)).filter(({ name }) => isTableFile(name) && wanted(name));
  return Promise.all(
    entries.map(async ({ name, id }) => {
      const bytes = await store.content(id);
      // A table that is lost must not pass for one that was edited.
      if (!bytes) throw damagedObject(id);
      return { name, bytes };
    }),
  );
}

/** A look at the log alone, which spares judging the many commits before the report. */
async function logsReport(store: ObjectStore, commit: Commit): Promise<boolean> {
  const { tables } = await readTables(await tablesAt(store, commit, (name) => (tableOfFile(name) ?? 'log') === 'log'));
  return tables.log?.rows.some(({ cells }) => cells.some((cell) => fold(cell).includes('报告'))) ?? false;
}

/** What stands behind an issued report: its digest, and its photographs, which the digest leaves out, as in `commit`. */
async function evidenceOf(
  store: ObjectStore,
  { report, trail }: TracedAppraisal,
  commit: Commit,
): Promise<string | null> {
  const paths = trail.photographs.map(({ path }) => posix.join(commit.folder, path));
  const blobs = await Promise.all(
    paths.map(async (path) => {
      const blob = await store.at(commit.hash, path);
      const listed = blob ? [] : await store.filesAt(commit.hash, posix.dirname(path));
      const lost = listed.find(({ name }) => name === posix.basename(path));
      if (lost) throw damagedObject(lost.id);
      return blob;
    }),
  );
  // Moving a photograph into Git LFS does not change it, and its pointer names the digest of its content.
  const digests = blobs.map((blob) => blob && (lfsObjectOf(blob.bytes) ?? hash('sha256', blob.bytes)));
  return report && [trail.reportDigest, ...digests.sort()].join();
}

/** A commit is judged as of the last row of its own log, so the answer does not depend on the day of the build. */
async function judgedAt(store: ObjectStore, commit: Commit, id: string, library: Library): Promise<TracedAppraisal> {
  const dossier = await readDossier({ id, files: await tablesAt(store, commit, () => true) }, library);
  return appraiseWithTrail(dossier, dossier.log.at(-1)?.date ?? commit.date.slice(0, 10));
}

function revisionsOf({ report }: TracedAppraisal): number {
  return report ? report.revisions.length + 1 : 0;
}

/**
 * For a report that is not issued, adds `amendment` when the evidence no longer means what it did in the commit that
 * issued its last revision. Both are read under today's outlines, so only the dossier's own changes count.
 * `repositoryDir` is any folder of the repository.
 */
export async function withAmendment(
  provenance: Provenance,
  appraisal: TracedAppraisal,
  { repositoryDir, library }: { repositoryDir: string; library: Library },
): Promise<Provenance> {
  const [newest, older] = provenance.commits;
  if (!newest || (!older && !provenance.uncommitted)) return provenance;
  const kept = stores.get(repositoryDir);
  const store = kept && !kept.hasFailed ? kept : new ObjectStore(repositoryDir);
  stores.set(repositoryDir, store);
  const revisions = revisionsOf(appraisal);

  let issued: { issuedIn: string; verdict: Appraisal['verdict']; evidence: string } | undefined;
  let changedIn: string | null = null;
  for (const commit of [...provenance.commits].reverse()) {
    if (!issued && !(await logsReport(store, commit))) continue;
    const then = await judgedAt(store, commit, appraisal.id, library);
    const evidence = await evidenceOf(store, then, commit);
    if (issued && evidence !== issued.evidence) {
      changedIn = commit.hash;
      break;
    }
    if (issued || evidence === null || revisionsOf(then) < revisions) continue;
    if (evidence === (await evidenceOf(store, appraisal, newest))) return provenance;
    // A revision that is dated after the day asked about is still in the log, and has not been struck from it.
    if (revisionsOf(then) > revisions && !provenance.uncommitted) {
      if (revisionsOf(await judgedAt(store, newest, appraisal.id, library)) > revisions) return provenance;
    }
    issued = { issuedIn: commit.hash, verdict: then.verdict, evidence };
  }
  if (!issued) return provenance;
  return { ...provenance, amendment: { issuedIn: issued.issuedIn, changedIn, verdict: issued.verdict } };
}
