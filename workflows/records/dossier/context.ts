import { type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Outline } from '../outline/index.ts';
import type { TableName, Tables } from '../tables/index.ts';
import type { Application, CellValue, Dated, Recorded, Sample, StruckRow } from './dossier.ts';
import { namesOf, type OutlineNames } from './outline-names.ts';
import { type RowReader, rowsOf } from './row.ts';
import { EVIDENCE_TABLES, isStruck, refuseBareMark } from './struck.ts';
import { sameValue } from './values.ts';

/** What the reader of one table needs to know of the others. */
export class Context {
  readonly outline: Outline;
  readonly names: OutlineNames;
  readonly application: Application;
  readonly tables: Tables;
  readonly problems: Problem[];
  samples: readonly Sample[] = [];
  /** What is wrong in a struck row is often why it was struck, so it is kept apart from the dossier's problems. */
  private readonly inStruckRows: Problem[] = [];
  private readonly readers = new Map<TableName, RowReader[]>();

  constructor(outline: Outline, application: Application, tables: Tables, problems: Problem[]) {
    this.outline = outline;
    this.names = namesOf(outline);
    this.application = application;
    this.tables = tables;
    this.problems = problems;
  }

  rows(name: TableName): RowReader[] {
    let rows = this.readers.get(name);
    if (rows) return rows;
    const table = this.tables[name];
    rows = rowsOf(table, this.problems);
    if (EVIDENCE_TABLES.includes(name) && table?.columns.some(({ key }) => key === '作废')) {
      const quiet = rowsOf(table, this.inStruckRows);
      rows.forEach(refuseBareMark);
      rows = rows.map((row, index) => (isStruck(row) && quiet[index]) || row);
    }
    this.readers.set(name, rows);
    return rows;
  }

  /** To be asked once every table has been read. */
  struckRows(): StruckRow[] {
    return EVIDENCE_TABLES.flatMap((name) => this.rows(name).filter(isStruck)).map((row) => {
      const cell = row.cell('作废');
      const faulty = this.inStruckRows.some(
        ({ severity, file, sheet }) => severity === 'error' && file === cell.file && sheet === cell.sheet,
      );
      return { row: row.index, cell, readable: !faulty };
    });
  }

  /** Gives an empty name for the main model, and null with an error for one that the application does not name. */
  model(row: RowReader): string | null {
    const [{ model }, covered] = [this.application, [...this.application.covered, ...this.application.added]];
    if (row.blank('型号')) return '';
    const typed = fold(row.raw('型号'));
    if (typed === fold(model)) return '';
    const named = covered.find((each) => fold(each) === typed);
    if (named === undefined && !model) return '';
    return (
      named ?? row.error('型号', say('dossier.unknownModel', { text: row.raw('型号'), known: [model, ...covered] }))
    );
  }

  dated(row: RowReader): Dated {
    const own = { row: row.index, struck: isStruck(row), date: row.day('日期') };
    if (row.blank('样机')) return { ...own, sample: null };
    const serials = this.samples.map(({ serial }) => serial).filter(Boolean);
    const sample = serials.find((serial) => fold(serial) === fold(row.raw('样机')));
    return {
      ...own,
      sample: sample ?? row.error('样机', say('dossier.unknownSample', { text: row.raw('样机'), known: serials })),
    };
  }
}

/** Notices two rows that give one thing different values. Saying the same twice is harmless. */
export class Agreement {
  private readonly first = new Map<string, CellValue<Recorded | string>>();

  /** `key` is whatever makes two rows be about the same thing. */
  check(row: RowReader, key: readonly (string | null)[], entry: CellValue<Recorded | string>): void {
    if (entry.value === null || isStruck(row)) return;
    const joined = key.join('\n');
    const earlier = this.first.get(joined);
    if (!earlier || earlier.value === null) this.first.set(joined, entry);
    else if (!sameValue(earlier.value, entry.value)) {
      row.error(entry.cell, say('dossier.contradiction', { name: key[0] ?? '', line: earlier.cell.line }));
    }
  }
}
