import { stringify } from 'csv-stringify/sync';
import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { citationOf } from '../../judge/machines/law.ts';
import { type CertificateRecord, knownTo } from '../../station/certificates/record.ts';
import { type ExportedRecord, exportedRecord, type Withheld } from '../../station/certificates/register.ts';
import { asText } from '../../station/lists/as-text.ts';
import type { FileOutput, RegisterContext, Site } from './output.ts';
import type { Result } from './pages.ts';
import { certificateDataPath } from './paths.ts';
import type { CertifiedValue } from './specification.ts';

interface Heading {
  station: string;
  asOf: Day;
  sample: boolean;
}

export interface CertificateData extends Heading, ExportedRecord {
  results: { item: string; clause: string; limit: string; result: string; acceptedFrom: string | null }[];
  specification: CertifiedValue[];
}

function headingOf({ station, asOf }: Site): Heading {
  return { station: station.name, asOf, sample: station.sample };
}

export function certificateJson(
  record: CertificateRecord,
  results: Result[],
  specification: CertifiedValue[],
  context: RegisterContext,
): FileOutput {
  const data: CertificateData = {
    ...headingOf(context.site),
    ...exportedRecord(record, context.site.station),
    results: results.map(({ item, clause, requirement, observed, source }) => ({
      item: render(item, 'zh'),
      clause: render(clause, 'zh'),
      limit: render(requirement, 'zh'),
      result: render(observed ?? '', 'zh'),
      acceptedFrom: source?.issuer ?? null,
    })),
    specification,
  };
  return { path: certificateDataPath(record.number), content: JSON.stringify(data), dated: true };
}

const yesOrNo = (fact: boolean): string => (fact ? '是' : '否');

const COLUMNS: Record<string, (record: ExportedRecord, site: Site) => string> = {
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
  撤销或注销事由: ({ ended }) => asText(ended?.ground ?? ''),
  网址: ({ url }) => asText(url),
  数据截至: (_, { asOf }) => asOf,
  示例数据: (_, { station }) => yesOrNo(station.sample),
  商标: ({ brand }) => asText(brand ?? ''),
  品目: ({ category }) => asText(category ?? ''),
  生产厂: ({ factory }) => asText(factory ?? ''),
  原型号: ({ formerModels }) => asText(formerModels.join('、')),
  发证机构: ({ issuer }) => asText(issuer ?? ''),
  状态截至: (record, site) => knownTo(record, site),
  依据: ({ ended }) => citationOf(ended),
  来源名单: ({ lists }) => asText(lists.join('、')),
};

/** Quoted, a cell is whole under any list separator. */
const CSV = { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ } as const;

/** One certificate a line, so that two days' files can be compared with `diff`. */
export function registerJson(records: readonly ExportedRecord[], site: Site, left: Withheld = {}): string {
  const { listsWithheld, dossiersWithheld, ledgerWithheld, withheld } = left;
  const heading = {
    ...headingOf(site),
    ...(listsWithheld && { listsWithheld }),
    dossiersWithheld,
    ledgerWithheld,
    withheld,
  };
  const lines = records.map((record) => JSON.stringify(record));
  return `${JSON.stringify(heading).slice(0, -1)},"certificates":[\n${lines.join(',\n')}\n]}\n`;
}

/** Without the byte order mark, Chinese Excel reads UTF-8 as GBK. */
export function registerCsv(records: readonly ExportedRecord[], site: Site): string {
  const columns = Object.values(COLUMNS);
  const rows = records.map((record) => columns.map((cell) => cell(record, site)));
  return stringify([Object.keys(COLUMNS), ...rows], { ...CSV, bom: true });
}
