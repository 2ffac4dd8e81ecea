import { stringify } from 'csv-stringify/sync';
import type { CertificateStatus } from '../../judge/results/certificate.ts';
import { published } from '../../judge/results/paths.ts';
import type { DesignValue } from '../../judge/results/trail.ts';
import type { Day } from '../../base/calendar/day.ts';
import { asText } from '../../station/lists/as-text.ts';
import type { CertificateEvent } from '../../station/lists/certificate.ts';
import { say } from '../../base/messages/message.ts';
import { render } from '../../base/messages/render.ts';
import type { FileOutput, RegisterContext, Site } from './output.ts';
import type { PublicEntry } from './entry.ts';
import type { Result } from './pages.ts';
import { certificateDataPath } from './paths.ts';

export interface RegisterRecord {
  number: string;
  status: CertificateStatus;
  product: string;
  model: string;
  coveredModels: string[];
  variant: string | null;
  producer: string;
  formerProducers: string[];
  address: string;
  province: string | null;
  kind: string;
  outline: { id: string; number: string | null; name: string; draft: boolean };
  report: string;
  appraisal: string;
  issuedOn: Day;
  validUntil: Day;
  ended: { date: Day; article: number; item: number | null; ground: string | null; words: string } | null;
  url: string;
  formerModels: string[];
  brand: string | null;
  category: string | null;
  factory: string | null;
  events: CertificateEvent[];
  /** The station that issued it. It is null when a list does not say. */
  issuer: string | null;
  /** The files under `lists/` that it is known from. A certificate with a dossier has none. */
  lists: string[];
  /** The day to which a listed certificate's status is known. It is null if the list gives none, and for a dossier's. */
  statusAsOf: Day | null;
}

interface Heading {
  station: string;
  asOf: Day;
  sample: boolean;
}

export interface CertificateData extends Heading, RegisterRecord {
  results: { item: string; clause: string; limit: string; result: string; acceptedFrom: string | null }[];
  specification: Omit<DesignValue, 'model'>[];
}

/** Absolute where the station gives its 网址, and otherwise from the site's root. */
export function addressOf(path: string, { station }: Site): string {
  return (station.url ?? '') + encodeURI(path);
}

function headingOf({ station, asOf }: Site): Heading {
  return { station: station.name, asOf, sample: station.sample };
}

export function recordOf(entry: PublicEntry, { site, library }: RegisterContext): RegisterRecord {
  const { number, status, model, variant, producer, formerProducers, address, kind, ended, listed } = entry;
  const { number: outlineNumber, name } = listed
    ? { number: listed.outlineNumber || null, name: listed.outlineName }
    : (library.find(entry.outline)?.info ?? { number: null, name: entry.outline });
  return {
    number,
    status,
    product: entry.name,
    model,
    coveredModels: entry.covered,
    variant,
    producer,
    formerProducers,
    address,
    province: entry.province || null,
    kind,
    outline: { id: entry.outline, number: outlineNumber, name, draft: entry.draft },
    report: entry.report,
    appraisal: entry.id,
    issuedOn: entry.issuedOn,
    validUntil: entry.validUntil,
    ended: ended && { ...ended, ground: ended.ground && render(ended.ground, 'zh') },
    url: listed?.url || addressOf(published.certificate(number), site),
    formerModels: entry.formerModels,
    brand: entry.brand || null,
    category: entry.category || null,
    factory: entry.factory || null,
    events: entry.events,
    issuer: listed ? listed.issuer || null : site.station.name,
    lists: listed?.lists ?? [],
    statusAsOf: listed?.statusAsOf || null,
  };
}

export function certificateJson(
  entry: PublicEntry,
  results: Result[],
  specification: DesignValue[],
  context: RegisterContext,
): FileOutput {
  const data: CertificateData = {
    ...headingOf(context.site),
    ...recordOf(entry, context),
    results: results.map(({ item, clause, requirement, observed, source }) => ({
      item: render(item, 'zh'),
      clause: render(clause, 'zh'),
      limit: render(requirement, 'zh'),
      result: render(observed ?? '', 'zh'),
      acceptedFrom: source?.issuer ?? null,
    })),
    specification: specification.map(({ item, unit, value }) => ({ item, unit, value })),
  };
  return { path: certificateDataPath(entry.number), content: JSON.stringify(data), dated: true };
}

const yesOrNo = (fact: boolean): string => (fact ? '是' : '否');

const COLUMNS: Record<string, (record: RegisterRecord, site: Site) => string> = {
  证书编号: ({ number }) => asText(number),
  状态: ({ status }) => render(say(`certificate.${status}`), 'zh'),
  产品名称: ({ product }) => asText(product),
  产品型号: ({ model }) => asText(model),
  涵盖型号: ({ coveredModels }) => asText(coveredModels.join('、')),
  生产者: ({ producer }) => asText(producer),
  曾用名: ({ formerProducers }) => asText(formerProducers.join('、')),
  注册地址: ({ address }) => asText(address),
  省份: ({ province }) => asText(province ?? ''),
  鉴定类型: ({ kind }) => asText(kind),
  大纲: ({ outline }) => asText(outline.name),
  大纲编号: ({ outline }) => asText(outline.number ?? ''),
  大纲草案: ({ outline }) => yesOrNo(outline.draft),
  报告编号: ({ report }) => asText(report),
  项目编号: ({ appraisal }) => asText(appraisal),
  发证日期: ({ issuedOn }) => issuedOn,
  有效期至: ({ validUntil }) => validUntil,
  撤销或注销日期: ({ ended }) => ended?.date ?? '',
  撤销或注销事由: ({ ended }) => asText(ended?.words || (ended?.ground ?? '')),
  网址: ({ url }) => asText(url),
  数据截至: (_, { asOf }) => asOf,
  示例数据: (_, { station }) => yesOrNo(station.sample),
  商标: ({ brand }) => asText(brand ?? ''),
  品目: ({ category }) => asText(category ?? ''),
  生产厂: ({ factory }) => asText(factory ?? ''),
  原型号: ({ formerModels }) => asText(formerModels.join('、')),
  发证机构: ({ issuer }) => asText(issuer ?? ''),
  状态截至: ({ lists, statusAsOf }, { asOf }) => (lists.length > 0 ? (statusAsOf ?? '') : asOf),
  依据: ({ ended }) => (ended?.item ? `第${ended.article}条第${ended.item}项` : ''),
  来源名单: ({ lists }) => asText(lists.join('、')),
};

/** Quoted, a cell is whole under any list separator. */
const CSV = { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ } as const;

/** One certificate a line, so that two days' files can be compared with `diff`. */
export function registerJson(records: readonly RegisterRecord[], site: Site, listsWithheld = false): string {
  const heading = { ...headingOf(site), ...(listsWithheld && { listsWithheld }) };
  const lines = records.map((record) => JSON.stringify(record));
  return `${JSON.stringify(heading).slice(0, -1)},"certificates":[\n${lines.join(',\n')}\n]}\n`;
}

/** Without the byte order mark, Chinese Excel reads UTF-8 as GBK. */
export function registerCsv(records: readonly RegisterRecord[], site: Site): string {
  const columns = Object.values(COLUMNS);
  const rows = records.map((record) => columns.map((cell) => cell(record, site)));
  return stringify([Object.keys(COLUMNS), ...rows], { ...CSV, bom: true });
}
