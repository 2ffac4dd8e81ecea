import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import { type Log, RowMerger, unstatedRow } from './merge-rows.ts';
import { cellOf, isFigure, nameColumn, REMOVE, type SourceRow, type SourceTable } from './source-rows.ts';
import { stageNamed } from './vocabulary.ts';

/** A test stage has tables of its own. Any other table is the same one under whichever chapter it stands. */
function placeOf({ heading, chapter }: SourceTable): string {
  return ['试验条件', '给定值', '测量项目', '指标', '否决项', '不合格分类'].includes(heading)
    ? `${stageNamed(chapter)} ${heading}`
    : heading;
}

function nameOf(heading: string, row: SourceRow): string {
  return fold(cellOf(row, nameColumn(heading)));
}

/** Joins a table's rows with the inherited rows of the same names. */
function override(table: SourceTable, tables: SourceTable[], log: Log): void {
  const { heading } = table;
  const targets = tables.filter((each) => placeOf(each) === placeOf(table));
  let last = targets.at(-1);
  if (!last) {
    const after = tables.findLastIndex(({ chapter }) => chapter === table.chapter) + 1;
    tables.splice(after || tables.length, 0, (last = { ...table, prose: [], rows: [] }));
  }
  last.prose.push(...table.prose);
  for (const [name, rows] of groupBy(table.rows, (row) => nameOf(heading, row))) {
    const isInherited = (row: SourceRow): boolean => !row.line && nameOf(heading, row) === name;
    const target = targets.find((each) => each.rows.some(isInherited)) ?? last;
    const old = targets.flatMap((each) => each.rows.filter(isInherited));
    for (const { cells, line = 1 } of rows) {
      const removes = cells.get(REMOVE);
      if (removes && !['是', '否'].includes(removes))
        log.report(line, say('outline.badCell', { column: REMOVE, text: removes, expected: '是' }));
    }
    const at = target.rows.findIndex(isInherited);
    for (const each of targets) each.rows = each.rows.filter((row) => !isInherited(row));
    target.rows.splice(at < 0 ? target.rows.length : at, 0, ...new RowMerger(heading, old, log).merge(rows));
    target.line = table.line;
  }
}

function variantsIn(tables: readonly SourceTable[]): SourceRow[] {
  return tables.filter(({ heading }) => heading === '机型').flatMap(({ rows }) => rows);
}

/** Bands that share out the inherited variants say nothing of a new one, which must not pass for that. */
function holdNewVariant(tables: SourceTable[], inherited: readonly string[]): void {
  const added = variantsIn(tables).find((row) => !inherited.includes(cellOf(row, '机型')));
  if (!added) return;
  const isOfVariant = (row: SourceRow): boolean => inherited.some((name) => cellOf(row, '适用').includes(name));
  for (const { heading, rows } of tables) {
    for (const [, bands] of groupBy(rows, (row) => nameOf(heading, row))) {
      const last = bands.at(-1);
      if (!last || bands.length < 2 || !isFigure(heading, bands) || !bands.every(isOfVariant)) continue;
      rows.splice(rows.indexOf(last) + 1, 0, unstatedRow(heading, last, added.line));
    }
  }
}

/** Changes the inherited tables as an extending outline's own say. */
export function overrideAll(own: Iterable<SourceTable>, tables: SourceTable[], log: Log): void {
  const variants = variantsIn(tables).map((row) => cellOf(row, '机型'));
  // A heading may recur, and the rows of one name must be seen together.
  for (const alike of groupBy(own, placeOf).values()) {
    const [prose, rows] = [alike.flatMap((each) => each.prose), alike.flatMap((each) => each.rows)];
    override({ ...(alike[0] as SourceTable), prose, rows }, tables, log);
  }
  holdNewVariant(tables, variants);
}
