import type { TracedAppraisal } from '../../judge/results/trail.ts';
import type { DossierContext, FileOutput, Output, RegisterContext } from './output.ts';
import { buildIndex } from '../../station/search/build.ts';
import { certificateOutputs } from './certificate.ts';
import { entryOf, isCertified, newestFirst, type PublicEntry } from './entry.ts';
import { recordOf, registerCsv, registerJson } from './exports.ts';
import { feed } from './feed.ts';
import { homeOutputs } from './home.ts';
import { listOutputs } from './lists.ts';
import { outlineOutputs } from './outlines.ts';
import { pageAt, type ListNotice } from './pages.ts';
import { sitemaps } from './sitemap.ts';

/** One dossier's outputs, and what the register-wide ones need of it. It has neither before its first certificate. */
export function publicDossier(
  appraisal: TracedAppraisal,
  context: DossierContext,
): { entry: PublicEntry | null; outputs: Output[] } {
  if (!isCertified(appraisal)) return { entry: null, outputs: [] };
  const entry = entryOf(appraisal);
  return { entry, outputs: certificateOutputs(appraisal, entry, context) };
}

export function* publicRegisterOutputs(all: readonly PublicEntry[], context: RegisterContext): Iterable<Output> {
  const entries = newestFirst(all);
  const { listsWithheld } = context;
  const pages = [
    ...homeOutputs(entries, context),
    ...['lookup/', 'announcements/'].map((folder) => pageAt<ListNotice>(folder, { listsWithheld })),
    ...outlineOutputs(entries, context),
    ...listOutputs(entries, context),
  ];
  yield* pages;
  yield { path: '404.html', props: {} };
  const records = entries.map((entry) => recordOf(entry, context));
  yield { path: 'register.csv', content: registerCsv(records, context.site) };
  yield { path: 'register.json', content: registerJson(records, context.site, listsWithheld) };
  yield { path: 'feed.xml', content: feed(entries, context.site) };
  yield* sitemaps(pages, entries, context.site);
}

/** The search index. It holds no date of a build, so the same entries always give the same files. */
export function searchOutputs(entries: readonly PublicEntry[]): FileOutput[] {
  return Array.from(buildIndex(entries), ([path, content]) => ({ path, content }));
}
