import type { Provenance, RowDecision } from '../../workflows/judge/results/index.ts';
import type { PromptKind } from '../../workflows/station/review/prompt.ts';
import { label, type Label } from './label.ts';

export const summary = {
  passed: label('鉴定通过', 'The appraisal passed'),
  failed: label('鉴定不通过', 'The appraisal failed'),
  terminated: label('鉴定已终止，没有结论', 'The appraisal was terminated with no verdict'),
  unfinished: label('鉴定进行中，尚无结论', 'The appraisal is in progress and has no verdict'),
  endedOn: (day: string, by: string): Label => label(`${day}，经办人：${by}`, `${day}, logged by ${by}`),
  now: label('当前环节：', 'Now at: '),
  certificate: label('证书', 'Certificate'),
  noCertificate: label('尚未发证。', 'No certificate has been issued yet.'),
  report: label('下载鉴定报告（PDF）', 'Download the report (PDF)'),
  draftReport: label('下载报告草稿（PDF）', 'Download the draft report (PDF)'),
  records: label('原始记录', 'The records'),
  failing: label('不符合的项目', 'What failed'),
  missing: label('缺少的证据或无效的试验', 'What is missing or not valid'),
  more: (count: number): Label => label(`另有 ${count} 项，见下文。`, `${count} more are listed below.`),
  cautions: label('请注意', 'Take note'),
  contents: label('本页内容', 'On this page'),
  id: label('项目编号', 'Dossier'),
  producer: label('生产者', 'Producer'),
  factory: label('生产厂', 'Factory'),
  variant: label('机型', 'Variant and class'),
  outline: label('鉴定大纲', 'Outline'),
  reportNumber: label('报告编号', 'Report'),
  retestOf: label('复验的原项目', 'Re-test of'),
  retestedBy: label('复验项目', 'Re-tested in'),
  retestAsked: label('申请复验', 'Re-test requested'),
  backup: label('启用备用样机', 'Backup sample taken'),
  repeated: label('重做过的环节', 'Done more than once'),
  accepted: label('采信报告', 'Accepted reports'),
  corrected: (day: string, revision: number): Label =>
    label(
      `报告已于 ${day} 更正，现为第 ${revision} 版`,
      `The report was corrected on ${day}, and is now revision ${revision}`,
    ),
  earlierOutline: label(
    '报告出具后，大纲文件有过修改。本页仍按出具时的大纲判定。',
    "The outline's file has been edited since the report was issued. This page still judges by the text of that time.",
  ),
  basis: {
    issued: label(
      '本页显示的是出具报告时留存的结论和指标。现在的程序对同样的记录会作出不同的判定，已出具的结论不因此改变。',
      "This page shows the verdict and indicators kept with the issued report. Today's program would judge the same records otherwise, which does not change what was issued.",
    ),
    broken: label(
      '本项目的记录在出具报告后被改动或无法读取，暂不显示。本页只列出已出具的结论、文件和证书现状。',
      "This dossier's records have been edited since the report was issued, or cannot be read, so they are not shown. This page gives only what was issued, and the certificate's status.",
    ),
  },
};

export const process = {
  title: label('鉴定过程', 'The process'),
  path: label('经过的状态（粗线）：', 'The path taken, in bold: '),
  rules: label('状态图的全部规则', 'Every rule of the statecharts'),
  superseded: label('已被取代', 'Superseded'),
  deadlines: label('法定期限', 'Legal deadlines'),
  task: label('事项', 'What'),
  term: label('期限', 'Term'),
  due: label('截止日', 'Due'),
  done: label('完成日', 'Done'),
  status: label('情况', 'Status'),
  days: (days: number, from: string): Label =>
    label(`${from} 后 ${days} 个工作日`, `${days} working days after ${from}`),
  estimated: label('估算：该年的节假日尚不知道', "An estimate: that year's holidays are not known"),
};

