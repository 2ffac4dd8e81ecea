import { label, type Label } from './label.ts';

export const workbench = {
  title: label('工作台', 'Workbench'),
  lead: label(
    '把填好的工作簿或一个项目的 CSV 文件放到这里，查看错误、缺项和判定结果。文件只在您的浏览器里处理，不会上传。',
    "Drop a filled workbook or a dossier's CSV files here to see its errors, what is missing and its verdict. Your browser does the work, and nothing is uploaded.",
  ),
  needsScript: label(
    '工作台需要启用 JavaScript。空白表格仍可下载。',
    'The workbench needs JavaScript. The blank forms do not.',
  ),
  drop: label(
    '把工作簿、CSV 文件或整个项目文件夹拖到这里',
    "Drop a workbook, CSV files or a dossier's whole folder here",
  ),
  chooseFiles: label('选择文件', 'Choose files'),
  chooseFolder: label('选择文件夹', 'Choose a folder'),
  loadExample: label('载入示例', 'Load an example'),
  id: label('项目编号', 'Dossier id'),
  asOf: label('判定日期', 'As of'),
  blanks: label('空白表格', 'Blank forms'),
  blanksNote: label(
    '按大纲和机型下载，用 Excel 或 WPS 填写。第一页是填写说明。',
    'Download the one for your outline and variant, and fill it in with Excel or WPS. Its first sheet says how.',
  ),
  blank: label('空白工作簿', 'Blank workbook'),
  outline: label('大纲', 'Outline'),
  filledExample: label('下载一份填好的示例工作簿（虚构数据）', 'Download a filled example (fictional)'),

  reading: label('正在读取……', 'Reading…'),
  printing: label(
    '正在生成报告草稿。第一次需要下载约 11 MB 的字体……',
    'Making the draft. The first time, 11 MB of fonts are fetched…',
  ),
  printed: label('报告草稿已下载。', 'The draft report has been downloaded.'),
  offline: label(
    '未能载入工作台所需的文件。请检查网络，刷新页面后再试。',
    'Part of the workbench did not load. Check the connection, reload the page and try again.',
  ),
  unreadable: (name: string): Label =>
    label(
      `无法读取 ${name}：它可能刚被改动或移走。请重新选择。`,
      `${name} cannot be read: it may have been changed or moved. Choose it again.`,
    ),
  noTables: label(
    '所选内容里没有工作簿（.xlsx、.xls、.et、.ods）或 .csv 表格。选择文件夹时，请选择直接存放表格的那一层。',
    'There is no workbook (.xlsx, .xls, .et, .ods) or .csv table in what you chose. A folder must be the one that holds the tables itself.',
  ),
  tooMany: (most: number): Label =>
    label(`文件超过 ${most} 个。一次请只选一个项目。`, `That is over ${most} files. Choose one dossier at a time.`),
  failed: (reason: string): Label => label(`工作台出错：${reason}`, `The workbench failed: ${reason}`),

  example: label(
    '这是示例：企业、人员和数据均为虚构。',
    'This is an example. Its firm, people and readings are fictional.',
  ),
  read: label('已读取', 'Read from'),
  product: label('产品', 'Product'),
  producer: label('生产者', 'Producer'),
  certificate: label('证书', 'Certificate'),
  covered: label('涵盖机型', 'Covered models'),
  hasErrors: (count: number): Label =>
    label(
      `有 ${count} 处错误，改正后才能判定`,
      `${count} ${count === 1 ? 'error' : 'errors'} to mend before it can be judged`,
    ),
  verdict: (word: Label): Label => label(`鉴定结论：${word.zh}`, `Verdict: ${word.en}`),
  state: (word: Label): Label => label(`当前状态：${word.zh}`, `State: ${word.en}`),
  next: (event: string): Label =>
    label(
      `下一步：完成后在“流程记录”里填写“${event}”的日期和经办人。尚未记入的阶段只按现有记录预判。`,
      `Next: when it is done, log ${event} in 流程记录. Stages not yet logged are only previewed from their records.`,
    ),
  laterEvents: (count: number): Label =>
    label(
      `“流程记录”里有 ${count} 行晚于判定日期，未计入。`,
      `Rows of 流程记录 after the as-of date are left out: ${count}.`,
    ),

  errors: label('错误', 'Errors'),
  warnings: label('提醒', 'Warnings'),
  more: (count: number): Label => label(`另有 ${count} 条未列出。`, `${count} more are not listed.`),
  line: (line: number): Label => label(`第 ${line} 行`, `line ${line}`),
  cell: (address: string): Label => label(`单元格 ${address}`, `cell ${address}`),
  column: (header: string): Label => label(`“${header}”列`, `column "${header}"`),
  empty: label('（空）', '(empty)'),
  stages: label('各阶段', 'Stages'),
  missing: label('还缺什么', 'What is missing'),
  failures: label('不符合项', 'What failed'),
  figures: label('指标', 'Figures'),
  count: (count: number): Label => label(`：${count} 项`, `: ${count}`),
  ahead: label('（预判）', ' (preview)'),
  stage: label('阶段', 'Stage'),
  date: label('日期', 'Date'),
  item: label('项目', 'Item'),
  clause: label('条款', 'Clause'),
  requirement: label('要求', 'Requirement'),
  observed: label('结果', 'Found'),
  outcome: label('判定', 'Outcome'),
  note: label('说明', 'Note'),

  report: label('下载报告草稿（PDF）', 'Download the draft report (PDF)'),
  reportName: (id: string): Label => label(`${id}-报告草稿.pdf`, `${id}-draft-report.pdf`),
  csv: label('下载待提交的 CSV 文件（zip）', 'Download the CSV files to commit (zip)'),
  downloadsNote: label(
    '草稿不是正式报告。CSV 文件提交到本机构的数据仓库后，才会生成正式的报告和证书；编号是否重复也在那时检查。',
    "A draft is not a report. The report and certificate are made once the CSV files are in the station's repository, where numbers used twice are also caught.",
  ),
  zipUnread: (name: string): Label =>
    label(
      `没有读取 ${name}。zip 文件请单独选择；要并入项目，请在办公台导入。`,
      `${name} was not read. Choose a zip by itself, or import it at the desk to merge it.`,
    ),
  badZip: (name: string): Label =>
    label(`${name} 已损坏或太大，无法打开。请重新导出。`, `${name} is damaged or too large. Export it again.`),
  absentFiles: (paths: string[]): Label =>
    label(
      `材料清单提到的这些文件没有一起放入，草稿和 zip 里都不会有：${paths.join('、')}。要带上它们，请选择整个项目文件夹。`,
      `These files of 材料清单 were not given, so neither download has them: ${paths.join(', ')}. Choose the dossier's whole folder to include them.`,
    ),
};
