import { label, type Label } from './label.ts';

function quoted(texts: string[], separator: string): string {
  return texts.map((text) => `“${text}”`).join(separator);
}

export const search = {
  title: label('查询鉴定证书', 'Is this machine certified?'),
  field: label('型号、证书编号、产品、商标或企业名称', 'Model, certificate number, product, brand or producer'),
  hint: label(
    '照铭牌输入即可。也可以只输入一部分、编号的末几位、拼音或首字母。',
    'Copy it from the nameplate. Part of a name, the end of a number, pinyin or its initials will do.',
  ),
  submit: label('查询', 'Search'),
  filters: label('筛选', 'Filters'),
  any: label('全部', 'Any'),
  needsScript: label(
    '查询需要 JavaScript。没有它，也可以按下面的生产者、大纲或年份找到每一份证书。',
    'Searching needs JavaScript. Without it, every certificate is in the lists by producer, outline and year below.',
  ),
  cannotRun: label('本页的功能在这个浏览器中无法运行', 'This page cannot run in this browser'),
  cannotRunHelp: label(
    '可能是浏览器太旧（需要 Chrome 80、iOS 13 或更新的版本），或者程序没有加载出来。可以刷新重试，也可以在列表中查找每一份证书：',
    'It may be older than Chrome 80 or iOS 13, or the program did not load. Reload, or find any certificate in the lists:',
  ),
  byOutline: label('按产品类别浏览', 'By kind of machine'),
  byYear: label('按发证年份浏览', 'By year of issue'),
  bySource: label('按来源名单浏览', 'By source list'),
  byProducer: label('按生产者浏览', 'By producer'),
  allProducers: label('全部获证生产者', 'All certified producers'),
  holds: (count: number): Label =>
    label(
      `本登记簿共有 ${count} 份证书。`,
      `This register holds ${count} ${count === 1 ? 'certificate' : 'certificates'}.`,
    ),
  searching: label('正在查询…', 'Searching…'),
  found: (count: number): Label =>
    label(`找到 ${count} 份证书`, count === 1 ? '1 certificate found' : `${count} certificates found`),
  pieced: label(
    '没有连续的匹配，已分成几个词查找，请核对。',
    'No name holds what you typed in one piece. These hold its parts, so check them.',
  ),
  twoReadings: (typed: string, model: string): Label =>
    label(
      `“${typed}”可能是一个型号，也可能是型号 ${model} 加上数量等其他内容，所以不算完全匹配。请照铭牌只输入型号。`,
      `“${typed}” may be one model, or the model ${model} beside a quantity or the like, so no match is exact. Type the model alone, as the nameplate has it.`,
    ),
  checkMaker: (models: string[]): Label =>
    label(
      `不止一家企业有${quoted(models, '')}这个型号，请核对生产者。证书只对它写明的生产者有效。`,
      `More than one firm has the model ${quoted(models, ', ')}, so check the producer. A certificate holds only for the producer that it names.`,
    ),
  none: label('没有这份证书', 'No such certificate'),
  noSuchModel: label('没有这个型号', 'No such model'),
  noneFor: (text: string, asOf: string | null): Label =>
    label(
      `${asOf ? `截至 ${asOf}，` : ''}本登记簿中没有与“${text}”相符的证书。`,
      `No certificate in this register matches “${text}”${asOf ? `, as of ${asOf}` : ''}.`,
    ),
  nearFound: (count: number): Label =>
    label(
      `下面 ${count} 份证书的型号只是相近，不能证明您查的型号已获证。`,
      `What follows (${count}) is only near it, and does not show that your model is certified.`,
    ),
  partly: label('只找到部分相符的证书', 'Only a partial match'),
  partlyFound: (count: number): Label =>
    label(
      `下面 ${count} 份证书只与您输入的一部分相符，请逐项核对。`,
      `What follows (${count}) matches only a part of what you typed, so check it.`,
    ),
  setAside: (texts: string[]): Label =>
    label(`已忽略未能匹配的词：${quoted(texts, '')}`, `Set aside, as nothing matched: ${quoted(texts, ', ')}`),
  exact: label('完全匹配', 'Exact match'),
  near: label('相近型号', 'Near model'),
  homophone: label('名称同音', 'Name sounds the same'),
  sameModel: label('仅型号相同', 'Same model only'),
  sameNumber: label('仅编号相同', 'Same number only'),
  foundAs: {
    covered: label('是本证书的涵盖型号', 'It is a model that this certificate covers'),
    former: label('是本证书的原型号', 'It is a former model of this certificate'),
  },
  recorded: label('证书上是', 'Certified:'),
  typed: label('您查的是', 'You typed:'),
  unmatched: (texts: string[]): Label =>
    label(`${quoted(texts, '')}与本证书对不上`, `This certificate does not bear out ${quoted(texts, ', ')}`),
  namesakes: (texts: string[]): Label =>
    label(
      `${quoted(texts, '')}是另一家企业的商标或名称，请核对生产者`,
      `${quoted(texts, ', ')} is another firm's brand or name, so check the producer`,
    ),
  noneHelp: label(
    '请对照铭牌检查输入。其他鉴定机构颁发的证书不在本登记簿中。',
    'Check it against the nameplate. Certificates from other stations are not in this register.',
  ),
  suggestions: label('您要查的是不是：', 'Did you mean:'),
  filteredOut: label('没有符合筛选条件的证书', 'No certificate passes these filters'),
  withoutFilters: (count: number): Label =>
    label(`清除筛选，查看 ${count} 份证书`, `Clear the filters to see ${count}`),
  hidden: (count: number): Label => label(`清除筛选（另有 ${count} 份）`, `Clear the filters (${count} more)`),
  tooShort: label('请至少输入两个字、字母或数字。', 'Type at least two characters, letters or digits.'),
  failed: label('查询未能完成', 'The search could not be completed'),
  failedHelp: label(
    '数据没有加载出来，所以还不知道结果。请检查网络后重试，或在列表中查找。',
    'The records did not load, so the answer is not known. Check your connection and try again, or use the lists.',
  ),
  retry: label('重试', 'Try again'),
};