export const findings = {
  title: label('各阶段结果', 'Results by stage'),
  item: label('项目与条款', 'Item and clause'),
  required: label('要求', 'Required'),
  found: label('实际', 'Found'),
  outcome: label('判定', 'Outcome'),
  others: (count: number): Label => label(`其他检查项目（${count} 项）`, `Other checks (${count})`),
  all: (count: number): Label => label(`检查项目（${count} 项）`, `The checks (${count})`),
  reported: label('仅记录', 'Not judged'),
  source: (report: string): Label => label(`采信自 ${report}`, `Accepted from ${report}`),
  firstOf: (listed: number, count: number): Label =>
    label(
      `共 ${count} 个，这里只列前 ${listed} 个；全部见原始记录。`,
      `These are the first ${listed} of ${count}. The records have them all.`,
    ),
  interpretation: (id: string): Label => label(`解释 ${id}`, `Interpretation ${id}`),
  working: label('计算过程与读数', 'Working and readings'),
  noValue: label('无法得出', 'No value'),
  covered: label('涵盖机型', 'Covered models'),
  coveredNote: label(
    '涵盖机型只做一致性检查。未通过的不列入证书，也不影响主机型的结论。',
    "A covered model has only the consistency check. One that does not pass is left off the certificate, and the main model's verdict stands.",
  ),
  superseded: label('被取代的试验与检查', 'Superseded tests and checks'),
  supersededNote: label(
    '以下结果已被重做或备用样机的结果取代。它们留档备查，不计入结论。',
    "A repeat, or the backup sample's result, replaced each of these. They stay on record and do not count.",
  ),
  samples: label('样机', 'Samples'),
  serial: label('出厂编号', 'Serial number'),
  model: label('型号', 'Model'),
  use: label('用途', 'Use'),
  madeOn: label('生产日期', 'Made on'),
  obtained: label('获取方式', 'Obtained'),
  inUse: label('读数以此为准', 'Its readings count'),
};

export const counting = {
  title: label('哪些记录计入', 'Which rows count'),
  note: label(
    '同一项目的各行一并计入，不论日期。作废的行留档备查，不参与判定。以下按日期列出有作废行或跨多日的表。',
    'All rows of an item count together, whatever their dates. A void row stays on record and is not judged. These tables have void rows, or work of several days.',
  ),
  decision: label('是否计入', 'Counts?'),
  status: {
    counted: label('计入', 'Counted'),
    void: label('作废', 'Void'),
    unused: label('未使用', 'Not used'),
    waiting: label('尚未判定', 'Not judged yet'),
  } satisfies Record<RowDecision['status'], Label>,
  everyRow: label('本表各行：', 'Every row: '),
  undated: label('未写日期', 'Undated'),
  rows: (count: number): Label => label(`${count} 行`, count === 1 ? '1 row' : `${count} rows`),
  line: (line: number): Label => label(`第 ${line} 行`, `Line ${line}`),
  reason: (words: string): Label => label(`所写理由：${words}`, `The reason given: ${words}`),
  reasonWithheld: label('所写理由不公开。', 'The reason given is withheld.'),
};

export const revisions = {
  title: label('已出具的文件', 'Issued documents'),
  file: label('文件', 'Document'),
  issuedBy: label('出具', 'Issued'),
  status: label('现状', 'Status'),
  keeping: label('留存', 'Kept'),
  latest: label('最新版', 'Latest'),
  superseded: label('已被取代', 'Superseded'),
  until: (day: string): Label => label(`有效期至 ${day}`, `Term ends ${day}`),
  issued: label('已签发，不再改变', 'Issued, and will not change'),
  notIssued: label('尚未签发，由现有记录生成', "Not issued yet: drawn from today's records"),
  changedIn: (revision: number): Label =>
    label(`报告第 ${revision} 版的更正内容`, `What revision ${revision} of the report changed`),
  revision: (revision: number): Label => label(`第 ${revision} 版`, `Revision ${revision}`),
  what: label('内容', 'What'),
  verdict: label('鉴定结论', 'Verdict'),
  result: label('结果', 'Result'),
  photographs: label('照片', 'Photographs'),
  sameVerdict: label('鉴定结论没有变。', 'The verdict is the same.'),
  sameRecords: label('记录和结果都没有变。', 'The records and the results are the same.'),
  unknown: label(
    '上一版在更正前没有签发，它所依据的记录已无从比较。',
    'The revision before was not issued before the correction, so its records cannot be compared.',
  ),
};

export const plots = {
  points: (count: number, range: string, mean: string): Label =>
    label(`${count} 个数据，${range}，平均 ${mean}（虚线）。`, `${count} values, ${range}, mean ${mean} (dashed). `),
  band: (band: string, outside: number): Label =>
    outside > 0
      ? label(`色带为 ${band}，${outside} 个在其外（×）。`, `The band is ${band}, with ${outside} outside it (×).`)
      : label(`色带为 ${band}，全部在其内。`, `The band is ${band}, and all are inside it.`),
};

