/**
 * The letters that come with the program. A line is a paragraph: the first is the title, one that starts with `>` stands at the
 * right, and one that starts with `|` is a table's row. Names in braces are the tags of any template.
 */
export const LETTERS = {
  受理通知书: [
    '受理通知书',
    '{生产者}：',
    '你单位于 {申请日期}申请对 {产品型号} {产品名称}进行{鉴定类别}。经审查，申请材料齐全，本站于 {受理日期}予以受理。',
    '|项目编号|鉴定依据',
    '|{项目编号}|{鉴定依据}',
    '请按大纲的要求准备样机，并与本站商定试验的时间和地点。',
  ],
  补正通知书: [
    '补正材料通知书',
    '{生产者}：',
    '你单位于 {申请日期}提交的 {产品型号} {产品名称}{鉴定类别}申请（项目编号 {项目编号}），经本站于 {补正日期}审查，须补正下列内容：',
    '{补正事项}',
    '|序号|材料|情况',
    '|{#缺少的材料}{序号}|{项目}|{说明}{/缺少的材料}',
    '补正之后，本站再行审查。',
  ],
  不予受理通知书: [
    '不予受理通知书',
    '{生产者}：',
    '你单位于 {申请日期}提交的 {产品型号} {产品名称}{鉴定类别}申请（项目编号 {项目编号}），本站于 {不予受理日期}决定不予受理。理由如下：',
    '{不予受理理由}',
  ],
  不符合项告知书: [
    '不符合项告知书',
    '{生产者}：',
    '本站依据{鉴定依据}，对你单位的 {产品型号} {产品名称}进行了{鉴定类别}（项目编号 {项目编号}）。下列项目不符合大纲要求：',
    '|条款|项目|要求|实际结果|说明',
    '|{#不符合项}{条款}|{项目}|{要求}|{结果}|{说明}{/不符合项}',
    '{#可申请复验}对鉴定结果有异议的，可在收到鉴定报告之日起 15 个工作日内申请复验一次。{/可申请复验}',
  ],
  监督检查结果通知书: [
    '监督检查结果通知书',
    '{持证单位}：',
    '本站于 {监督检查日期}对你单位的 {产品型号} {产品名称}（证书编号 {证书编号}）进行了监督检查，结论为{监督检查结论}。各项结果如下：',
    '|项目|要求|检查结果|判定',
    '|{#监督检查项目}{项目}|{要求}|{结果}|{判定}{/监督检查项目}',
    '{#待整改}尚待整改的不符合项：{待整改事项}。请予整改，并把整改情况书面报告本站。{/待整改}',
  ],
} as const;

/** Every letter ends with these lines. */
export const CLOSING = [
  '>{机构名称}（盖章）',
  '>{今天}',
  '{#机构地址}地址：{机构地址}　{/机构地址}{#机构电话}电话：{机构电话}{/机构电话}',
];

/** It stands in the header of every page. */
export const MARK = '{#示例数据}示例数据，纯属虚构{/示例数据}';

/** A letter tells of this, and is not written for a dossier that has none. */
export const LETTER_NEEDS: Record<keyof typeof LETTERS, string> = {
  受理通知书: '受理日期',
  补正通知书: '补正事项',
  不予受理通知书: '不予受理理由',
  不符合项告知书: '不符合项',
  监督检查结果通知书: '监督检查结论',
};

/** People also call the letters by these names. */
export const LETTER_NAMES: Record<string, keyof typeof LETTERS> = {
  受理: '受理通知书',
  补正: '补正通知书',
  不予受理: '不予受理通知书',
  不符合: '不符合项告知书',
  监督检查: '监督检查结果通知书',
  acceptance: '受理通知书',
  correction: '补正通知书',
  refusal: '不予受理通知书',
  findings: '不符合项告知书',
  supervision: '监督检查结果通知书',
};
