import { describe, expect, test } from 'vitest';
import { blankNotebook, notebookOf } from '../../workflows/entry/field/start.ts';
import { nameCopy } from '../../workflows/entry/field/travel.ts';
import { csvFile } from '../../workflows/entry/forms/csv.ts';
import { workbookOf } from '../../workflows/entry/forms/workbook.ts';
import { copyOf } from '../../workflows/entry/merge/copy.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { readTables } from '../../workflows/records/tables/read.ts';
import { judged, library } from '../forms/support.ts';
import { orchard, VARIANTS } from '../support/dossiers.ts';
import { DAY, Dossier, filesOf, ITEM, Phone } from './editors.ts';

const HEADER = '项目,单位,组,日期,作废,1,2,3\n';
const filled = (readings = '301,302,303') => new Dossier(`${HEADER}${ITEM},mm,往,${DAY},,${readings}\n`);
const counted = async (dossier: Dossier) => (await dossier.readings()).counted;
const outline = library.find('dg65-z-002-2020')!;

describe('a phone', () => {
  test('takes a reading out, corrects one and voids the row, and each reaches the dossier', async () => {
    const dossier = new Dossier();
    const phone = (await dossier.phone()).record([301, 902, 303, 304, 305]);
    await dossier.import(await phone.export());
    expect((await dossier.import(await phone.correct(902).export())).kinds).toEqual(['change']);
    expect(await counted(dossier)).toEqual([301, 303, 304, 305]);
    expect(dossier.text).toContain('删去第 2 个读数 902');
    expect((await dossier.import(await phone.correct(303, 313).void(0).export())).kinds).toEqual(['void']);
    expect(await dossier.readings()).toEqual({ counted: [], voided: [301, 313, 304, 305] });
    await dossier.import(await phone.void(0, '').export());
    expect(await counted(dossier)).toEqual([301, 313, 304, 305]);
  });

  test('and another in the same group both count, even with the same readings', async () => {
    const dossier = new Dossier();
    const phones = [(await dossier.phone()).record([300, 301]), (await dossier.phone()).record([300, 301])];
    for (const phone of phones) await dossier.import(await phone.export());
    for (const [at, phone] of phones.entries())
      expect((await dossier.import(await phone.record([310 + at, 320 + at]).export())).undecided).toBe(0);
    expect((await counted(dossier)).sort()).toEqual([300, 300, 301, 301, 310, 311, 320, 321]);
  });

  test('and another that wrote down the very same series are asked about', async () => {
    const dossier = new Dossier();
    const [first, second] = [await dossier.phone(), await dossier.phone()].map((phone) =>
      phone.record([301, 302, 303]),
    );
    await dossier.import(await first.export());
    expect((await dossier.import(await second.export())).undecided).toBe(1);
    await dossier.import(await second.export(), () => 'keep');
    expect((await dossier.import(await second.record([401], '返').export())).kinds).toEqual(['add', 'absent']);
    expect(await counted(dossier)).toEqual([301, 302, 303, 401]);
  });

  test.each([0, 1])('hands its test to another, and both go on with it: order %i', async (order) => {
    const dossier = new Dossier();
    const first = (await dossier.phone()).record([301, 302, 303]);
    const second = (await dossier.phone(await first.export())).record([304]);
    const exports = [await first.record([305]).export(), await second.export()];
    for (const files of order ? exports.reverse() : exports) expect((await dossier.import(files)).keys).toEqual([]);
    expect((await counted(dossier)).sort()).toEqual([301, 302, 303, 304, 305]);
    const third = await dossier.phone(await first.export());
    await dossier.import(await first.correct(305).export());
    expect((await dossier.import(await third.export())).undecided).toBe(1);
  });

  test('and another correct different readings of one row, and both notes stay', async () => {
    const dossier = filled();
    const phones = [(await dossier.phone()).correct(301), (await dossier.phone()).correct(303, 313)];
    for (const phone of phones) expect((await dossier.import(await phone.export())).undecided).toBe(0);
    expect(await counted(dossier)).toEqual([302, 313]);
    expect(dossier.text).toMatch(/删去第 1 个读数 301；.*303/);
  });

  test.each([0, 1])('voids a windy test, of which another has readings, and that is said: order %i', async (order) => {
    const dossier = new Dossier(`${HEADER}风速,m/s,,${DAY},,3.6,,\n`);
    const phones = [(await dossier.phone()).void(0, '重测'), (await dossier.phone()).record([301])];
    if (order) phones.reverse();
    expect((await dossier.import(await phones[0].export())).keys).toEqual([]);
    expect((await dossier.import(await phones[1].export())).keys).toEqual(['merge.ofVoidTest']);
  });

  test('of another sample is refused although the dossier’s id was typed on it', async () => {
    const dossier = new Dossier();
    const phone = await dossier.phone(dossier.files);
    phone.notebook.name = dossier.id;
    for (const [at, { cells }] of phone.notebook.tables.samples.entries()) cells.出厂编号 = `OTHER-${at}`;
    expect(await dossier.import(await phone.record([301]).export())).toMatchObject({
      files: [],
      keys: ['merge.otherSample'],
    });
  });

  test('leaves a correction made at the desk alone, and an older export brings nothing back', async () => {
    const dossier = new Dossier();
    const phone = (await dossier.phone()).record([901, 302, 303]);
    const [first, unused] = [await phone.export(), await phone.record([904]).export()];
    await dossier.import(first);
    dossier.text = dossier.text.replace('303', '333');
    await dossier.import(await phone.correct(901).correct(904).export());
    expect(await counted(dossier)).toEqual([302, 333]);
    expect(await dossier.import(first)).toMatchObject({ files: [], keys: ['merge.again'] });
    expect(await dossier.import(unused)).toMatchObject({ files: [], keys: ['merge.older'] });
  });

  test('is asked about only the cell to which the desk gave another value, and only once', async () => {
    const dossier = filled();
    const phone = (await dossier.phone()).correct(301, 311).correct(303, 313);
    dossier.text = dossier.text.replace('301', '321');
    const open = await dossier.import(await phone.export());
    expect(open).toMatchObject({ undecided: 1, changes: [{ cell: { column: '1', ours: '321', theirs: '311' } }] });
    await dossier.import(await phone.export(), () => 'keep');
    expect((await dossier.import(await phone.record([304]).export())).kinds).toEqual(['add']);
    expect(await counted(dossier)).toEqual([321, 302, 313, 304]);
  });

  test('that began from plain files, or in version 0.4.0, is merged by content first and by its rows afterwards', async () => {
    for (const isOld of [false, true]) {
      const dossier = filled();
      const phone = isOld
        ? new Phone(notebookOf(await readDossier({ id: 'XJ1', files: dossier.files }, library), outline))
        : await dossier.phone(dossier.files);
      nameCopy(phone.notebook);
      await dossier.import(await phone.record([304]).export());
      await dossier.import(await phone.correct(302).export());
      expect(await counted(dossier)).toEqual([301, 303, 304]);
    }
  });

  test('of version 0.4.0 that has taken out a reading which was imported is asked about', async () => {
    const phone = csvFile(
      {
        table: 'measurements',
        rows: [
          ['项目', '单位', '组', '日期', '备注', '1', '2'],
          [ITEM, 'mm', '往', DAY, '删去第 3 个读数 303', '301', '302'],
        ],
      },
      'english',
    );
    expect((await filled().import([phone])).kinds).toEqual(['conflict']);
  });

  test('of another dossier, or another sample, is refused although the model is the same', async () => {
    const dossier = new Dossier();
    const other = Object.assign(new Dossier(), { id: 'XJ2' });
    expect(await dossier.import(await (await other.phone()).record([301]).export())).toMatchObject({
      files: [],
      keys: ['merge.otherId'],
    });
    const phone = new Phone(blankNotebook(outline, null, '', orchard().get('application', '产品型号'))).record([301]);
    nameCopy(phone.notebook);
    expect((await dossier.compare(await phone.export())).problems).toMatchObject([
      { severity: 'warning', message: { key: 'merge.unnamed' } },
    ]);
    phone.notebook.tables.samples[0].cells.出厂编号 = 'OTHER-1';
    expect(await dossier.import(await phone.export())).toMatchObject({ files: [], keys: ['merge.otherSample'] });
  });
});

