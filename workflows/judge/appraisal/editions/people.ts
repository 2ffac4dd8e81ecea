// A row of the votes or of the survey is one person. Whoever knows the panel or the users can tell from a row's place whose
// it is, so the public edition has totals in the place of those rows, and points to none of them.

import type { Text } from '../../../base/messages/index.ts';
import { byText, groupBy } from '../../../base/text/group.ts';
import { mayNamePeople } from '../../../records/dossier/index.ts';
import { type Cell, TABLES } from '../../../records/tables/index.ts';
import {
  type Derivation,
  type Finding,
  type ReadingGroup,
  type TracedAppraisal,
  WHOLE_TABLE,
} from '../../results/index.ts';

function isOfPerson({ table }: Cell): boolean {
  return mayNamePeople(table);
}

function publicCell(cell: Cell): Cell {
  return isOfPerson(cell) ? { table: cell.table, file: cell.file, line: WHOLE_TABLE } : cell;
}

/** Gives the cells of other tables as they are, and then each table of people once. */
function publicCells(cells: readonly Cell[]): Cell[] {
  const tables = new Map(cells.filter(isOfPerson).map((cell) => [cell.table, publicCell(cell)]));
  return [...cells.filter((cell) => !isOfPerson(cell)), ...tables.values()];
}

function countedAnswers({ name, readings }: ReadingGroup): ReadingGroup {
  if (!readings.some(({ cell }) => isOfPerson(cell))) return { name, readings };
  const answers = [...groupBy(readings, ({ text }) => text).values()].flatMap((same) => {
    const count = same.reduce((total, reading) => total + (reading.count ?? 1), 0);
    return same.slice(0, 1).map(({ text, cell }) => ({ text, cell: publicCell(cell), count }));
  });
  return { name, readings: answers.sort(byText(({ text }) => text)).sort((a, b) => b.count - a.count) };
}

function publicDerivation({ steps, inputs, plot }: Derivation): Derivation {
  return { steps, plot, inputs: inputs.map((input) => ({ ...input, groups: input.groups.map(countedAnswers) })) };
}

function isAnswer(note: Text): boolean {
  return typeof note !== 'string' && note.key === 'miss.answer';
}

/** A veto has a note for each answer that caused it, and a note on a panel's rows may give their lines. */
function publicNotes({ notes, cells }: Finding): Text[] {
  const answers = notes.filter(isAnswer).sort(byText((note) => JSON.stringify(note)));
  const [first] = cells;
  const table = first && cells.every(isOfPerson) && TABLES[first.table].chinese;
  return notes.map((note) => {
    if (isAnswer(note)) return answers.shift() ?? note;
    if (!table || typeof note === 'string' || !note.params?.rows) return note;
    return { ...note, params: { ...note.params, rows: table } };
  });
}

function publicFinding(finding: Finding): Finding {
  const { figure, cells } = finding;
  return {
    ...finding,
    notes: publicNotes(finding),
    cells: publicCells(cells),
    ...(figure?.derivation && { figure: { ...figure, derivation: publicDerivation(figure.derivation) } }),
  };
}

function withFindings<Part extends { findings: Finding[] }>(part: Part): Part {
  return { ...part, findings: part.findings.map(publicFinding) };
}

/** Takes the rows of experts and users out of an appraisal, with every trace of their order. */
export function withPeopleAsTotals(appraisal: TracedAppraisal): TracedAppraisal {
  const { stages, covered, alternatives, timeline, trail } = appraisal;
  return {
    ...appraisal,
    stages: stages.map(withFindings),
    covered: covered.map(withFindings),
    alternatives: alternatives.map(withFindings),
    timeline: timeline.map((step) => ({ ...step, superseded: step.superseded?.map(publicFinding) })),
    trail: {
      ...trail,
      // A report counts these cells, so each of them stays.
      voidRows: trail.voidRows.map((rows) => ({ ...rows, cells: rows.cells.map(publicCell) })),
      tables: trail.tables.map((view) => (mayNamePeople(view.table) ? { ...view, rows: [] } : view)),
    },
  };
}
