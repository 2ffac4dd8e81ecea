import type { TracedAppraisal } from '../../findings/trail.ts';
import { auditorsAppraisal } from '../../appraisal/editions/auditors.ts';
import { publicAppraisal } from '../../appraisal/editions/public.ts';
import { FORMAL_NOTES, WITHHELD, withoutNumbers } from '../../dossier/privacy.ts';
import type { Station } from '../../dossier/station.ts';
import type { Provenance } from '../../history/provenance.ts';

/** A subject, or a folder that the dossier was moved from, may name a dossier that the public edition leaves out. */
export function publishedProvenance(
  provenance: Provenance,
  scope: Station['scope'],
  redact: (text: string) => string,
): Provenance {
  const commits = provenance.commits.map((commit) => ({
    ...commit,
    author: redact(commit.author),
    subject: scope === 'all' ? redact(commit.subject) : '',
    folder: scope === 'all' ? redact(commit.folder) : '',
  }));
  return { ...provenance, commits };
}

/** The appraisal as the station's edition shows it. `redact` is the dossier's `redactor`. */
export function publishedAppraisal(
  appraisal: TracedAppraisal,
  scope: Station['scope'] | readonly string[],
  redact: (text: string) => string = withoutNumbers,
): TracedAppraisal {
  if (typeof scope !== 'string') return withoutIds(appraisal, scope);
  return scope === 'all' ? auditorsAppraisal(appraisal, redact) : publicAppraisal(appraisal);
}

function withoutIds(appraisal: TracedAppraisal, unpublished: readonly string[]): TracedAppraisal {
  const problems = appraisal.problems.map((problem) => ({ ...problem, quote: undefined }));
  if (unpublished.length === 0) return { ...appraisal, problems };

  const { timeline, trail } = appraisal;
  const blank = (text: string): string => unpublished.reduce((rest, id) => rest.replaceAll(id, WITHHELD), text);
  const remarks = new Set(timeline.filter(({ event }) => !FORMAL_NOTES.includes(event)).map(({ note }) => note));
  const shown = (text: string): string => (remarks.has(text) ? blank(text) : text);
  const tables = trail.tables.map((view) => ({
    ...view,
    rows: view.rows.map(({ line, cells }) => ({ line, cells: cells.map((text) => text && shown(text)) })),
  }));
  return {
    ...appraisal,
    problems,
    // A re-test has no re-test, so whatever is unpublished is its first dossier.
    retestOf: null,
    timeline: timeline.map((step) => ({ ...step, note: shown(step.note) })),
    trail: { ...trail, tables },
  };
}
