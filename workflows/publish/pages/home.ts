import { readingsOf } from '../../station/search/pinyin.ts';
import type { PageOutput, RegisterContext } from './output.ts';
import { byText, type PublicEntry } from './entry.ts';
import { bySource, byYear, sourceList } from './lists.ts';
import { outlineName, pageAt, type ComparePage, type HomePage } from './pages.ts';

/** The two pages that search. They offer only the outlines, years and provinces that have a certificate. */
export function homeOutputs(
  entries: readonly PublicEntry[],
  { library, listsWithheld }: RegisterContext,
): PageOutput[] {
  const byOutline = Map.groupBy(entries, ({ outline }) => outline);
  const outlines = library.outlines.filter(({ info }) => byOutline.has(info.id)).map(({ info }) => outlineName(info));
  return [
    pageAt<HomePage>('', {
      listsWithheld,
      count: entries.length,
      outlines: outlines.map((outline) => ({ ...outline, count: byOutline.get(outline.id)?.length ?? 0 })),
      years: byYear(entries).map(([year, its]) => ({ year, count: its.length })),
      sources: bySource(entries).map(([name, its]) => ({ name, path: sourceList(name), count: its.length })),
      provinces: [...new Set(entries.map(({ province }) => province))].filter(Boolean).sort(byText(readingsOf)),
    }),
    pageAt<ComparePage>('compare/', { outlines }),
  ];
}
