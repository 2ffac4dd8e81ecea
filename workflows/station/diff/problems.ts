import { type Problem, say } from '../../base/messages/index.ts';
import { mayNamePeople } from '../../records/dossier/index.ts';
import { tableOfFile, tableOfTitle } from '../../records/tables/index.ts';
import { fileKind } from '../../records/tables/schema.ts';

export interface ProblemChanges {
  introduced: Problem[];
  resolved: Problem[];
}

/** A problem that an inserted row has only moved is the same problem. */
function lacking(problems: readonly Problem[], others: readonly Problem[]): Problem[] {
  const keyOf = ({ severity, message, header }: Problem): string => JSON.stringify([severity, message, header]);
  const unmatched = Map.groupBy(others, keyOf);
  return problems.filter((problem) => !unmatched.get(keyOf(problem))?.pop());
}

export function compareProblems(before: readonly Problem[], after: readonly Problem[]): ProblemChanges {
  return { introduced: lacking(after, before), resolved: lacking(before, after) };
}

/**
 * A message quotes the cell that it is about. In a table of people, or a file that may be one, that can be a name that
 * no redactor knows, as when a row has slipped by a column. Only the place is given then.
 */
export function discreet({ severity, file, sheet, line, column, message }: Problem): Problem {
  const table = sheet === undefined ? tableOfFile(file) : tableOfTitle(sheet);
  const isPersonal = fileKind(file) !== null && mayNamePeople(table);

  return {
    severity,
    file,
    sheet,
    line,
    column,
    message: isPersonal ? say('history.diff.message-withheld') : message,
  };
}