export const interpretations = {
  title: label('所依据的解释', 'Interpretations relied on'),
  unconfirmed: label(
    '大纲在以下各处有缺漏或歧义。这些解释均未经大纲发布机构确认。',
    'The outline is silent or unclear on these points. No issuing body has confirmed any of these interpretations.',
  ),
  figure: label('指标', 'Figure'),
  working: label('另一种理解的计算过程', "The other reading's working"),
  alternative: label('另一种理解：', 'The other reading: '),
  adopted: label('采用的理解', 'As adopted'),
  otherwise: label('另一种理解', 'On the other reading'),
  differs: label('按另一种理解，鉴定结论会不同。', 'On the other reading, the verdict would differ.'),
  same: label('按另一种理解，鉴定结论不变。', 'The other reading would not change the verdict.'),
};

export const life = {
  title: label('证书的变化', "The certificate's life"),
  since: (address: string, day: string): Label => label(`${address} · ${day} 起`, `${address} · since ${day}`),
  formerModel: label('原型号', 'Former model name'),
  term: label('有效期', 'Term'),
  registrable: label('可注册期间', 'May be registered'),
  holder: label('持证者', 'Holder'),
  formerHolder: label('原持证者', 'Former holder'),
  ground: label('事由', 'Ground'),
  cited: (article: number, item: number | null): Label =>
    label(
      `《办法》第 ${article} 条${item ? `第 ${item} 项` : ''}`,
      `The Measures, article ${article}${item ? ` (${item})` : ''}`,
    ),
  noGround: label('记录中未写明依据哪一项', 'The log names no item of the article'),
  unlisted: label('产品规格表以外的项目', 'An item outside the specification'),
  renewed: (day: string): Label => label(`有效期延至 ${day}`, `Valid until ${day}`),
  changes: label('产品变更', 'Product changes'),
  item: label('项目', 'Item'),
  change: label('获证值 → 变更后', 'Certified → changed'),
  allowed: label('大纲允许', 'Allowed'),
  outcome: label('处理', 'Outcome'),
  forced: label('因法规要求', 'Forced by law'),
  confirmed: (day: string): Label => label(`已于 ${day} 确认`, `Confirmed on ${day}`),
  notRevoked: label(
    '有变更须重新鉴定。这不会自动撤销证书：撤销以流程记录为准。',
    'A change needs a new appraisal. That alone does not revoke the certificate: only a logged revocation does.',
  ),
};

export const origin = {
  title: label('记录来源', 'Provenance'),
  repository: {
    none: label(
      '这些记录不在 git 仓库中，没有修改历史可查。',
      'These records are outside git, so they have no history.',
    ),
    unreadable: label(
      '生成本站时未能读取这些记录的修改历史，因此这里不列出提交。',
      'The history of these records could not be read when this site was built, so no commits are listed.',
    ),
    shallow: label(
      '本站由浅克隆（shallow clone）生成，更早的提交可能没有列出。',
      'This site was built from a shallow clone, so earlier commits may be missing.',
    ),
    full: label('以下是改动过本项目的全部提交。', 'These are all the commits that touched this dossier.'),
  } satisfies Record<Provenance['repository'], Label>,
  uncommitted: label(
    '记录有未提交的修改，本页和报告无法从任何提交复现。',
    'The records have uncommitted edits, so no commit reproduces this page or the report.',
  ),
  neverCommitted: label(
    '这些记录全部未提交，本页和报告无法从任何提交复现。',
    'These records are all uncommitted, so no commit reproduces this page or the report.',
  ),
  issuedIn: label('出具报告', 'Issued the report'),
  changedIn: label('改动了证据', 'Changed the evidence'),
  hashes: label('摘要与文件哈希（SHA-256）', 'Digests and file hashes (SHA-256)'),
  reportDigest: label('报告的记录摘要', "The report's record digest"),
  certificateDigest: label('证书的记录摘要', "The certificate's record digest"),
  outlineDigest: label('大纲文件', "The outline's file"),
  verify: label('核验手中的 PDF', 'Verify a PDF that you hold'),
};

export const records = {
  title: label('原始记录', 'The records'),
  note: {
    all: label(
      '行号和列标与原文件一致。个人信息不予公开，规定以外的列不显示。',
      "Line numbers and column letters are the file's own. Personal data is withheld, and columns outside the format are left out.",
    ),
    certified: label(
      '行号和列标与原文件一致。个人信息和自由填写的文字（说明、描述、作废理由等）不予公开，规定以外的列不显示。',
      "Line numbers and column letters are the file's own. Personal data and free text (remarks, descriptions, reasons) are withheld, and columns outside the format are left out.",
    ),
  },
  totalsOnly: label(
    '本表每行是一个人，所以只公布各列的合计，不公布各行及其顺序。',
    'Each row of this table is one person, so only the totals of each column are public.',
  ),
  people: (count: number): Label => label(`（${count} 人）`, count === 1 ? ' (1 person)' : ` (${count} people)`),
  moreRows: (count: number): Label => label(`另有 ${count} 行`, `${count} more rows`),
  turned: label(
    '原表的读数是竖排的。这里每行是原表的一列，行首是其第一个读数的位置。',
    'The readings run down in the file. Each row here is one of its columns, and starts with the address of its first reading.',
  ),
  none: label('本项目的记录暂时无法显示。', "This dossier's records cannot be shown at present."),
  tables: label('记录表', 'Tables'),
  line: label('行', 'Line'),
  withheld: label('不公开', 'withheld'),
  empty: label('只有表头，没有记录。', 'The table has a header and no rows.'),
};

