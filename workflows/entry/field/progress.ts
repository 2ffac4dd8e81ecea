import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, type Message, type Place, type Problem } from '../../base/messages/index.ts';
import { cautions } from '../../judge/appraisal/warnings.ts';
import { namesBehind } from '../../judge/checks/behind.ts';
import type { Judgement } from '../../judge/checks/examiner.ts';
import { rowsOfReading } from '../../judge/checks/selection.ts';
import type { Finding } from '../../judge/results/index.ts';
import { readDossier } from '../../records/dossier/read.ts';
import { type Outline, type Reading, type Stage, STAGES } from '../../records/outline/index.ts';
import type { Library } from '../../records/outline/library.ts';
import { isReading } from '../../records/tables/index.ts';
import { csvFile } from '../forms/csv.ts';
import { type NotebookForm, notebookForms } from './forms.ts';
import { requirementsOn, samplesTested, talliesOf, type Tally } from './needs.ts';
import { type Address, BACKGROUND_TABLES, FIELD_TABLES, type Notebook } from './notebook.ts';
import { previewOf } from './preview.ts';

export interface ReadingProgress {
  reading: Reading;
  tallies: Tally[];
  /** Its own finding, if it is a condition or a safety dimension, and those of the figures that rest on it. */
  findings: Finding[];
}

export interface StageProgress {
  stage: Stage;
  /** It is null for a stage that also needs the user survey, which is not taken into the field. */
  outcome: Judgement['outcome'] | null;
  findings: Finding[];
}

export interface FieldProblem extends Pick<Problem, 'severity' | 'message'> {
  address: Address | null;
}

export interface Progress {
  /** Null when the library does not have the notebook's outline. */
  outline: Outline | null;
  variant: string | null;
  samples: string[];
  readings: ReadingProgress[];
  /** Empty while there is an error: as in `check`, nothing is judged then. */
  stages: StageProgress[];
  problems: FieldProblem[];
  /** Why a row of `measurements` does not count, by its index. */
  uncounted: Map<number, Message>;
  /** The rows of `measurements` that a test condition makes void today, with that condition's own. */
  invalidToday: number[];
}

const DESK_STAGES: readonly Stage[] = ['materials', 'innovation'];

function addressOf({ file, line, header = '' }: Place, forms: NotebookForm[]): Address | null {
  const origin = forms.find(({ table }) => `${table}.csv` === file)?.origins[line - 2];
  if (!origin) return null;
  const { table, row, reading } = origin;
  return table === 'measurements' && isReading(header)
    ? { table, row, reading: reading + Number(header) - 1 }
    : { table, row };
}

function withoutSurvey(stage: Stage, { outcome, findings }: Judgement, { requirements }: Outline): StageProgress {
  const asked = requirements.filter(({ formula }) => namesBehind(formula.root).some(({ kind }) => kind === 'answers'));
  const own = findings.filter(({ kind, item }) => kind !== 'survey' && !asked.some(({ name }) => name === item));
  return { stage, outcome: own.length < findings.length ? null : outcome, findings: own };
}

/** What the checks would say of the notebook if its stages were logged today, and how many readings it still needs. */
export async function progressOf(notebook: Notebook, library: Library, today: Day): Promise<Progress> {
  const forms = notebookForms(notebook, [...FIELD_TABLES, ...BACKGROUND_TABLES]);
  const read = await readDossier({ id: notebook.name, files: forms.map((form) => csvFile(form, 'english')) }, library);
  const { outline, application } = read;
  const problems: FieldProblem[] = read.problems.map(({ severity, message, ...place }) => ({
    severity,
    message,
    address: addressOf(place, forms),
  }));
  const progress: Progress = {
    outline,
    variant: application.variant,
    samples: [],
    readings: [],
    stages: [],
    problems,
    uncounted: new Map(),
    invalidToday: [],
  };
  if (!outline) return progress;

  const { examination, judge } = previewOf(read, outline, today);
  const stages = STAGES[outline.info.kind].filter((stage) => !DESK_STAGES.includes(stage));
  if (!hasErrors(problems)) {
    progress.stages = stages.map((stage) => withoutSurvey(stage, judge(stage), outline));
    for (const [, message] of cautions(examination.withOpenEnds()))
      problems.push({ severity: 'warning', message, address: null });
  }

  const { selection, scope } = examination;
  for (const row of read.measurements) {
    const [exclusion, cell] = [selection.excluded(row), row.entries[0]?.cell];
    const address = cell && addressOf(cell, forms);
    if (exclusion && address) progress.uncounted.set(address.row, exclusion.reason);
    if (
      exclusion?.rule === 'condition' &&
      row.date === today &&
      address &&
      !progress.invalidToday.includes(address.row)
    )
      progress.invalidToday.push(address.row);
  }
  const findings = progress.stages.flatMap((stage) => stage.findings);
  progress.samples = samplesTested(examination);
  progress.readings = outline.readings
    .filter((reading) => scope.truth(reading.when) || rowsOfReading(selection, reading).length)
    .sort((a, b) => a.line - b.line)
    .map((reading) => {
      const names = [reading, ...requirementsOn(reading, outline)].map(({ name }) => name);
      const own = findings.filter(({ item, kind }) => kind !== 'consistency' && names.some((name) => name === item));
      // The checks ask for no dimension of a clause that does not apply.
      const isWaived = progress.stages.length > 0 && !own.some(({ item }) => item === reading.name);
      const tallies = talliesOf(reading, examination).map((tally) =>
        reading.role === 'dimension' && isWaived ? { ...tally, needed: 0, lacks: [] } : tally,
      );
      return { reading, tallies, findings: own };
    });
  return progress;
}
