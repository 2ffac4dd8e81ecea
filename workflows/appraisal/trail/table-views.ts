import type { Day } from '../../calendar/day.ts';
import type { Dossier } from '../../dossier/dossier.ts';
import { namesOf } from '../../dossier/outline-names.ts';
import { FORMAL_NOTES, PERSONAL_COLUMNS, redactor } from '../../dossier/privacy.ts';
import { isReading } from '../../tables/layout/columns.ts';
import { TABLE_NAMES, TABLES } from '../../tables/schema.ts';
import type { Column, Table } from '../../tables/table.ts';
import type { TableView, Trail } from '../../findings/trail.ts';

/** Whether to show a cell as it is, with names blanked, or not at all. */
type Treatment = 'show' | 'redact' | 'withhold';

function isOurs({ key, header }: Column, { name }: Table, { outline }: Dossier): boolean {
  if (TABLES[name].required.includes(key) || TABLES[name].optional.includes(key)) return true;
  if (name !== 'survey') return name === 'measurements' && isReading(key);
  const questions = outline && namesOf(outline).questions;
  return Boolean(questions?.find(header) ?? questions?.find(key));
}

function treatmentIn(
  { name }: Table,
  dossier: Dossier,
  photographs: Trail['photographs'],
): (key: string, line: number) => Treatment {
  const lines = (rows: readonly { cell: { line: number } }[]): Set<number> =>
    new Set(rows.map(({ cell }) => cell.line));
  switch (name) {
    case 'survey':
    case 'innovation':
      return (key) =>
        (PERSONAL_COLUMNS[name] as readonly string[]).includes(key) ? 'withhold' : key === '区域' ? 'redact' : 'show';
    case 'application': {
      const first = dossier.application.items.get('原项目编号')?.cell.line;
      return (key, line) => (key === '内容' && line === first ? 'withhold' : 'show');
    }
    case 'log': {
      const formal = lines(dossier.log.filter(({ event }) => FORMAL_NOTES.includes(event)));
      return (key, line) => (key === '内容' && !formal.has(line) ? 'redact' : 'show');
    }
    case 'materials': {
      const shown = lines(photographs);
      return (key, line) =>
        key === '文件' && !shown.has(line) ? 'withhold' : key === '文件' || key === '材料' ? 'redact' : 'show';
    }
    case 'faults': {
      const own = lines(dossier.faults?.flatMap(({ source }) => (source.value === '生产查定' ? source : [])) ?? []);
      return (key, line) => (key !== '描述' ? 'show' : own.has(line) ? 'redact' : 'withhold');
    }
    case 'measurements': {
      const words = lines(
        dossier.measurements.flatMap(({ reading, entries }) => (reading.type === '文字' ? entries : [])),
      );
      return (_, line) => (words.has(line) ? 'redact' : 'show');
    }
    default:
      return (key) => (key === '说明' ? 'redact' : 'show');
  }
}

/** Only the contract's columns and items are shown, since a station's own additions may hold anything. */
export function tableViews(dossier: Dossier, asOf: Day, photographs: Trail['photographs']): TableView[] {
  const redact = redactor(dossier);
  const later = [...dossier.log, ...dossier.changes].filter(({ date }) => date > asOf).map(({ cell }) => cell);
  return TABLE_NAMES.flatMap((name) => {
    const table = dossier.tables[name];
    if (!table || name === 'station' || (name === 'survey' && !dossier.users.length)) return [];
    const treatment = treatmentIn(table, dossier, photographs);
    const hidden =
      name === 'application'
        ? dossier.application.foreignLines
        : later.filter((cell) => cell.table === name).map(({ line }) => line);
    const columns = table.columns.flatMap((column, index) =>
      isOurs(column, table, dossier) ? { ...column, index } : [],
    );
    const rows = table.rows
      .filter(({ line }) => !hidden.includes(line))
      .map(({ line, cells }) => ({
        line,
        cells: columns.map(({ key, index }) => {
          const text = cells[index] ?? '';
          const how = text ? treatment(key, line) : 'show';
          return how === 'show' ? text : how === 'redact' ? redact(text) : null;
        }),
      }));
    const { file, sheet, headerLine } = table;
    return {
      table: name,
      file,
      ...(sheet && { sheet }),
      headerLine,
      columns: columns.map(({ header, index }) => ({ position: index + 1, header })),
      rows,
    };
  });
}
