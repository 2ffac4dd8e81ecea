import { addReading, correctReading, setCell } from '../../workflows/entry/field/edits.ts';
import { exportOf, takeAlong } from '../../workflows/entry/field/travel.ts';
import { csvFile } from '../../workflows/entry/forms/csv.ts';
import { EditableCsv } from '../../workflows/entry/forms/editable.ts';
import { draftOf, toSave } from '../../workflows/entry/grid/draft.ts';
import { copyOf } from '../../workflows/entry/merge/copy.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { originFile } from '../../workflows/entry/merge/origin.ts';
import { digestOf } from '../../workflows/entry/merge/snapshot.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { readTables } from '../../workflows/records/tables/read.ts';
import { library } from '../forms/support.ts';
import { orchard } from '../support/dossiers.ts';
import { sources } from '../tables/support.ts';

export const [ITEM, DAY] = ['开沟深度', '2025-04-20'];
const NAME = 'measurements.csv';

export const filesOf = ({ forms, origin }) => [...forms.map((form) => csvFile(form, 'english')), originFile(origin)];

/** A dossier in memory, with what the desk does to it. */
export class Dossier {
  readonly id = 'XJ1';
  files;

  constructor(measurements = `项目,单位,组,日期,作废,1,2,3\n${ITEM},mm,往,,,,,\n`) {
    const kept = orchard()
      .files()
      .filter(({ name }) => /^(application|samples)/.test(name));
    this.files = [...kept, ...sources({ [NAME]: measurements })];
  }

  write(files) {
    this.files = [...this.files.filter(({ name }) => !files.some((file) => file.name === name)), ...files];
  }

  get text() {
    return new TextDecoder().decode(this.files.find(({ name }) => name === NAME).bytes);
  }

  set text(text) {
    this.write(sources({ [NAME]: text }));
  }

  /** Gives the readings that count, and those that are void. */
  async readings() {
    const { columns, rows } = (await readTables(this.files)).tables.measurements!;
    const voidAt = columns.findIndex(({ key }) => key === '作废');
    const among = (isVoid: boolean) =>
      rows
        .filter(({ cells }) => Boolean(cells[voidAt]) === isVoid)
        .flatMap(({ cells }) => cells.filter((cell, at) => cell && /^(\d+|数值)$/.test(columns[at]!.key)).map(Number));
    return { counted: among(false), voided: among(true) };
  }

  compare(files, decisions = {}) {
    return mergeImport(this.files, files, library, decisions, this.id);
  }

  /** `decide` settles each conflict. Without it an import that has one writes nothing. */
  async import(files, decide?) {
    const decisions = {};
    let merge = await this.compare(files);
    while (decide && merge.undecided > 0) {
      for (const each of merge.changes) if (each.kind === 'conflict') decisions[each.id] ??= decide(each);
      merge = await this.compare(files, decisions);
    }
    if (merge.undecided === 0) this.write(merge.files);
    return {
      ...merge,
      kinds: merge.changes.map(({ kind }) => kind),
      keys: merge.problems.map(({ message }) => message.key),
    };
  }

  async download() {
    const copy = await copyOf(this.id, (await readTables(this.files)).tables, library);
    return { ...copy, rows: copy.forms.find(({ table }) => table === 'measurements')!.rows };
  }

  async phone(files?) {
    const given = files ?? filesOf(await this.download());
    const dossier = await readDossier({ id: '', files: given }, library);
    return new Phone(await takeAlong(dossier, dossier.outline!, given, library));
  }

  async #csv() {
    return (await EditableCsv.open(
      'measurements',
      this.files.find(({ name }) => name === NAME),
    )) as EditableCsv;
  }

  async sheet() {
    const { rows, header } = await this.#csv();
    return {
      table: 'measurements' as const,
      version: digestOf(this.text),
      rows,
      header: header.index,
      keys: header.keys,
    };
  }

  async draft() {
    return draftOf(await this.sheet());
  }

  async save(draft) {
    this.write([{ name: NAME, bytes: (await this.#csv()).write(toSave(draft).rows).bytes }]);
  }
}

export class Phone {
  notebook;
  edits = 0;

  constructor(notebook) {
    this.notebook = notebook;
  }

  get rows() {
    return this.notebook.tables.measurements ?? [];
  }

  record(values: number[], group = '往') {
    const reading = library.find('dg65-z-002-2020')!.readings.find(({ name }) => name === ITEM)!;
    for (const value of values) addReading(this.notebook, { reading, group, sample: '', day: DAY }, String(value));
    this.edits += 1;
    return this;
  }

  /** Without a new value, the reading is taken out. */
  correct(old: number, value?: number) {
    const row = this.rows.findIndex(({ readings }) => readings.includes(String(old)));
    const reading = this.rows[row].readings.indexOf(String(old));
    correctReading(this.notebook, { table: 'measurements', row, reading }, String(old), String(value ?? ''));
    this.edits += 1;
    return this;
  }

  void(row: number, reason = '尺子歪了') {
    setCell(this.notebook, { table: 'measurements', row }, '作废', reason, DAY);
    this.edits += 1;
    return this;
  }

  async export() {
    return filesOf(await exportOf(this.notebook, this.edits, library));
  }
}