describe('a workbook', () => {
  test.each(Object.entries(VARIANTS))('that comes back untouched changes nothing: %s', async (_, build) => {
    const files = build().files();
    const dossier = await readDossier({ id: 'A', files }, library);
    const { forms, origin } = await copyOf('A', dossier.tables, library);
    const workbook = [{ name: 'A.xlsx', bytes: await workbookOf(forms, dossier.outline!, false, origin) }];
    expect(await mergeImport(files, workbook, library, {}, 'A')).toMatchObject({
      changes: [],
      files: [],
      problems: [],
    });
    expect(await judged(workbook)).toEqual(await judged(files));
    expect((await mergeImport(files, workbook, library, {}, 'B')).problems[0]!.message.key).toBe('merge.otherId');
  });

  test('of a new dossier has every row of the blank forms', async () => {
    const blank = blankTables(outline, null);
    const { forms } = await copyOf(
      'A',
      (await readTables(blank.map((form) => csvFile(form, 'english')))).tables,
      library,
    );
    const counts = (tables) => Object.fromEntries(tables.map(({ table, rows }) => [table, rows.length]));
    expect(counts(forms)).toEqual(counts(blank));
  });

  test('fills other cells of a row than the desk did, and voids a row that it has lost', async () => {
    const dossier = new Dossier(`${HEADER}${ITEM},mm,往,,,301,,\n${ITEM},mm,返,,,401,402,403\n`);
    const copy = await dossier.download();
    copy.rows[1]![7] = '303';
    copy.rows.pop();
    dossier.text = dossier.text.replace('301,', '301,302');
    expect((await dossier.import(filesOf(copy))).kinds).toEqual(['fill', 'remove']);
    expect(await dossier.readings()).toEqual({ counted: [301, 302, 303], voided: [401, 402, 403] });
  });

  test('that lacks what its last import brought is asked about: it may be a colleague’s, or take that back', async () => {
    const dossier = new Dossier(`${HEADER}${ITEM},mm,往,,,,,\n${ITEM},mm,返,,,,,\n`);
    const first = await dossier.download();
    const second = structuredClone(first);
    first.rows[1]!.splice(5, 2, '301', '302');
    second.rows[2]!.splice(5, 2, '401', '902');
    await dossier.import(filesOf(first));
    expect((await dossier.import(filesOf(second), () => 'keep')).kinds).toEqual(['conflict', 'add']);
    first.rows[1]![7] = '303';
    expect((await dossier.import(filesOf(first))).kinds).toEqual(['fill']);
    second.rows[2]![6] = '';
    expect((await dossier.import(filesOf(second), () => 'replace')).kinds).toEqual(['conflict', 'change']);
    expect(await counted(dossier)).toEqual([301, 302, 303, 401]);
  });

  test('changes a row without changing those that leave their item to it', async () => {
    const dossier = new Dossier(`${HEADER}${ITEM},mm,往,${DAY},,301,302,303\n,,返,,,401,402,403\n`);
    const copy = await dossier.download();
    copy.rows[1]![3] = '2025-04-21';
    copy.rows[2]!.splice(0, 4, ITEM, 'mm', '返', DAY);
    await dossier.import(filesOf(copy));
    expect(dossier.text).toBe(`${HEADER}${ITEM},mm,往,2025-04-21,,301,302,303\n${ITEM},mm,返,${DAY},,401,402,403\n`);
  });

  test('with a reading typed over a 记录号, or sorted without that column, is refused', async () => {
    const dossier = new Dossier(`${HEADER}${ITEM},mm,往,${DAY},,301,302,\n${ITEM},mm,返,${DAY},,401,402,\n`);
    const [typed, sorted] = [await dossier.download(), await dossier.download()];
    typed.rows[1].splice(-1, 1, '304');
    expect(await dossier.import(filesOf(typed))).toMatchObject({ files: [], keys: ['merge.typedId'] });
    const [, first, second] = sorted.rows;
    sorted.rows.splice(1, 2, second.with(-1, first.at(-1)), first.with(-1, second.at(-1)));
    expect(await dossier.import(filesOf(sorted))).toMatchObject({ files: [], keys: ['merge.movedIds'] });
  });

  test('whose origin is damaged is merged by content, and says so', async () => {
    const dossier = filled();
    const files = filesOf(await dossier.download());
    files.at(-1)!.bytes = files.at(-1)!.bytes.slice(0, 40);
    expect(await dossier.import(files)).toMatchObject({ files: [], keys: ['merge.noOrigin'] });
  });
});
