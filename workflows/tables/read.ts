import { say } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { readCsv } from './csv/read.ts';
import { loadParser } from './csv/records.ts';
import { errorAt, type Grid } from './grid.ts';
import { layOut } from './layout/table.ts';
import { LIMITS, megabytes } from './limits.ts';
import { fileKind, isTableFile, tableOfTitle } from './schema.ts';
import { settle, strangerProblems, type Origin, type Source, type Stranger } from './sources.ts';
import type { SourceFile, TableName, Tables } from './table.ts';

export { quoteOf } from './grid.ts';

export async function readTables(files: readonly SourceFile[]): Promise<{ tables: Tables; problems: Problem[] }> {
  const parser = await loadParser();
  const sources: Source[] = [];
  const strangers: Stranger[] = [];
  let problems: Problem[] = [];
  const add = (name: TableName, origin: Origin, grid: Grid | Problem): void => {
    sources.push({ name, ...origin, ...('rows' in grid ? layOut(name, grid) : { table: null, problems: [grid] }) });
  };
  for (const source of files) {
    const file = source.name;
    const kind = isTableFile(file) && fileKind(file);
    if (!kind) continue;
    const name = tableOfTitle(kind.stem);
    if (!name) strangers.push({ file, title: kind.stem });
    else if (source.bytes.length > LIMITS.fileBytes) {
      add(name, { file }, errorAt({ file }, 1, say('tables.fileSize', { most: megabytes(LIMITS.fileBytes) })));
    } else add(name, { file }, readCsv(parser, name, source));
  }
  const tables: Tables = {};
  const byName = Map.groupBy(sources, ({ name }) => name);
  for (const [name, named] of byName) {
    const settled = settle(named);
    if (settled.table) tables[name] = settled.table;
    problems = problems.concat(settled.problems);
  }
  const present = new Set(byName.keys());
  return { tables, problems: problems.concat(strangers.flatMap((stranger) => strangerProblems(stranger, present))) };
}
