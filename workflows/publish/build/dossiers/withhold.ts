import type { IssueHistory, Provenance, RowChange } from '../../../judge/results/index.ts';
import { mayNamePeople, type StationDetails } from '../../../records/dossier/index.ts';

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

function withoutPeople(rows: readonly RowChange[]): RowChange[] {
  const isOfPerson = ({ table }: RowChange): boolean => table !== 'photographs' && mayNamePeople(table);
  const tables = [...new Set(rows.filter(isOfPerson).map(({ table }) => table))].sort();
  return [
    ...rows.filter((row) => !isOfPerson(row)),
    ...tables.map((table) => ({ table, subject: '', before: '', after: '' })),
  ];
}

/** Of a correction to the votes or the survey, the public learns only that the table changed. Each report has its totals. */
export function publishedHistory(history: IssueHistory, scope: StationDetails['scope']): IssueHistory {
  if (scope === 'all') return history;
  const corrections = history.corrections.map(({ differences, ...correction }) => ({
    ...correction,
    differences: differences && { ...differences, rows: withoutPeople(differences.rows) },
  }));
  return { ...history, corrections };
}
