import type { TracedAppraisal } from '../../findings/trail.ts';
import type { DossierContext, Output, RegisterContext } from '../output.ts';
import { certificateOutputs } from './lookup/certificate.ts';
import { entryOf, isCertified, newestFirst, type PublicEntry } from './lookup/entry.ts';
import { exportRows, type ExportRows, registerCsv, registerJson } from './lookup/exports.ts';
import { feed } from './lookup/feed.ts';
import { homeOutputs } from './lookup/home.ts';
import { listOutputs } from './lookup/lists.ts';
import { outlineOutputs } from './lookup/outlines.ts';
import { sitemaps } from './lookup/sitemap.ts';

export type { PublicEntry };

export interface ExportedEntry extends PublicEntry {
  rows: ExportRows;
}

/** One dossier's outputs, and what the register-wide ones need of it. It has neither before its first certificate. */
export function publicDossier(
  appraisal: TracedAppraisal,
  context: DossierContext,
): { entry: ExportedEntry | null; outputs: Output[] } {
  if (!isCertified(appraisal)) return { entry: null, outputs: [] };
  const entry = entryOf(appraisal);
  return {
    entry: { ...entry, rows: exportRows(entry, context) },
    outputs: certificateOutputs(appraisal, entry, context),
  };
}

export function* publicRegisterOutputs(all: readonly ExportedEntry[], context: RegisterContext): Iterable<Output> {
  const entries = newestFirst(all);
  const pages = [
    ...homeOutputs(entries, context),
    ...outlineOutputs(entries, context),
    ...listOutputs(entries, context),
  ];
  yield* pages;
  yield { path: '404.html', props: {} };
  const rows = entries.map((entry) => entry.rows);
  yield { path: 'register.csv', content: registerCsv(rows) };
  yield { path: 'register.json', content: registerJson(rows, context.site) };
  yield { path: 'feed.xml', content: feed(entries, context.site) };
  yield* sitemaps(pages, entries, context.site);
}
