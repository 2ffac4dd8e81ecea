import type { State } from '../../judge/results/index.ts';
import type { Day } from '../../base/calendar/day.ts';
import { STAGES } from '../../records/outline/outline.ts';
import { gravestFirst, PROMPT_KINDS, type Prompt, type PromptKind } from './prompt.ts';
import { repeatedSeries, type SeriesPrints } from './series.ts';

export interface OverviewRow {
  id: string;
  product: string;
  model: string;
  producer: string;
  state: State;
  /** This is the day of the last event. */
  updated: Day | null;
  prompts: Prompt[];
}

export type OverviewList = ({ state: State } | { prompt: PromptKind }) & { rows: OverviewRow[] };

const STATES: State[] = [...new Set([...STAGES.专项, ...STAGES.推广]), 'verdict', 'passed', 'failed', 'terminated'];

function latestFirst(one: OverviewRow, other: OverviewRow): number {
  if (one.updated === other.updated) return one.id < other.id ? 1 : -1;
  return (one.updated ?? '') < (other.updated ?? '') ? 1 : -1;
}

/** Makes a list for each kind of prompt and each state, empty ones too. A prompt's list shows only that kind. */
export function overviewLists(dossiers: readonly { row: OverviewRow; series: SeriesPrints[] }[]): OverviewList[] {
  const sorted = [...dossiers].sort((one, other) => latestFirst(one.row, other.row));
  const repeats = repeatedSeries(sorted.map(({ row, series }) => ({ id: row.id, series })));
  const rows = sorted.map(({ row }, at) => ({
    ...row,
    prompts: gravestFirst([...row.prompts, ...(repeats[at] ?? [])]),
  }));
  const prompted = (prompt: PromptKind): OverviewRow[] =>
    rows.flatMap((row) => {
      const prompts = row.prompts.filter(({ kind }) => kind === prompt);
      return prompts.length > 0 ? [{ ...row, prompts }] : [];
    });
  return [
    ...PROMPT_KINDS.map((prompt) => ({ prompt, rows: prompted(prompt) })),
    ...STATES.map((state) => ({ state, rows: rows.filter((row) => row.state === state) })),
  ];
}
