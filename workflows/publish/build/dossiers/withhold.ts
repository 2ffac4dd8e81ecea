import { auditorsAppraisal } from '../../../judge/appraisal/editions/auditors.ts';
import { publicAppraisal } from '../../../judge/appraisal/editions/public.ts';
import type { Provenance, TracedAppraisal } from '../../../judge/results/index.ts';
import type { StationDetails } from '../../../records/dossier/index.ts';

/** A commit's subject is free text, and a folder that the dossier was moved from may name one that is not public. */
export function publishedProvenance(
  provenance: Provenance,
  scope: StationDetails['scope'],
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
  scope: StationDetails['scope'],
  redact: (text: string) => string,
): TracedAppraisal {
  return scope === 'all' ? auditorsAppraisal(appraisal, redact) : publicAppraisal(appraisal);
}
