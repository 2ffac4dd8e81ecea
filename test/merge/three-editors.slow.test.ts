import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyOf, columnsOf, withCells, withRow } from '../../workflows/entry/grid/draft.ts';
import { rebase, settle } from '../../workflows/entry/grid/rebase.ts';
import { SAME_COPY } from '../../workflows/entry/merge/change.ts';
import { DAY, Dossier, filesOf, ITEM } from './editors.ts';

const LAYOUTS = [
  `项目,单位,组,日期,作废,1,2,3\n${ITEM},mm,往,${DAY},,11,12,13\n${ITEM},mm,返,${DAY},,21,,\n`,
  `项目,单位,组,日期,1,2\n${ITEM},mm,往,${DAY},11,12\n${ITEM},mm,往,${DAY},13,21\n${ITEM},mm,返,,,\n`,
];
const KINDS = ['phone', 'tab', 'workbook'] as const;
const step = fc.record({
  editor: fc.nat(2),
  deed: fc.constantFrom('add', 'add', 'newRow', 'correct', 'remove', 'void', 'send', 'send', 'sendOld'),
  pick: fc.nat(50),
});

/** Every typed value is a new number, so each can be followed. */
class Ledger {
  readonly typed = [11, 12, 13, 21];
  /** Someone corrected these, or took them out. */
  readonly withdrawn = new Set<number>();
  /** A person was asked about these, so either fate is right. */
  readonly asked = new Set<number>();
  /** Someone voided the row of these. */
  readonly voided = new Set<number>();

  next() {
    this.typed.push(100 + this.typed.length);
    return this.typed.at(-1)!;
  }
}

const choose = (choices, pick) => choices[pick % choices.length];

/** A tab and a workbook are both rows of cells. `set` writes one, and `rows` gives each row's readings and whether it is void. */
function editCells({ rows, set, add }, { deed, pick }, ledger: Ledger) {
  if (deed === 'newRow') return add(choose(['往', '返'], pick), String(ledger.next()));
  const live = rows().filter(({ isVoid }) => !isVoid);
  const row = choose(live, pick);
  if (!row) return;
  const filled = row.readings.flatMap((text, at) => (text ? at : []));
  if (deed === 'add') return set(row, `${(filled.at(-1) ?? -1) + 2}`, String(ledger.next()));
  if (filled.length === 0) return;
  if (deed === 'void') {
    for (const at of filled) ledger.voided.add(Number(row.readings[at]));
    return set(row, '作废', '看错');
  }
  const at = deed === 'remove' ? filled.at(-1) : choose(filled, pick >> 1);
  ledger.withdrawn.add(Number(row.readings[at]));
  set(row, `${at + 1}`, deed === 'remove' ? '' : String(ledger.next()));
}

const viewOf = (columns: string[], cells: readonly string[]) => ({
  readings: Array.from({ length: 30 }, (_, at) => cells[columns.indexOf(`${at + 1}`)] ?? ''),
  isVoid: Boolean(cells[columns.indexOf('作废')]),
});
const newCells = (group, text) => Object.entries({ 项目: ITEM, 单位: 'mm', 组: group, 日期: DAY, 1: text });

