import { label, type Label } from './label.ts';

export const compare = {
  needsScript: label(
    '比较需要 JavaScript。每份证书的页面上都列有它的试验结果。',
    "Comparing needs JavaScript. Each certificate's own page has its test results.",
  ),
  caution: label(
    '各产品在不同的时间和条件下试验，数值上的细小差别不代表优劣。',
    'Products are tested on different days and fields, so a small difference does not rank them.',
  ),
  add: label('添加产品', 'Add a product'),
  addOne: label('加入比较', 'Add'),
  remove: label('移除', 'Remove'),
  specification: label('产品规格', 'Specification'),
  full: (most: number): Label =>
    label(
      `一次最多比较 ${most} 个产品。移除一个后可再添加。`,
      `Up to ${most} can be compared. Remove one to add another.`,
    ),
  empty: label('请从下面选择要比较的产品。', 'Choose products from the list below.'),
  noOthers: label('没有其他相符的产品。', 'No other product matches.'),
  narrow: (total: number): Label =>
    label(
      `共 ${total} 个产品，输入型号或企业名称可缩小范围。`,
      `There are ${total}. Type a model or producer to find others.`,
    ),
  notLoaded: (number: string): Label =>
    label(`证书 ${number} 未能加载。`, `Certificate ${number} could not be loaded.`),
  otherOutline: (number: string): Label =>
    label(
      `证书 ${number} 依据另一份大纲，无法一同比较。`,
      `Certificate ${number} rests on another outline, so it is left out.`,
    ),
};
