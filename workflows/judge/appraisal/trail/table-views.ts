import type { Day } from '../../../base/calendar/day.ts';
import { type Dossier, mayNamePeople, namesOf, redactor } from '../../../records/dossier/index.ts';
import {
  type Column,
  columnRule,
  isOfStation,
  type Spot,
  type Table,
  TABLE_NAMES,
} from '../../../records/tables/index.ts';
import type { TableView } from '../../results/index.ts';
import { columnRules, type Shown } from '../editions/columns.ts';
import { isFigure } from '../editions/plain-values.ts';
import { AWAITS_REISSUE, type RowDecisions } from './row-decisions.ts';
import { totalsOf } from './totals.ts';

const EMPTY: Shown = ['', ''];

/** The name that the format or the outline gives a column, or null for a column of the station's own. */
function nameOf({ key, header, unit }: Column, { name }: Table, { outline }: Dossier): string | null {
  if (columnRule(name, key)) return unit && isFigure(unit) ? `${key}(${unit})` : key;
  const questions = name === 'survey' && outline ? namesOf(outline).questions : null;
  return (questions?.find(header) ?? questions?.find(key))?.name ?? null;
}

/** The lines that no edition shows, because they are dated after `asOf`. */
function linesLeftOut({ name }: Table, dossier: Dossier, asOf: Day): number[] {
  const rows = name === 'log' || name === 'changes' || name === 'supervision' ? dossier[name] : [];
  return rows.filter(({ date }) => date > asOf).map(({ cell }) => cell.line);
}

/** The tables as filed, with each row as auditors see it and as the public does. Unknown columns are left out. */
export function tableViews(dossier: Dossier, asOf: Day, decisionOf: RowDecisions): TableView[] {
  const redact = redactor(dossier);
  return TABLE_NAMES.flatMap((name) => {
    const table = dossier.tables[name];
    if (!table || isOfStation(name) || (name === 'survey' && !dossier.users.length)) return [];
    const ruleFor = columnRules(name, dossier, redact);
    const columns = table.columns.flatMap((column, index) => {
      const header = nameOf(column, table, dossier);
      return header === null ? [] : { index, header, rule: ruleFor(column.key) };
    });
    const leftOut = linesLeftOut(table, dossier, asOf);
    const rows = table.rows.flatMap(({ line, cells, spots }, place) => {
      if (leftOut.includes(line)) return [];
      const spotOf = (index: number): Spot => {
        const spot = spots && (spots[index] ?? spots[0]);
        return spot ? { line: spot.line, column: spot.column } : { line, column: index + 1 };
      };
      // An unknown item may hold anything. Its line stays, empty, for its warning to lead to.
      const isForeign = name === 'application' && dossier.application.foreignLines.includes(line);
      const shown = columns.map(({ index, rule }) =>
        cells[index] && !isForeign ? rule(cells[index], spotOf(index)) : EMPTY,
      );
      const decision = decisionOf(name, place);
      return {
        line,
        cells: shown.map(([text]) => text),
        publicCells: shown.map(([, text]) => (text && decision === AWAITS_REISSUE ? null : text)),
        decision,
        ...(spots && { spots: columns.map(({ index }) => spotOf(index)) }),
      };
    });
    const { file, sheet, headerLine } = table;
    const isTotalled = mayNamePeople(name) && rows.length > 0;
    return {
      table: name,
      file,
      ...(sheet && { sheet }),
      headerLine,
      columns: columns.map(({ header, index }) => ({ position: index + 1, header })),
      rows,
      ...(isTotalled && {
        totals: totalsOf(
          name,
          dossier,
          rows.map(({ decision }) => decision),
        ),
      }),
    };
  });
}
