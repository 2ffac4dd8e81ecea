import type { Appraisal } from '../appraisal/appraisal.ts';
import { appraiseWithTrail } from '../appraisal/trace.ts';
import type { TracedAppraisal } from '../appraisal/trail.ts';
import { readDossier } from '../dossier/read.ts';
import type { Library } from '../outline/library.ts';
import { fold } from '../tables/fold.ts';
import { readTables } from '../tables/read.ts';
import { isTableFile, tableOfFile } from '../tables/schema.ts';
import type { SourceFile } from '../tables/table.ts';
import { ObjectStore, type GitObject } from './objects.ts';
import type { Commit, Provenance } from './provenance.ts';

const stores = new Map<string, ObjectStore>();

/** A tree is a run of `mode name\0` and the entry's id in binary. */
function* filesOf({ id, bytes }: GitObject): Generator<{ name: string; id: string }> {
  for (let start = 0; start < bytes.length;) {
    const [space, end] = [bytes.indexOf(' ', start), bytes.indexOf(0, start)];
    const next = end + 1 + id.length / 2;
    if (bytes.toString('ascii', start, start + 3) === '100') {
      yield { name: bytes.toString('utf8', space + 1, end), id: bytes.toString('hex', end + 1, next) };
    }
    start = next;
  }
}

async function tablesAt(store: ObjectStore, commit: Commit, wanted: (name: string) => boolean): Promise<SourceFile[]> {
  const tree = await store.read(`${commit.hash}:${commit.folder === '.' ? '' : commit.folder}`);
  const entries =
    tree?.type === 'tree' ? [...filesOf(tree)].filter(({ name }) => isTableFile(name) && wanted(name)) : [];
  return Promise.all(
    entries.map(async ({ name, id }) => ({ name, bytes: (await store.read(id))?.bytes ?? new Uint8Array() })),
  );
}

/** A look at the log alone, which spares judging the many commits before the report. */
async function logsReport(store: ObjectStore, commit: Commit): Promise<boolean> {
  const { tables } = await readTables(await tablesAt(store, commit, (name) => (tableOfFile(name) ?? 'log') === 'log'));
  return tables.log?.rows.some(({ cells }) => cells.some((cell) => fold(cell).includes('报告'))) ?? false;
}

/**
 * Adds `amendment` when the evidence no longer means what it did in the commit that issued the report. Both are read
 * under today's outlines, so only the dossier's own changes count. `repositoryDir` is any folder of the repository.
 */
export async function withAmendment(
  provenance: Provenance,
  appraisal: TracedAppraisal,
  { repositoryDir, library }: { repositoryDir: string; library: Library },
): Promise<Provenance> {
  if (provenance.commits.length < (provenance.uncommitted ? 1 : 2)) return provenance;
  const store = stores.get(repositoryDir) ?? new ObjectStore(repositoryDir);
  stores.set(repositoryDir, store);
  const digestOf = ({ report, trail }: TracedAppraisal): string | null => report && trail.reportDigest;

  let issued: { issuedIn: string; verdict: Appraisal['verdict']; digest: string } | undefined;
  let changedIn: string | null = null;
  for (const commit of [...provenance.commits].reverse()) {
    if (!issued && !(await logsReport(store, commit))) continue;
    const files = await tablesAt(store, commit, () => true);
    const then = appraiseWithTrail(await readDossier({ id: appraisal.id, files }, library), appraisal.asOf);
    const digest = digestOf(then);
    if (issued && digest !== issued.digest) {
      changedIn = commit.hash;
      break;
    }
    if (issued || digest === null) continue;
    if (digest === digestOf(appraisal)) return provenance;
    issued = { issuedIn: commit.hash, verdict: then.verdict, digest };
  }
  if (!issued) return provenance;
  return { ...provenance, amendment: { issuedIn: issued.issuedIn, changedIn, verdict: issued.verdict } };
}
