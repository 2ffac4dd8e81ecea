import { byText, groupBy } from '../../../base/text/group.ts';
import { type Dossier, provinceOf } from '../../../records/dossier/index.ts';
import { type TableName, TABLES } from '../../../records/tables/index.ts';
import type { ColumnTotals, RowDecision, TableTotals, Trail } from '../../results/index.ts';

/** Counts the answers to each question, in the order of the outline's choices. */
export function answerCounts({ outline, users }: Dossier): Trail['survey'] {
  return (outline && users.length ? outline.questions : []).map((question) => ({
    question: question.name,
    counts: question.choices.map((choice) => ({
      answer: choice.word,
      count: users.filter(({ answers }) => answers.get(question)?.value === choice).length,
    })),
  }));
}

/** Counts the values in the order in which they first come. */
function countsOf(values: readonly (string | null)[]): ColumnTotals['counts'] {
  return [...groupBy(values, (text) => text)].map(([text, same]) => ({ text, count: same.length }));
}

function voteTotals({ votes }: Dossier, decisions: readonly RowDecision[]): ColumnTotals[] {
  // Few votes are ever set aside, and people know whose they were. So those are in no total.
  const counted = votes.filter(({ row }) => decisions[row]?.status === 'counted');
  const counts = (TABLES.innovation.columns.具有创新性?.choices ?? []).map((text) => ({
    text,
    count: counted.filter(({ value }) => value === text).length,
  }));
  return counted.length > 0 ? [{ header: '具有创新性', counts }] : [];
}

function surveyTotals(dossier: Dossier): ColumnTotals[] {
  // A village can tell who a user is, so a region is given only as its province.
  const provinces = dossier.users.flatMap(({ region }) => (region ? [provinceOf(region)] : []));
  const seasons = dossier.users.flatMap((user) => user.seasons ?? []);
  return [
    { header: '区域', counts: countsOf(provinces.sort(byText((province) => province ?? ''))) },
    { header: '作业季数', counts: countsOf(seasons.sort((a, b) => a - b).map(String)) },
    ...answerCounts(dossier).map(({ question, counts }) => ({
      header: question,
      counts: counts.map(({ answer, count }) => ({ text: answer, count })),
    })),
  ];
}

/** Sums up the votes or the survey, each column by itself. `decisions` has the decision on each of the table's rows. */
export function totalsOf(table: TableName, dossier: Dossier, decisions: readonly RowDecision[]): TableTotals {
  const alike = [...groupBy(decisions, (decision) => JSON.stringify([decision.status, decision.reason]))];
  return {
    rows: alike
      .sort(byText(([key]) => key))
      .flatMap(([, same]) => same.slice(0, 1).map((decision) => ({ decision, count: same.length }))),
    columns: table === 'survey' ? surveyTotals(dossier) : voteTotals(dossier, decisions),
  };
}
