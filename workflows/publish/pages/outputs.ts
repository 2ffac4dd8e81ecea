import { byText } from '../../base/text/group.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { exportedRecord } from '../../station/certificates/register.ts';
import { searchable } from '../../station/certificates/searchable.ts';
import type { LedgerHead } from '../../station/issued/ledger/lines.ts';
import { buildIndex } from '../../station/search/build.ts';
import { registerCsv, registerJson } from './exports.ts';
import { feed } from './feed.ts';
import { homeOutputs } from './home.ts';
import { listOutputs } from './lists.ts';
import { outlineOutputs } from './outlines.ts';
import type { FileOutput, Output, RegisterContext } from './output.ts';
import { type AnnouncementsPage, type ListNotice, pageAt } from './pages.ts';
import { sitemaps } from './sitemap.ts';

function newestFirst(records: readonly CertificateRecord[]): CertificateRecord[] {
  return records.toSorted(byText(({ issuedOn, number }) => `${issuedOn} ${number}`)).reverse();
}

export function* publicRegisterOutputs(
  all: readonly CertificateRecord[],
  context: RegisterContext,
  ledger: LedgerHead | null,
): Iterable<Output> {
  const records = newestFirst(all);
  const { listsWithheld, dossiersWithheld } = context;
  const notice = { listsWithheld, dossiersWithheld };
  const pages = [
    ...homeOutputs(records, context),
    pageAt<ListNotice>('lookup/', notice),
    pageAt<AnnouncementsPage>('announcements/', { ...notice, ledger }),
    ...outlineOutputs(records, context),
    ...listOutputs(records, context),
  ];
  yield* pages;
  yield { path: '404.html', props: notice };
  const exported = records.map((record) => exportedRecord(record, context.site.station));
  yield { path: 'register.csv', content: registerCsv(exported, context.site) };
  yield { path: 'register.json', content: registerJson(exported, context.site, context) };
  yield { path: 'feed.xml', content: feed(records, context.site) };
  yield* sitemaps(pages, records, context.site);
}

/** The search index. It holds no date of a build, so the same records always give the same files. */
export function searchOutputs(records: readonly CertificateRecord[]): FileOutput[] {
  return Array.from(buildIndex(records.map(searchable)), ([path, content]) => ({ path, content }));
}
