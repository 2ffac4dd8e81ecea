import type { Row } from './measure.ts';
import type { Side } from './search.ts';

const MOST_BYTES = 300_000;
const ms = (value: number) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
const kB = (bytes: number) => `${(bytes / 1000).toFixed(0)} kB`;

export async function pdfRows(count: number): Promise<Row[]> {
  const { benchDocuments } = await import('./documents.ts');
  return (await benchDocuments({ count })).map(({ what, peer, ours, theirs, ratio, target, note }) => ({
    what,
    beside: peer,
    ours: ms(ours),
    theirs: ms(theirs),
    result: `${ratio.toFixed(1)}× as fast`,
    target: `≥ ${target}×`,
    met: ratio >= target,
    note: `${peer}: ${note}.`,
  }));
}

function queryTable(ours: Side, pagefind: Side): string {
  const cells = ({ bytes, ms: time, found, expected, others }: Side['queries'][number]) =>
    `${kB(bytes)} | ${ms(time)} | ${found} of ${expected}${others > 0 ? `, and ${others} false` : ''}`;
  return [
    '| Query | Fetched | Time | Matches | Pagefind: fetched | Time | Matches |\n|---|---|---|---|---|---|---|',
    ...ours.queries.map(
      (query, index) => `| \`${query.query}\` | ${cells(query)} | ${cells(pagefind.queries[index]!)} |`,
    ),
  ].join('\n');
}

/** Each target is held against the worst query, not the usual one. */
export async function searchRows(count: number, dir: string): Promise<Row[]> {
  const { benchSearch } = await import('./search.ts');
  const { ours, pagefind } = await benchSearch({ count, dir });
  const mostBytes = ({ queries }: Side) => Math.max(...queries.map(({ bytes }) => bytes));
  const meanMs = ({ queries }: Side) => queries.reduce((sum, query) => sum + query.ms, 0) / queries.length;
  const complete = ({ queries }: Side) => queries.filter(({ found, expected }) => found === expected).length;
  const total = ours.queries.length;
  const noSlower = ours.queries.filter((query, index) => query.ms <= pagefind.queries[index]!.ms).length;
  const beside = `Pagefind, ${pagefind.records} certificates`;
  return [
    {
      what: `Search, ${ours.records} certificates: most fetched by a first query`,
      beside,
      ours: kB(mostBytes(ours)),
      theirs: kB(mostBytes(pagefind)),
      result: kB(mostBytes(ours)),
      target: `< ${kB(MOST_BYTES)}`,
      met: mostBytes(ours) < MOST_BYTES,
    },
    {
      what: 'Its mean time',
      beside,
      ours: ms(meanMs(ours)),
      theirs: ms(meanMs(pagefind)),
      result: `no slower on ${noSlower} of ${total} queries`,
      target: 'on all',
      met: noSlower === total,
    },
    {
      what: 'Queries with every true match found',
      beside,
      ours: `${complete(ours)} of ${total}`,
      theirs: `${complete(pagefind)} of ${total}`,
      result: `${complete(ours)} of ${total}`,
      target: 'all',
      met: complete(ours) === total,
      note: queryTable(ours, pagefind),
    },
  ];
}
