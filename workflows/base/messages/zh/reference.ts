// The manual's reference is in Chinese alone, and no page or command needs these words, so they stand outside the catalogue.
// `npm run manual` writes them into docs/reference/.

export const TABLE_HEADS = {
  columns: ['表', '文件名', '必有的列', '可选的列'],
  events: ['事件', '内容', '须签发', '共用时的岗位', '何时可以记入'],
  sections: ['标题', '必有的列', '可选的列', '所属阶段', '含义'],
  functions: ['函数', '结果'],
  commands: ['命令', '用途', '选项'],
};

export const REFERENCE_WORDS = {
  yes: '是',
  choices: (column: string, choices: readonly string[]): string => `${column}（${choices.join('/')}）`,
  otherName: (event: string, other: string): string => `${event}（${other}）`,
  suffices: (column: string): string => `；或只有${column}`,
};

export const NOTE_MEANINGS = {
  number: '编号',
  holder: '新的名称、地址或型号',
  item: '变更的项目',
  ground: '事由',
  reason: '原因',
};

const IN_TURN = '轮到该阶段。它或某个涵盖机型未完成时，可以再记入';
const CERTIFIED = '证书有效或已过期';

/** Neighbours with the same words share a row of the table. */
export const EVENT_MEANINGS = {
  申请: '大纲已实施，且没有被代替',
  补正: '材料审查通过之前',
  不予受理: '材料审查通过之前。鉴定就此结束',
  材料审查: IN_TURN,
  样机确定: IN_TURN,
  一致性检查: IN_TURN,
  创新性评价: IN_TURN,
  安全性检查: IN_TURN,
  性能试验: IN_TURN,
  适用性评价: IN_TURN,
  可靠性评价: IN_TURN,
  启用备用样机: '有备用样机，且没有阶段不符合。回到一致性检查，已通过的创新性评价保留',
  综合判定: '各阶段都符合，或有一个不符合',
  终止: '综合判定之前',
  审核: '综合判定之后',
  批准: '审核之后',
  退回: '综合判定之后',
  出具报告: '综合判定之后；须审批的，批准之后',
  更正报告: '出具报告之后；须审批的，再次批准之后',
  送达报告: '出具报告之后',
  申请复验: '送达后 15 个工作日内，只限一次；复验的档案不能再申请',
  公布: '出具报告之后，且结论为通过',
  发证: '公布之后',
  换证: '证书有效',
  变更确认: '该项变更须确认',
  监督检查: '证书有效',
  整改: '监督检查有不符合项',
  注册: '有效期最后 6 个月内',
  撤销: CERTIFIED,
  注销: CERTIFIED,
  恢复: '证书已撤销或注销',
};

/** The table follows this order, which is a reader's and not the one in which an outline is read. */
export const SECTION_MEANINGS = {
  机型: '由申请表填写的机型，名称可以用作条件',
  机型划分: '由设计值算出的类别，名称可以用作条件',
  产品规格表:
    '设计值。类型是文字、整数、数值、范围、尺寸或列表。“必有”的不能填 `/`；“含型号”的须含申请的型号；“多选”的可以填几个可选值',
  部件: '规格项目不是 `/` 或 0，或有“含有”里的词，即有该部件。恰好是所列的机型有它；有它时，适用条款不能填“不适用”',
  补充材料: '《办法》之外的材料。性质是必交、照片或选交；“可用材料”可以代替；“涵盖机型”填“是”的，每个涵盖机型也要交',
  申请条件: '受理的门槛，达不到算未完成',
  样机确定: '台数、获取方式、生产期限和最小的抽样基数',
  仪器准确度: '如长度、`0～5 m`、`1 mm`',
  一致性检查: '限制范围是“一致”或允许偏差。检查方法以“核对”开头，要用仪器的以“测量”开头',
  创新性评价: '方式是材料评审或专家组评价，通过比例如 `≥2/3` 或“全部”',
  安全条款: '每条或每个字母项一行',
  安全尺寸: '条款里的尺寸。可填“/”一列写“是”，或如 `6.1 不适用时`',
  试验条件: '要求是每个读数的限值、“记录”或“选填”；有“计算”时是它的限值。不满足则试验无效',
  给定值: '不用测的一个值，如农艺要求',
  测量项目: '公式用到的读数',
  调查对象: '用户调查的最小规模',
  调查问题: '选项是词，或 `好=5、较好=4` 这样的分数。“合称”是几个问题的总名',
  中间量: '有名称的一步计算',
  指标: '要求是限值、“报告”（不判定）或“不适用”。“取值”限定外部报告的数值；“样机”写“合并”则各台合算',
  否决项: '条件成立即不符合。读数逐台看，故障和回答合起来看',
  提示: '条件成立即提醒',
  不合格分类: '本阶段每类允许几项不符合',
  采信: '哪些阶段可以采信哪类单位的报告',
  歧义名称: '外部报告不能用的名称',
  涵盖机型: '要求是“与主机型相同”“不大于主机型”“不小于主机型”“主机型的 70%～100%”，或两者都须满足的限值',
  涵盖加试: '涵盖机型须自己达到的指标。有“不同项”的，只在该项与主机型不同时加试',
  产品变更: '变化范围是“不允许变化”或允许偏差。超出而在加试范围内的，加试合格可以确认',
  计数单位: '大纲自己的单位',
  查表: '供 `lookup` 和 `interpolate` 用',
  解释: '随依据它的结果显示。“涉及”是名称、条款、“全部指标”或“证书”；另一种算法写 `名称 = 公式`，也会算出',
  勘误: '原文的印刷错误',
  算例: '指标或中间量的例子',
};

