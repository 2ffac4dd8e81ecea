import { hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { errorAt, type SourceFile, tableOfFile } from '../tables/index.ts';
import { readTables } from '../tables/read.ts';
import { type Filing, FILING_ITEMS, readFiling } from './filing.ts';
import type { StationRules } from './registers.ts';
import { readForm } from './form.ts';
import { ItemNames } from './item-names.ts';
import { type RowReader, rowsOf } from './row.ts';
import { isPattern } from './number-pattern.ts';

export interface StationDetails {
  name: string;
  /** The site's address, ending in `/`; null when not given. */
  url: string | null;
  /** `certified` is 获证产品, the default. `all` is 全部, the auditors' edition. */
  scope: 'certified' | 'all';
  /** The data is fictional. */
  sample: boolean;
  /** The numbers under which the site is filed (备案), which a site in mainland China must show. */
  filing?: Filing;
  /** A report prints these. Each is left out when it is not given. */
  address?: string;
  telephone?: string;
  accreditation?: string;
}

export const PRINTED_ITEMS = { address: '地址', telephone: '电话', accreditation: '资质认定证书编号' } as const;
export const PATTERN_ITEMS = { report: '报告编号格式', certificate: '证书编号格式' } as const;

const NAMES = [
  '机构名称',
  '网址',
  '公开范围',
  '示例数据',
  '审批起始日',
  ...Object.values({ ...PRINTED_ITEMS, ...PATTERN_ITEMS }),
];
const ITEMS = new ItemNames([...NAMES.map((name) => [name]), ...FILING_ITEMS], (names) => names);

function readUrl(row: RowReader | undefined): string | null {
  if (!row || row.blank('内容')) return null;
  const text = row.raw('内容').normalize('NFKC');
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : null;
  if (!url || url.username || url.search || url.hash) return row.error('内容', say('dossier.badUrl', { text }));
  return url.origin + url.pathname.replace(/\/*$/, '/');
}

/** Whatever is missing or unreadable, the scope stays the narrow one. */
export async function readStation(
  files: readonly SourceFile[],
): Promise<{ station: StationDetails; rules: StationRules; problems: Problem[] }> {
  const { tables, problems } = await readTables(files.filter(({ name }) => tableOfFile(name) === 'station'));
  const form = readForm(rowsOf(tables.station, problems), ITEMS);
  const station: StationDetails = {
    name: form.get('机构名称')?.text('内容') ?? '',
    url: readUrl(form.get('网址')),
    scope: form.get('公开范围')?.choice('内容', ['获证产品', '全部']) === '全部' ? 'all' : 'certified',
    sample: form.get('示例数据')?.yesNo('内容', ['是', '否']) === '是',
  };
  const filing = readFiling(form);
  if (filing) station.filing = filing;
  const textOf = (item: string): string =>
    (form.get(item)?.blank('内容') === false && form.get(item)?.text('内容')) || '';
  for (const [key, item] of Object.entries(PRINTED_ITEMS))
    if (textOf(item)) Object.assign(station, { [key]: textOf(item) });
  const patterns = Object.entries(PATTERN_ITEMS).flatMap(([kind, item]) => {
    const text = textOf(item);
    if (text && !isPattern(text))
      form.get(item)?.warn('内容', say('office.badPattern', { text, example: 'JB{年}-{序号:3}' }));
    return isPattern(text) ? [[kind, text]] : [];
  });
  const rules = { reviewFrom: form.get('审批起始日')?.day('内容') ?? null, patterns: Object.fromEntries(patterns) };
  if (!station.name && !hasErrors(problems)) {
    const line = form.get('机构名称')?.row.line ?? 1;
    problems.push(errorAt({ file: tables.station?.file ?? 'station.csv' }, line, say('dossier.noStation')));
  }
  return { station, rules, problems };
}
