import type { Row } from './measure.ts';
import type { Side } from './search.ts';

const MOST_BYTES = 300_000;
const TIMES_TYPST = 5;
const ms = (value: number) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
const kB = (bytes: number) => `${(bytes / 1000).toFixed(0)} kB`;

export async function pdfRows(count: number): Promise<Row[]> {
  const { benchDocuments } = await import('./documents.ts');
  const { ours, typst, timed } = await benchDocuments({ count });
  const ratio = typst.ms / ours.ms;
  const size = ({ kB, pages }: typeof ours) => `${pages.toFixed(1)} pages, ${kB.toFixed(0)} kB`;
  return [
    {
      what: 'One full report PDF, warm',
      beside: 'Typst',
      ours: ms(ours.ms),
      theirs: ms(typst.ms),
      result: `${ratio.toFixed(1)}× as fast`,
      target: `≥ ${TIMES_TYPST}×`,
      met: ratio >= TIMES_TYPST,
      note: `The mean of ${timed} reports: ours ${size(ours)}; Typst's ${size(typst)}.`,
    },
  ];
}

function queryTable(ours: Side, pagefind: Side): string {
  const cells = ({ bytes, ms: time, isRight }: Side['queries'][number]) =>
    `${kB(bytes)} | ${ms(time)} | ${isRight ? 'yes' : 'no'}`;
  return [
    '| Query | Fetched | Time | Right first | Pagefind: fetched | Time | Right first |\n|---|---|---|---|---|---|---|',
    ...ours.queries.map(
      (query, index) => `| \`${query.query}\` | ${cells(query)} | ${cells(pagefind.queries[index]!)} |`,
    ),
  ].join('\n');
}

/** Each target is held against the worst query, not the usual one. */
export async function searchRows(count: number, dir: string): Promise<Row[]> {
  const { benchSearch } = await import('./search.ts');
  const { ours, pagefind, scores, mostBytes: mostOfForms } = await benchSearch(count, dir);
  const mostBytes = ({ queries }: Side) => Math.max(...queries.map(({ bytes }) => bytes));
  const meanMs = ({ queries }: Side) => queries.reduce((sum, query) => sum + query.ms, 0) / queries.length;
  const most = Math.max(mostBytes(ours), mostOfForms);
  const worst = Math.min(...scores.map(({ asked, missed }) => 1 - missed.length / asked));
  const asked = scores.reduce((sum, score) => sum + score.asked, 0);
  const overclaimed = scores.flatMap((score) => score.overclaimed);
  const faults = [...scores.flatMap((score) => score.missed), ...overclaimed];
  const total = ours.queries.length;
  const noSlower = ours.queries.filter((query, index) => query.ms <= pagefind.queries[index]!.ms).length;
  const beside = `Pagefind, ${pagefind.records} certificates`;
  return [
    {
      what: `Search, ${ours.records} certificates: most fetched by a first query`,
      beside,
      ours: kB(most),
      theirs: kB(mostBytes(pagefind)),
      result: kB(most),
      target: `< ${kB(MOST_BYTES)}`,
      met: most < MOST_BYTES,
    },
    {
      what: 'Its mean time',
      beside,
      ours: ms(meanMs(ours)),
      theirs: ms(meanMs(pagefind)),
      result: `no slower on ${noSlower} of ${total} queries`,
      target: 'on all',
      met: noSlower === total,
      note: queryTable(ours, pagefind),
    },
    {
      what: `The right record first, in the worst of ${scores.length} forms`,
      ...{ beside: '', theirs: '' },
      ours: `${(100 * worst).toFixed(1)} %`,
      result: `${overclaimed.length} false exact matches in ${asked} queries`,
      target: '≥ 99 %, and none',
      met: worst >= 0.99 && overclaimed.length === 0,
      note: faults.length > 0 ? `Answered wrongly: ${faults.join('; ')}` : undefined,
    },
  ];
}
