import { byText } from '../../base/text/group.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { readingsOf } from '../../station/search/pinyin.ts';
import { bySource, byYear, sourceList } from './lists.ts';
import type { PageOutput, RegisterContext } from './output.ts';
import { type ComparePage, type HomePage, outlineName, pageAt } from './pages.ts';

/** The two pages that search. They offer only the outlines, years and provinces that have a certificate. */
export function homeOutputs(
  records: readonly CertificateRecord[],
  { library, listsWithheld, dossiersWithheld }: RegisterContext,
): PageOutput[] {
  const byOutline = Map.groupBy(records, ({ outline }) => outline.id);
  const outlines = library.outlines.filter(({ info }) => byOutline.has(info.id)).map(({ info }) => outlineName(info));
  return [
    pageAt<HomePage>('', {
      listsWithheld,
      dossiersWithheld,
      count: records.length,
      outlines: outlines.map((outline) => ({ ...outline, count: byOutline.get(outline.id)?.length ?? 0 })),
      years: byYear(records).map(([year, its]) => ({ year, count: its.length })),
      sources: bySource(records).map(([name, its]) => ({ name, path: sourceList(name), count: its.length })),
      provinces: [...new Set(records.map(({ province }) => province ?? ''))].filter(Boolean).sort(byText(readingsOf)),
    }),
    pageAt<ComparePage>('compare/', { outlines }),
  ];
}
