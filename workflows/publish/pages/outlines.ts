import { blankWorkbookPath } from '../../entry/forms/paths.ts';
import { published } from '../../judge/results/index.ts';
import { outlineHtml } from '../../records/outline/html.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { hitOf } from '../../station/certificates/searchable.ts';
import type { PageOutput, RegisterContext } from './output.ts';
import { outlineName, type OutlinePage, type OutlinesPage, pageAt } from './pages.ts';

const LATEST = 3;

export function outlineOutputs(records: readonly CertificateRecord[], { library }: RegisterContext): PageOutput[] {
  const byOutline = Map.groupBy(records, ({ outline }) => outline.id);
  const pages = library.outlines.map((outline): OutlinePage => {
    const { info, variants } = outline;
    const successor = library.successor(outline)?.info;
    const certificates = byOutline.get(info.id) ?? [];
    return {
      info,
      html: outlineHtml(outline),
      workbooks: (variants.length > 0 ? variants : [null]).map((variant) => ({
        variant,
        path: blankWorkbookPath(info.id, variant),
      })),
      replaces: info.replaces.map((name) => {
        const earlier = library.find(name);
        return earlier ? outlineName(earlier.info) : name;
      }),
      successor: successor ? { ...outlineName(successor), effective: successor.effective } : null,
      count: certificates.length,
      latest: certificates.slice(0, LATEST).map(hitOf),
    };
  });
  const outlines = pages.map(({ info, count, successor }) => ({ ...info, count, successor }));
  return [
    pageAt<OutlinesPage>('outlines/', { outlines }),
    ...pages.map((page) => pageAt(published.outline(page.info.id), page)),
  ];
}