async function editorOf(kind, dossier: Dossier, ledger: Ledger) {
  const sent = [];
  const bring = async (files, pick) => {
    const merge = await dossier.import(files, ({ id, cell, ours, theirs, choices }) => {
      if (id === SAME_COPY) return 'replace';
      for (const text of cell ? [cell.ours, cell.theirs] : [ours, theirs].flatMap((side) => side?.readings ?? []))
        ledger.asked.add(Number(text));
      return choose(choices, pick);
    });
    expect(merge.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(await dossier.compare(files)).toMatchObject({ files: [], undecided: 0 });
    sent.push(files);
  };
  const sendOld = async (pick) =>
    sent.length > 0 && expect((await dossier.compare(choose(sent, pick))).files).toEqual([]);

  if (kind === 'phone') {
    const phone = await dossier.phone();
    const edit = ({ deed, pick }) => {
      if (deed === 'add' || deed === 'newRow') return phone.record([ledger.next()], choose(['往', '返'], pick));
      const row = choose(
        phone.rows.filter(({ cells }) => !cells.作废),
        pick,
      );
      if (!row) return;
      const old = Number(choose(row.readings.filter(Boolean), pick >> 1));
      if (deed === 'void' || (deed === 'remove' && row.readings.length === 1))
        for (const text of row.readings) ledger.voided.add(Number(text));
      else ledger.withdrawn.add(old);
      if (deed === 'void') phone.void(phone.rows.indexOf(row), '看错');
      else phone.correct(old, deed === 'correct' ? ledger.next() : undefined);
    };
    return { edit, sendOld, send: async (pick) => bring(await phone.export(), pick) };
  }

  if (kind === 'workbook') {
    const copy = await dossier.download();
    const header = copy.rows[0]!;
    const put = (cells, column, text) => {
      if (!header.includes(column)) header.push(column);
      cells[header.indexOf(column)] = text;
      for (const row of copy.rows) for (const at of header.keys()) row[at] ??= '';
    };
    const sheet = {
      rows: () => copy.rows.slice(1).map((cells) => ({ cells, ...viewOf(header, cells) })),
      set: ({ cells }, column, text) => put(cells, column, text),
      add(group, text) {
        copy.rows.push([]);
        for (const [column, value] of newCells(group, text)) put(copy.rows.at(-1), column, value);
      },
    };
    return { edit: (each) => editCells(sheet, each, ledger), sendOld, send: (pick) => bring(filesOf(copy), pick) };
  }

  let draft = await dossier.draft();
  const sheet = {
    rows: () => bodyOf(draft).map(({ key, cells }) => ({ key, ...viewOf(columnsOf(draft), cells) })),
    set: ({ key }, column, text) => (draft = withCells(draft, [{ row: key, column, text }])),
    add(group, text) {
      draft = withRow(draft);
      const row = draft.rows.at(-1)!.key;
      draft = withCells(
        draft,
        newCells(group, text).map(([column, value]) => ({ row, column, text: value })),
      );
    },
  };
  const send = async (pick) => {
    draft = rebase(draft, await dossier.sheet());
    for (const conflict of draft.conflicts) {
      const row = sheet.rows().find(({ key }) => key === conflict.row);
      for (const text of conflict.kind === 'cell' ? [conflict.mine, conflict.theirs] : (row?.readings ?? []))
        ledger.asked.add(Number(text));
      const choices =
        conflict.kind === 'theyVoided' ? ['theirs'] : ['mine', 'theirs', ...(conflict.bothAdded ? ['both'] : [])];
      draft = settle(draft, conflict, choose(choices, pick));
    }
    await dossier.save(draft);
    draft = await dossier.draft();
  };
  // A tab also takes in what others have saved without saving itself.
  const look = async () => (draft = rebase(draft, await dossier.sheet()));
  return { edit: (each) => editCells(sheet, each, ledger), sendOld: look, send };
}

test('whatever three editors type and import, no value is lost, doubled or brought back', async () => {
  const kinds = fc.array(fc.constantFrom(...KINDS), { minLength: 3, maxLength: 3 });
  const story = fc.array(step, { minLength: 4, maxLength: 24, size: 'max' });
  let followed = 0;
  const property = fc.asyncProperty(fc.constantFrom(...LAYOUTS), kinds, story, async (layout, three, steps) => {
    const [dossier, ledger] = [new Dossier(layout), new Ledger()];
    const editors = await Promise.all(three.map((kind) => editorOf(kind, dossier, ledger)));
    for (const each of steps) {
      const editor = editors[each.editor]!;
      await (each.deed === 'send' || each.deed === 'sendOld' ? editor[each.deed](each.pick) : editor.edit(each));
    }
    for (const editor of editors) await editor.send(steps.length);

    const { counted, voided } = await dossier.readings();
    const all = [...counted, ...voided];
    expect(
      all.filter((value, at) => all.indexOf(value) !== at && !ledger.asked.has(value)),
      dossier.text,
    ).toEqual([]);
    for (const value of ledger.typed.filter((each) => !ledger.asked.has(each))) {
      if (ledger.withdrawn.has(value) || ledger.voided.has(value)) expect(counted, dossier.text).not.toContain(value);
      if (!ledger.withdrawn.has(value)) expect(all, dossier.text).toContain(value);
      followed += 1;
    }
  });
  await fc.assert(property, { seed: 26, numRuns: 80, endOnFailure: true });
  expect(followed).toBeGreaterThan(500);
});
