import { expect, test } from 'vitest';
import { UnsavedTable, pastedBlock } from '../../workflows/apps/desk/client/unsaved.ts';
import type { SheetView } from '../../workflows/apps/desk/views.ts';

function sheet(...lines: string[]) {
  const rows = lines.map((text, index) => ({ line: index + 1, cells: text.split(',') }));
  return { rows, header: 0, keys: rows[0]!.cells } as SheetView;
}

const linesOf = ({ kept }: UnsavedTable) => kept.map(({ cells }) => cells.join());

function edited() {
  const draft = new UnsavedTable(sheet('项目,1', '甲,1', '乙,2', '丙,3'));
  draft.set(draft.rows[1]!, 1, '10');
  draft.insertAfter(draft.rows[2]).cells = ['', '20'];
  draft.rows.pop();
  return draft;
}

test('edits are carried onto a table that has changed elsewhere', () => {
  const { draft, lost } = edited().carryTo(sheet('项目,1', '丁,4', '甲,1', '乙,2', '丙,3'));
  expect(linesOf(draft)).toEqual(['项目,1', '丁,4', '甲,10', '乙,2', ',20']);
  expect(lost).toEqual([]);
});

test.each([[['项目,1', '甲,5', '乙,6', '丙,7']], [['项目,2', '甲,1', '乙,2', '丙,3']]])(
  "an edit never undoes another person's, and is listed instead: %j",
  (lines) => {
    const { draft, lost } = edited().carryTo(sheet(...lines));
    expect(linesOf(draft)).toEqual(lines);
    expect(lost.map(({ cells }) => cells.join())).toEqual(['甲,10', ',20', '丙,3']);
  },
);

test("a spreadsheet's block is cut into cells", () => {
  expect(pastedBlock('1\t\t3\r\n"两\n行"\t5" 管\t\r\n')).toEqual([
    ['1', '', '3'],
    ['两\n行', '5" 管', ''],
  ]);
});
