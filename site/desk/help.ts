// The part of the manual that each screen links to. A test holds each of these to a heading.

import type { words } from '../labels/desk.ts';

const GUIDES = '/manual/guides/';

const OF_DOSSIER: Record<keyof typeof words.dossier.tabs, string> = {
  progress: 'engineer#记入流程',
  tables: 'engineer#填写记录表',
  photographs: 'engineer#添加照片',
  import: 'engineer#导入工作簿',
  review: 'reviewer#审核和批准',
  letters: 'engineer#打印文书',
  history: 'engineer#查看历史',
  manage: 'engineer#新建档案',
};

const OF_STATION: Record<keyof typeof words.stationTabs | 'accounts', string> = {
  details: 'administrator#填写本站信息',
  staff: 'administrator#登记人员',
  accounts: 'shared-desk#管理账号',
  equipment: 'administrator#登记仪器',
  outlines: 'outline-author#从发布的大纲到第一个结论',
  templates: 'administrator#制作模板',
  lists: 'administrator#添加名单',
  fonts: 'administrator#添加字体',
  calendars: 'administrator#添加节假日',
  signed: 'reviewer#签名和盖章',
  announcements: 'reviewer#出公告',
  draw: 'reviewer#监督检查',
  summary: 'administrator#年度汇总',
  ledger: 'administrator#取回已发布的内容',
  backup: 'administrator#备份和恢复',
};

const OF_SECTION = {
  list: 'engineer#查找档案',
  publish: 'reviewer#签发',
  history: 'engineer#查看历史',
  receive: 'field#并入档案',
  auditor: 'auditor#追溯一个数值',
  entrance: 'shared-desk#登录',
  trusting: 'shared-desk#信任办公台的证书',
};

export const HELP_LINKS = [OF_DOSSIER, OF_STATION, OF_SECTION].flatMap(Object.values).map((page) => GUIDES + page);

/** An address that names no screen shows the first of its kind, and so links to the first page. */
export function helpFor([section, second, third]: readonly string[]): string {
  const [pages, name] =
    section === 'dossier' ? [OF_DOSSIER, third] : section === 'station' ? [OF_STATION, second] : [OF_SECTION, section];
  const entries = Object.entries(pages);
  return GUIDES + (entries.find(([each]) => each === name) ?? entries[0])?.[1];
}
