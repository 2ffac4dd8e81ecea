import { label, type Label } from './label.ts';

export const outline = {
  index: label('鉴定大纲', 'Outlines'),
  about: label(
    '大纲规定一类农机怎样试验、怎样判定。每份证书都依据其中一份。',
    'An outline says how one kind of machine is tested and judged. Every certificate rests on one.',
  ),
  number: label('大纲编号', 'Number'),
  unnumbered: label('未编号', 'None'),
  issuer: label('发布机构', 'Issued by'),
  region: label('适用地区', 'Region'),
  effective: label('实施日期', 'In effect from'),
  comparison: label('数值比较', 'Comparison'),
  全数值比较法: label('全数值比较法', 'Unrounded values (GB/T 8170)'),
  修约值比较法: label('修约值比较法', 'Rounded values (GB/T 8170)'),
  replaces: label('代替', 'Replaces'),
  replaced: label('有新版', 'Has a later edition'),
  replacedBy: (day: string | null): Label =>
    day
      ? label(
          `自 ${day} 起的申请适用新版，已有证书不受影响：`,
          `Existing certificates stand. From ${day}, applications fall under: `,
        )
      : label('新的申请适用新版，已有证书不受影响：', 'Existing certificates stand. New applications fall under: '),
  all: (count: number): Label => label(`全部 ${count} 份证书`, `All certificates (${count})`),
  workbooks: label('空白记录表', 'Blank workbooks'),
  workbook: label('工作簿', 'Workbook'),
  fillIn: label('在工作台检查填好的记录', 'Check a filled one at the workbench'),
  contents: label('大纲内容', 'Contents'),
  inChinese: label(
    '以下为本站据以判定的规则，不是大纲的正式文本。',
    'These are the rules by which this station judges, in Chinese. They are not the issued text.',
  ),
};
