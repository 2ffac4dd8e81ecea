import { label, type Label } from './label.ts';

/** The words of the parts that the desk, the field page, the workbench and the outline editor share. */
export const ui = {
  ok: label('确定', 'OK'),
  cancel: label('取消', 'Cancel'),
  close: label('关闭', 'Close'),
  choose: label('请选择', 'Choose'),
  loading: label('正在读取…', 'Loading…'),
  error: label('错误', 'Error'),
  warning: label('提醒', 'Warning'),
  line: (line: number): Label => label(`第 ${line} 行`, `Line ${line}`),
  showMore: (count: number): Label => label(`显示更多（还有 ${count} 条）`, `Show more (${count} to go)`),
  notKept: label(
    '浏览器没能留存草稿。请尽快保存，关闭页面会丢掉没有保存的内容。',
    'The browser could not keep your draft. Save soon: closing the page loses what is not saved.',
  ),
};

export const grid = {
  legend: label(
    '不知道的留空，不适用的填 / 。可以从 WPS 整块粘贴，Ctrl+Z 撤销。',
    'Leave the unknown empty, and put / for what does not apply.',
  ),
  row: label('行', 'Row'),
  noHeader: label('（没有表头）', '(no header)'),
  cell: (row: number, header: string): Label => label(`第 ${row} 行 ${header}`, `Row ${row}, ${header}`),
  actions: (row: number): Label => label(`第 ${row} 行的操作`, `Actions for row ${row}`),
  showAll: (count: number): Label => label(`显示其余 ${count} 行`, `Show the other ${count} rows`),
  insert: label('在下方插入一行', 'Insert a row below'),
  remove: label('删除这一行', 'Delete this row'),
  askRemove: label(
    '做过的试验和检查不应删除，请用“作废”。确定删除这一行吗？',
    'Work that was done should be voided, not deleted. Delete this row?',
  ),
  void: label('作废…', 'Void…'),
  voidTitle: (row: number): Label => label(`作废第 ${row} 行`, `Void row ${row}`),
  voidReason: label('作废的原因', 'Why is it void?'),
  voidHint: label(
    '这一行和原因都留在档案里，但不再参与判定。',
    'The row and the reason stay on record, and it no longer counts.',
  ),
  clash: (header: string, mine: string, theirs: string): Label =>
    label(
      `“${header}”列：你填的是“${mine || '（空）'}”，别处刚保存的是“${theirs || '（空）'}”。`,
      `Column ${header}: you have “${mine}”, and “${theirs}” has just been saved elsewhere.`,
    ),
  theyDeleted: label(
    '这一行（或它接续的上一行）刚在别处被删除，而你在这里有修改。',
    'This row, or the one that it continues, was deleted elsewhere while you edited it.',
  ),
  iDeleted: label(
    '你删除了这一行，而它刚在别处被修改。',
    'You deleted this row, and it has just been edited elsewhere.',
  ),
  theyVoided: label('这一行刚在别处被作废，而你在这里有修改。', 'This row was voided elsewhere while you edited it.'),
  theyAdded: label(
    '别处刚加了一行，看起来和这一行是同一条记录。',
    'A row that looks like this one has just been added elsewhere.',
  ),
  choices: {
    theyVoided: { theirs: label('仍然作废', 'Leave it void'), mine: label('取消作废', 'Count it again') },
    theyAdded: { mine: label('两行都要', 'Keep both rows'), theirs: label('删除我这一行', 'Delete mine') },
    cell: {
      mine: label('用我的', 'Use mine'),
      theirs: label('用别处的', 'Use theirs'),
      both: label('两个读数都要', 'Keep both readings'),
    },
    theyDeleted: { mine: label('保留这一行', 'Keep the row'), theirs: label('删除这一行', 'Delete the row') },
    iDeleted: { mine: label('仍然删除', 'Delete it still'), theirs: label('保留这一行', 'Keep the row') },
  },
};
