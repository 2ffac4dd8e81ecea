import { label, type Label } from './label.ts';

export const editor = {
  title: label('编写大纲', 'Write an outline'),
  lead: label(
    '边写边看大纲的错误、空白表格和试算结果。内容只在您的浏览器里处理，不会上传。',
    'See the errors of an outline, its blank forms and a trial result as you type. Your browser does the work, and nothing is uploaded.',
  ),
  needsScript: label('本页需要启用 JavaScript。', 'This page needs JavaScript.'),
  open: label('打开大纲文件', 'Open an outline file'),
  openPublished: label('打开本站的大纲', 'Open one of this site’s outlines'),
  which: label('哪一份', 'Which one'),
  starter: label('载入范本', 'Load the starter'),
  save: label('保存大纲文件', 'Save the outline file'),
  replace: label('替换正在编写的内容？', 'Replace what you have written?'),
  source: label('大纲（Markdown）', 'The outline, in Markdown'),
  empty: label('请打开或粘贴一份大纲，或载入范本。', 'Open or paste an outline, or load the starter.'),
  sound: (name: string, examples: number): Label =>
    label(
      `${name}：没有错误，${examples} 个算例相符。`,
      `${name} has no errors. Worked examples that hold: ${examples}.`,
    ),
  mistakes: (count: number): Label => label(`大纲有 ${count} 处错误。`, `Errors in the outline: ${count}.`),
  forms: label('空白表格', 'Blank forms'),
  variant: label('机型', 'Variant'),
  workbook: label('下载空白工作簿', 'Download the blank workbook'),
  trial: label('试算', 'Trial'),
  trialNote: label(
    '填好上面的工作簿后选择它，或选择一个项目的 CSV 文件。此后每次改动大纲，结果都会重算。',
    "Fill in the workbook above and choose it, or choose a dossier's CSV files. The result then follows every change to the outline.",
  ),
  chooseTrial: label('选择试算的记录', 'Choose trial records'),
  otherOutline: (id: string): Label =>
    label(
      `这份记录用的不是正在编写的大纲。请把申请表的“大纲”填为 ${id}。`,
      `These records are not under the outline that you are writing. Put ${id} as 大纲 in the application.`,
    ),
};