export const machines = {
  eitherFirst: label('先后不限', 'In either order'),
  title: label('鉴定流程的状态图', 'The statecharts of an appraisal'),
  note: label(
    '流程记录的每一行是一个事件。状态机按顺序尝试下表的规则，采用第一条条件成立的；没有一条成立，该行就是错误。图和表都直接由状态机生成。',
    'Each row of a log is an event. A machine tries its rules in order and takes the first whose guard holds; if none does, the row is an error. The charts and tables are made from the machines themselves.',
  ),
  review: label('报告的审核与批准', 'Review and approval of a report'),
  report: label('报告', 'The report'),
  certificate: label('证书', 'The certificate'),
  chart: label('状态图。各状态的规则另列成表。', 'The statechart. A table for each state gives its rules.'),
  anyState: label('作出结论前的任何状态', 'Any state before the verdict'),
  stays: label('不变', 'Stays'),
  event: label('事件', 'Event'),
  guard: label('条件', 'Guard'),
  to: label('转到', 'Goes to'),
};

export const overview = {
  prompts: label('值得再看一眼', 'Worth a second look'),
  note: label(
    '这些只是给审计人员的提示，不改变任何结论。',
    'These are prompts for a person. They never change a verdict.',
  ),
  seriesElsewhere: label(
    '与其他项目雷同的读数见审计总览。',
    'Readings shared with other dossiers are in the audit overview.',
  ),
  byState: label('按状态', 'By state'),
  none: label('还没有鉴定项目。', 'There are no appraisals yet.'),
  all: (count: number): Label => label(`查看全部 ${count} 个项目`, `See all ${count} dossiers`),
  pages: label('分页', 'Pages'),
  page: (page: number, pages: number): Label => label(`第 ${page} 页，共 ${pages} 页`, `Page ${page} of ${pages}`),
  previous: label('上一页', 'Previous'),
  next: label('下一页', 'Next'),
};

export const promptNames: Record<PromptKind, Label> = {
  'certified-failure': label('不通过却仍持证', 'Fails, yet certified'),
  'changed-evidence': label('报告后改动证据', 'Evidence changed'),
  'judged-otherwise': label('现在会判得不同', 'Judged otherwise today'),
  'same-series': label('读数雷同', 'Same readings'),
  'same-person': label('试验与审批同一人', 'Tester approved'),
  reappraisal: label('变更须重新鉴定', 'Needs reappraisal'),
  alternative: label('结论取决于解释', 'Rests on a reading'),
  'close-pass': label('接近限值', 'Close to a limit'),
  deadline: label('超过期限', 'Missed deadline'),
  warning: label('记录警告', 'Warning'),
};

export const promptMeanings: Record<PromptKind, Label> = {
  'certified-failure': label(
    '更正后的报告不通过，证书却没有撤销。',
    'The corrected report fails, and the certificate has not been revoked.',
  ),
  'changed-evidence': label('报告出具后，其依据的记录被改动。', 'Its records changed after the report was issued.'),
  'judged-otherwise': label(
    '已出具的结论不变，但按现在的大纲或程序，结果会不同。',
    "The issued verdict stands, but today's outline or program would give another result.",
  ),
  'same-series': label(
    '一组不会碰巧相同的读数见于多个项目。',
    'Readings too varied to agree by chance are in several dossiers.',
  ),
  'same-person': label('做试验的人又作判定、出报告或发证。', 'A tester also gave the verdict, report or certificate.'),
  reappraisal: label('产品变更超出大纲允许的范围。', 'A product change goes beyond what the outline allows.'),
  alternative: label('对大纲采用另一种理解，结论会不同。', "The outline's other reading gives another verdict."),
  'close-pass': label('结果符合要求，但余量很小。', 'A result passed with little to spare.'),
  deadline: label('鉴定机构未在法定期限内办结。', 'The station missed a legal deadline.'),
  warning: label('记录可以判定，但有可疑之处。', 'The records can be judged, but something in them looks odd.'),
};
