import type { Message, Param, Problem, Text } from '../../../base/messages/index.ts';
import { mayNamePeople, WITHHELD, withoutNumbers } from '../../../records/dossier/index.ts';
import { TABLES } from '../../../records/tables/index.ts';
import type { TableView, TracedAppraisal } from '../../results/index.ts';
import { groupNamer, type Quoting, shownFindings, shownGroups, shownResults } from './findings.ts';

type Redact = (text: string) => string;

function redactedMessage({ key, params = {} }: Message, redact: Redact): Message {
  const text = (each: Text): Text => (typeof each === 'string' ? redact(each) : redactedMessage(each, redact));
  const param = (each: Param): Param =>
    typeof each === 'number' ? each : typeof each === 'string' || 'key' in each ? text(each) : each.map(text);
  return { key, params: Object.fromEntries(Object.entries(params).map(([name, each]) => [name, param(each)])) };
}

/** A warning can quote what is no longer in a table, such as a name that was struck through, so its place decides. */
function mayQuotePerson({ file, sheet, column }: Problem, tables: readonly TableView[]): boolean {
  const view = tables.find((each) => each.file === file && each.sheet === sheet);
  if (!view || !mayNamePeople(view.table)) return false;
  const header = view.columns.find(({ position }) => position === column)?.header;
  return header === undefined || TABLES[view.table].personal.includes(header);
}

function shownProblem(problem: Problem, tables: readonly TableView[], redact: Redact): Problem {
  const { severity, file, sheet, line, column, message } = problem;
  const blank: Redact = (text) => (/^\d{4}-\d\d-\d\d$/.test(text) ? text : WITHHELD);
  const shown = redactedMessage(message, column && mayQuotePerson(problem, tables) ? blank : redact);
  return { severity, file, sheet, line, column, message: shown };
}

/** The appraisal as the auditors' edition shows it: with its free text, in which `redact` blanks users and experts. */
export function auditorsAppraisal(appraisal: TracedAppraisal, redact: Redact): TracedAppraisal {
  const { timeline, changes, problems, trail } = appraisal;
  const quoting: Quoting = { remark: redact, group: groupNamer(appraisal) };
  return {
    ...appraisal,
    ...shownResults(appraisal, quoting),
    timeline: timeline.map(({ superseded, ...step }) => ({
      ...step,
      by: withoutNumbers(step.by),
      ...(superseded && { superseded: shownFindings(superseded, quoting) }),
    })),
    changes: changes.map((change) => ({ ...change, item: redact(change.item), changedTo: redact(change.changedTo) })),
    problems: problems.map((problem) => shownProblem(problem, trail.tables, redact)),
    trail: {
      ...trail,
      readings: trail.readings.map((series) => ({ ...series, groups: shownGroups(series.groups, quoting) })),
    },
  };
}
