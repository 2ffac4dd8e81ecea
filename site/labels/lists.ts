import { label, type Label } from './label.ts';

export const lookup = {
  title: label('批量核对', 'Check many'),
  lead: label(
    '给出一批证书编号或产品型号，逐行查明购机当日是否有证。核对在本机完成，表格不会上传。',
    'Give a table of certificate numbers or models, and learn for each row whether it was certified on the day of purchase. It is checked on this device, and nothing is uploaded.',
  ),
  paste: label('从 Excel 或 WPS 复制，粘贴到这里', 'Copy from Excel or WPS, and paste here'),
  hint: label(
    '每行一台。表头可写：证书编号、产品型号、生产者、购机日期；前两项有一项即可，其余各列原样保留。',
    'One machine a row. Head the columns 证书编号, 产品型号, 生产者 and 购机日期. Either of the first two is enough, and other columns are kept as they are.',
  ),
  choose: label(
    '或选择、拖入文件（.xlsx、.xls、.et、.ods、.csv）',
    'Or choose or drop a file (.xlsx, .xls, .et, .ods, .csv)',
  ),
  check: label('核对', 'Check'),
  checking: (done: number, all: number): Label =>
    label(`正在核对：${done} / ${all} 行`, `Checking: ${done} of ${all} rows`),
  done: (rows: number, asOf: string): Label =>
    label(`已核对 ${rows} 行（截至 ${asOf}）`, `Rows checked: ${rows}. The register is as of ${asOf}.`),
  oneFile: label('一次只能核对一个文件。', 'Check one file at a time.'),
  atLine: (line: number): Label => label(`第 ${line} 行：`, `Line ${line}: `),
  all: label('全部', 'All'),
  given: label('所给内容', 'As given'),
  certificate: label('证书', 'Certificate'),
  more: (left: number): Label => label(`再显示一些（还有 ${left} 行）`, `Show more (${left} left)`),
  scope: label(
    '“本库未查到”不等于没有证书：本库只收录本站公布的证书。相近的型号一律不算。',
    '"Not in this register" does not mean uncertified: only the certificates published here are known. A near model never counts.',
  ),
  fileName: label('核对结果', 'results'),
};

export const columnWords = {
  title: label('各列读作什么', 'How the columns were read'),
  roles: {
    number: label('证书编号', 'Certificate number'),
    model: label('产品型号', 'Model'),
    name: label('产品名称', 'Product'),
    producer: label('生产者', 'Producer'),
    boughtOn: label('购机日期', 'Day of purchase'),
    unused: label('不读取', 'Not read'),
  },
  unknown: label('（未认出）', '(not understood)'),
  byContent: label('（按内容判断）', '(by what it holds)'),
  seems: ({ zh, en }: Label): Label => label(`内容像${zh}，请指明。`, `It looks like: ${en}. Please choose.`),
  others: (count: number): Label => label(`另有 ${count} 列没有读取`, `Other columns, not read: ${count}`),
};

export const announcements = {
  title: label('公告', 'Announcements'),
  lead: label(
    '一段时间内颁发、换发、注册、撤销和注销的证书（《农业机械试验鉴定办法》第十九、二十五、二十六条）。',
    'The certificates granted, reissued, registered, revoked and cancelled in a span of days (articles 19, 25 and 26 of the Measures).',
  ),
  from: label('自', 'From'),
  to: label('至', 'To'),
  show: label('显示', 'Show'),
  badSpan: label(
    '请填写起止日期，如 2026-01-01，且第一天不晚于最后一天和证书库的日期。',
    "Give both days, as in 2026-01-01. The first may be no later than the last, or than the register's own day.",
  ),
  none: label('这段时间内没有需要公告的事项。', 'There is nothing to announce in this span.'),
  results: label('各产品的检测结果见其证书页面。', "Each product's test results are on its certificate's page."),
  number: label('证书编号', 'Number'),
  product: label('产品', 'Product'),
  producer: label('生产者', 'Producer'),
  date: label('日期', 'Date'),
  validUntil: label('有效期至', 'Valid until'),
  ground: label('依据', 'Ground'),
  covered: label('涵盖：', 'Covers: '),
  formerly: label('原：', 'Formerly: '),
  issuer: label('发证机构：', 'Issued by: '),
  fileName: label('公告', 'announcement'),
};

export const listPages = {
  dossiersWithheld: label(
    '本站有项目的记录正在更正，它的证书暂时查不到。查不到的证书请向本站核实。',
    'The records of a dossier are being corrected, and its certificate is missing for now. Ask the station about one that you cannot find.',
  ),
  withheld: label(
    '本站有名单正在更正。其中的证书暂时查不到，其中的撤销、注销和注册也暂未显示；要紧的事请向发证机构核实。',
    'A list on this site is being corrected. Its certificates, endings and renewals are missing for now, so ask the issuer if much depends on the answer.',
  ),
  needsScript: label(
    '这个页面需要 JavaScript。也可以从页尾下载全部证书的表格。',
    'This page needs JavaScript. The whole register can be downloaded as a table from the foot of the page.',
  ),
  loading: label('正在载入证书库……', 'Loading the register…'),
  failed: label(
    '未能完成。请检查网络后再试；如果浏览器太旧，请换用较新的浏览器。',
    'It could not be done. Check the connection and try again, or use a newer browser if this one is very old.',
  ),
  workbook: label('下载工作簿', 'Download a workbook'),
  csv: label('下载 CSV', 'Download CSV'),
};