const BY_GROUP = ['x', '逐组计算，每组得一个数'] as const;
const ROUNDED = ['x', '向下、向上取整'] as const;
const OF_NUMBER = ['x', '对数和指数，参数须是纯数'] as const;
const OF_ANGLE = ['x', '三角函数，参数如 `30°`'] as const;

/** Each function has its parameters and its result. Neighbours with the same words share a row of the table. */
export const FUNCTION_MEANINGS = {
  sum: ['x', '和'],
  mean: ['x', '平均值'],
  median: ['x', '中位数'],
  min: ['x, …', '最小值'],
  max: ['x, …', '最大值'],
  sd: ['x', '标准差，除以 n − 1'],
  sdp: ['x', '标准差，除以 n'],
  cv: ['x', '变异系数，即 `sd` 除以平均值'],
  count: ['x', '个数，或成立的个数'],
  share: ['条件', '成立的比例'],
  percentile: ['x, 95', '百分位数，与 PERCENTILE.INC 相同'],
  first: ['x', '第一个'],
  last: ['x', '最后一个'],
  diff: ['x', '每个数减去同组的前一个'],
  slope: ['y, x', '最小二乘直线的斜率'],
  groupSums: BY_GROUP,
  groupMeans: BY_GROUP,
  groupMins: BY_GROUP,
  groupMaxes: BY_GROUP,
  groupSds: BY_GROUP,
  groupCvs: BY_GROUP,
  groupCounts: BY_GROUP,
  groupShares: BY_GROUP,
  groupDbMeans: BY_GROUP,
  ownGroupMean: ['x', '每个数所在组的平均值'],
  inGroup: ['x, "小麦"', '某一组的数'],
  groupBy: ['x, 文字', '重新分组'],
  where: ['x, 条件', '满足条件的数'],
  pair: ['x, y', '确认与 y 成对之后的 x'],
  if: ['条件, a, b', '成立取 a，否则取 b'],
  any: ['条件', '是否有一个成立'],
  all: ['条件', '是否全部成立'],
  between: ['x, 下限, 上限', '是否在范围内，含两端'],
  oneOf: ['x, "甲", "乙"', '是否为其中之一'],
  has: ['spec(x)', '设计值是否不是 `/`、“无”或 0'],
  abs: ['x', '绝对值'],
  sqrt: ['x', '平方根'],
  floor: ROUNDED,
  ceil: ROUNDED,
  round: ['x, 间隔', '修约'],
  log10: OF_NUMBER,
  ln: OF_NUMBER,
  exp: OF_NUMBER,
  sin: OF_ANGLE,
  cos: OF_ANGLE,
  tan: OF_ANGLE,
  atan: ['x', '反正切，得到角度'],
  dbMean: ['x', '声级的能量平均'],
  dbSum: ['x', '声级的能量和'],
  dbCorrect: ['声级, 背景', '扣除背景噪声。相差不足 3 dB 时没有结果'],
  mtbf: ['时间, 故障数', '平均故障间隔时间。没有故障时，只知道不小于该时间'],
  lookup: ['表名, x', '第一个相符的行'],
  interpolate: ['表名, x', '在两行之间线性插值，不外推'],
} as const;
