import type { Provenance } from '../../../judge/results/index.ts';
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
