import type { TracedAppraisal } from '../../appraisal/trail.ts';
import { buildIndex } from '../../search/build.ts';
import type { DossierContext, Output, RegisterContext } from '../output.ts';
import { certificateOutputs } from './lookup/certificate.ts';
import { entryOf, isCertified, newestFirst, type PublicEntry } from './lookup/entry.ts';
import { registerCsv, registerJson } from './lookup/exports.ts';
import { feed } from './lookup/feed.ts';
import { homeOutputs } from './lookup/home.ts';
import { listOutputs } from './lookup/lists.ts';
import { outlineOutputs } from './lookup/outlines.ts';
import { sitemaps } from './lookup/sitemap.ts';

export type { PublicEntry };

/** What the register-wide outputs need of one dossier; null when it has never had a certificate. */
export function publicEntry(appraisal: TracedAppraisal): PublicEntry | null {
  return isCertified(appraisal) ? entryOf(appraisal) : null;
}

export function publicDossierOutputs(appraisal: TracedAppraisal, context: DossierContext): Output[] {
  return isCertified(appraisal) ? certificateOutputs(appraisal, context) : [];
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
  yield { path: 'register.csv', content: registerCsv(entries, context) };
  yield { path: 'register.json', content: registerJson(entries, context) };
  yield { path: 'feed.xml', content: feed(entries, context.site) };
  yield* sitemaps(pages, entries, context.site);
  for (const [path, content] of buildIndex(entries, context.site.asOf)) yield { path, content };
}
