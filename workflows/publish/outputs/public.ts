import type { TracedAppraisal } from '../../appraisal/trail.ts';
import type { DossierContext, Output, RegisterContext } from '../output.ts';
import { certificateOutputs } from './lookup/certificate.ts';
import { entryOf, isCertified, newestFirst, type PublicEntry } from './lookup/entry.ts';
import { recordOf, registerCsv, registerJson } from './lookup/exports.ts';
import { feed } from './lookup/feed.ts';
import { homeOutputs } from './lookup/home.ts';
import { listOutputs } from './lookup/lists.ts';
import { outlineOutputs } from './lookup/outlines.ts';
import { sitemaps } from './lookup/sitemap.ts';

export type { PublicEntry };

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
  const pages = [
    ...homeOutputs(entries, context),
    ...outlineOutputs(entries, context),
    ...listOutputs(entries, context),
  ];
  yield* pages;
  yield { path: '404.html', props: {} };
  const records = entries.map((entry) => recordOf(entry, context));
  yield { path: 'register.csv', content: registerCsv(records, context.site) };
  yield { path: 'register.json', content: registerJson(records, context.site) };
  yield { path: 'feed.xml', content: feed(entries, context.site) };
  yield* sitemaps(pages, entries, context.site);
}
