import { describe, expect, test } from 'vitest';
import {
  bodyOf,
  draftOf,
  isEdited,
  toSave,
  withCells,
  withColumn,
  withoutRow,
  withRow,
} from '../../workflows/entry/grid/draft.ts';
import { pastedBlock, withBlock } from '../../workflows/entry/grid/paste.ts';
import { afterSaving, rebase, settle } from '../../workflows/entry/grid/rebase.ts';

function sheet(...lines: string[]) {
  const rows = lines.map((text) => ({ cells: text.split(',') }));
  const table = lines[0]!.startsWith('条款') ? 'safety' : 'measurements';
  return { table, version: lines.join().split('').reverse().join(''), rows, header: 0, keys: rows[0]!.cells } as const;
}
const linesOf = ({ rows }) => rows.map(({ cells }) => cells.join().replace(/,+$/, ''));
const keyOf = (draft, index: number) => bodyOf(draft)[index]!.key;
const set = (draft, index: number, column: string, text: string) =>
  withCells(draft, [{ row: keyOf(draft, index), column, text }]);
const START = ['项目,1,2,3', '甲,1,,', '乙,4,5,6'];

describe('another save', () => {
  test('may fill other cells of the same row, add a column and add a row', () => {
    const mine = set(draftOf(sheet(...START)), 0, '2', '2');
    const merged = rebase(mine, sheet('项目,日期,1,2,3', '丙,,9', '甲,2025-01-01,1,,3', '乙,,4,5,6'));
    expect([linesOf(merged), merged.conflicts]).toEqual([
      ['项目,日期,1,2,3', '丙,,9', '甲,2025-01-01,1,2,3', '乙,,4,5,6'],
      [],
    ]);
    expect(keyOf(merged, 1)).toBe(keyOf(mine, 0));
  });

  test('that takes a reading out moves my correction with the others', () => {
    const mine = set(draftOf(sheet(...START)), 1, '3', '7');
    expect(linesOf(rebase(mine, sheet('项目,1,2,3', '甲,1,,', '乙,5,6,'))).at(-1)).toBe('乙,5,7');
  });

  test('of another value for my cell is a conflict, which outlasts further saves', () => {
    const first = rebase(set(draftOf(sheet(...START)), 0, '2', '2'), sheet('项目,1,2,3', '甲,1,8,', '乙,4,5,6'));
    const draft = rebase(first, sheet('项目,1,2,3', '甲,1,8,', '乙,4,5,0'));
    expect(draft.conflicts).toMatchObject([{ column: '2', mine: '2', theirs: '8', bothAdded: true }]);
    const chosen = ['mine', 'theirs', 'both'].map((choice) => linesOf(settle(draft, draft.conflicts[0]!, choice))[1]);
    expect(chosen).toEqual(['甲,1,2', '甲,1,8', '甲,1,2,8']);
  });

  test('that deletes a row which I edited, or edits one that I deleted, is asked about', () => {
    const start = draftOf(sheet(...START));
    const draft = rebase(withoutRow(set(start, 0, '2', '2'), keyOf(start, 1)), sheet('项目,1,2,3', '乙,4,5,7'));
    expect(draft.conflicts.map(({ kind }) => kind)).toEqual(['theyDeleted', 'iDeleted']);
    const chosen = (choice) =>
      linesOf(draft.conflicts.reduce((each, conflict) => settle(each, conflict, choice), draft)).slice(1);
    expect([chosen('mine'), chosen('theirs')]).toEqual([['甲,1,2'], ['乙,4,5,7']]);
  });

  test('is my own, whose answer was lost, and my new row is not added twice', () => {
    const mine = set(withRow(draftOf(sheet(...START))), 2, '项目', '丙');
    const merged = rebase(mine, sheet(...linesOf(toSave(mine))));
    expect([bodyOf(merged).length, isEdited(merged)]).toEqual([3, false]);
  });
});

test('what is typed while a save is under way is an edit of what was saved', () => {
  const sending = set(withRow(draftOf(sheet(...START))), 2, '项目', '丙');
  const sent = toSave(sending);
  const later = rebase(afterSaving(set(sending, 2, '1', '9'), sent), sheet(...linesOf(sent)));
  expect([linesOf(later).at(-1), later.conflicts, isEdited(later)]).toEqual([`丙,9,,,${keyOf(sending, 2)}`, [], true]);
});

describe('a paste', () => {
  const pasted = (draft, column, text) => linesOf(withBlock(draft, keyOf(draft, 0), column, pastedBlock(text)));

  test('that is too wide adds reading columns, and never reaches 作废', () => {
    const draft = draftOf(sheet('项目,作废,1,2,备注', '甲,,,,'));
    expect(pasted(draft, '项目', '乙\t1\t2\t3\t4\r\n丙\t5\r\n')).toEqual([
      '项目,作废,1,2,备注,3,4',
      '乙,,1,2,,3,4',
      '丙,,5',
    ]);
    expect(pasted(draftOf(sheet('条款,结果,作废', '5.1,,')), '结果', '符合\t多余')).toEqual([
      '条款,结果,作废',
      '5.1,符合,,多余',
    ]);
  });

  test('passes a label that stands after the readings in the file', () => {
    expect(pasted(withColumn(draftOf(sheet('项目,1', '甲,')), '日期'), '1', '1\t2')).toEqual([
      '项目,1,日期,2',
      '甲,1,,2',
    ]);
  });

  test('loses the quotation marks that a spreadsheet puts around a line break', () => {
    expect(pastedBlock('"两\r\n行"\r\n')).toEqual([['两\n行']]);
    expect(pastedBlock('1\t\t3\r\n"两\n行"\t5" 管\t\r\n')).toEqual([
      ['1', '', '3'],
      ['两\n行', '5" 管', ''],
    ]);
  });
});

test('a row that another has voided, or has added too, is asked about', () => {
  const start = sheet('项目,作废,1,2', '甲,,1,');
  const voided = rebase(set(draftOf(start), 0, '2', '2'), sheet('项目,作废,1,2', '甲,看错,1,'));
  expect(linesOf(settle(voided, voided.conflicts[0]!, 'mine'))).toEqual(['项目,作废,1,2', '甲,,1,2']);

  const added = set(set(withRow(draftOf(start)), 1, '项目', '乙'), 1, '1', '7');
  expect(rebase(added, sheet('项目,作废,1,2', '甲,,1,', '乙,,8,9')).conflicts).toEqual([]);
  const twice = rebase(added, sheet('项目,作废,1,2', '甲,,1,', '乙,,7,9'));
  expect(linesOf(settle(twice, twice.conflicts[0]!, 'theirs')).slice(2)).toEqual(['乙,,7,9']);
});
