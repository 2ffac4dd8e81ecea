import { sha256 } from '../../base/disk/index.ts';
import { headOf, LEDGER, type Ledger, ledgerText, withdrawnPaths } from '../../station/issued/ledger/lines.ts';
import type { Output } from './output.ts';
import { type LedgerPage, pageAt } from './pages.ts';
import { pageFolder } from './paths.ts';

const LINES_A_PAGE = 200;
const LATEST_LINES = 20;

/** Makes the ledger's file, a page with its latest lines, and pages with all of them. A full page keeps its lines for good. */
export function* ledgerOutputs(ledger: Ledger | null): Iterable<Output> {
  const { lines: texts = [], facts = [] } = ledger ?? {};
  const withdrawn = withdrawnPaths(facts);
  const lines = facts.map((fact, index) => ({
    ...{ ...fact, record: undefined, line: index + 1 },
    ...{ digest: sha256(texts[index] ?? ''), isWithdrawn: withdrawn.has(fact.path) },
  }));
  const paging = { folder: 'ledger/all/', pages: Math.ceil(lines.length / LINES_A_PAGE) };
  if (ledger) yield { path: LEDGER, content: ledgerText(texts) };
  yield pageAt<LedgerPage>('ledger/', {
    ...paging,
    page: 0,
    head: ledger && headOf(ledger),
    lines: lines.slice(-LATEST_LINES).reverse(),
  });
  for (let page = 1; page <= paging.pages; page += 1) {
    const shown = lines.slice((page - 1) * LINES_A_PAGE, page * LINES_A_PAGE);
    yield pageAt<LedgerPage>(pageFolder(paging.folder, page), { ...paging, page, lines: shown });
  }
}
