import { label, type Label } from './label.ts';

export const layout = {
  service: label('农业机械试验鉴定证书查询', 'Register of farm machinery appraisal certificates'),
  skip: label('跳到正文', 'Skip to the content'),
  menu: label('主导航', 'Main'),
  trail: label('当前位置', 'Breadcrumb'),
  search: label('查询', 'Search'),
  producers: label('生产者', 'Producers'),
  outlines: label('鉴定大纲', 'Outlines'),
  overview: label('审计总览', 'Audit overview'),
  verify: label('核验文件', 'Verify a PDF'),
  workbench: label('工作台', 'Workbench'),
  sample: label('示例数据', 'Sample data'),
  sampleNote: label('企业、产品和证书均为虚构，不具效力。', 'Every firm, product and certificate here is fictional.'),

  draft: label('大纲草案', 'Draft outline'),
  draftNote: label(
    '本页内容依据的大纲是征求意见稿，尚未正式发布。',
    'This page rests on an outline that is a draft for comment, and has not been issued.',
  ),
  csv: label('全部证书（CSV）', 'The register as CSV'),
  json: label('全部证书（JSON）', 'The register as JSON'),
  feed: label('发证与撤销订阅（Atom）', 'Feed of issues and revocations'),
  auditors: label('审计版：含未获证的项目', "Auditors' edition: includes dossiers with no certificate"),
  lastUpdate: label('查看数据截至日期', 'See the date of the records'),
  statusesAtUpdate: label(
    '所示为本站最近一次更新时的状态；过了“有效期至”即已过期。',
    'Statuses are as of the last update of this site. Past its last day, a certificate has expired.',
  ),
  statusAtUpdate: label(
    '这是本站最近一次更新时的状态；过了有效期即已过期。',
    'This is its status as of the last update of this site. Past its last day, it has expired.',
  ),
  laterUnknown: label(
    '本站最近一次更新之后如有注册延续，这里看不到。',
    'A renewal after the last update of this site would not show here.',
  ),
  asOf: (day: string): Label => label(`数据截至 ${day}`, `Records as of ${day}`),
};
