import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import * as pagefind from 'pagefind';
import { Library } from '../../workflows/outline/library.ts';
import { writeInto } from '../../workflows/publish/files.ts';
import type { PublicEntry } from '../../workflows/public-register/entry.ts';
import { homeOutputs } from '../../workflows/public-register/home.ts';
import { search } from '../../workflows/search/search.ts';
import { AS_OF, certificates, indexOf } from '../search/certificates.ts';
import { oracle } from '../search/oracle.ts';
import { launchBrowser } from '../support/browser.ts';
import { serveForTest, writeOutputs } from '../support/site.ts';

export interface Side {
  records: number;
  buildMs: number;
  /** `bytes` and `ms` run from an empty cache to the first 20 results, the page and its scripts included. */
  queries: { query: string; bytes: number; ms: number; found: number; expected: number; others: number }[];
}

interface Engine {
  dir: string;
  entries: PublicEntry[];
  buildMs: number;
  /** The numbers of all its results. `ids` are what its page left in `window.ids`. */
  answer(query: string, ids: string[]): Promise<string[]>;
}

const RUNS = 7;
const SITE = {
  station: { name: '示例站', url: null, scope: 'certified', sample: true },
  asOf: AS_OF,
  version: '0',
} as const;

const PAGEFIND_PAGE = `<!doctype html><html lang="zh"><meta charset="utf-8"><div id="summary"></div><script type="module">
  const pagefind = await import('./pagefind/pagefind.js');
  const { results } = await pagefind.search(new URLSearchParams(location.search).get('q'));
  const shown = await Promise.all(results.slice(0, 20).map((result) => result.data()));
  window.ids = results.map(({ id }) => id);
  summary.append(Object.assign(document.createElement('h2'), { textContent: shown.map(({ meta }) => meta.title) }));
</script>`;

function queriesFor({ number, model, name, producer }: PublicEntry): string[] {
  const fullWidth = model.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
  const common = ['农机', '有限公司', '2B', 'bozhongji', '河南 播种机', '河南播种机'];
  return [number, number.slice(-8), model, fullWidth, name, producer, ...common, 'Z202599000123'];
}

async function ours(entries: PublicEntry[], dir: string): Promise<Engine> {
  const start = performance.now();
  const index = indexOf(entries);
  for (const [path, content] of index.files) writeInto(dir, path, content);
  const buildMs = performance.now() - start;
  await writeOutputs(
    dir,
    homeOutputs(entries, { site: SITE, library: new Library([]) }),
    SITE,
    /pages\/(index|compare)/,
  );
  const answer = async (text: string) => {
    const { hits } = await search(await index.open(), { text, pageSize: entries.length }, AS_OF);
    return hits.map(({ number }) => number);
  };
  return { dir, entries, buildMs, answer };
}

/** It is given records until its time is up. */
async function peer(all: PublicEntry[], dir: string, seconds: number): Promise<Engine> {
  const start = performance.now();
  const { index } = await pagefind.createIndex();
  const entries = [];
  for (const entry of all) {
    if (performance.now() - start > seconds * 1000) break;
    const { number, report, model, covered, name, producer, formerProducers } = entry;
    const content = [number, report, model, ...covered, name, producer, ...formerProducers].join(' ');
    await index!.addCustomRecord({ url: number, content, language: 'zh', meta: { title: `${model} ${name}` } });
    entries.push(entry);
  }
  const { errors } = await index!.writeFiles({ outputPath: join(dir, 'pagefind') });
  await pagefind.close();
  if (errors.length > 0) throw new Error(errors.join('\n'));
  const buildMs = performance.now() - start;
  writeInto(dir, 'index.html', PAGEFIND_PAGE);
  const numberOf = (id: string): string => {
    const fragment = gunzipSync(readFileSync(join(dir, 'pagefind', 'fragment', `${id}.pf_fragment`))).toString();
    return JSON.parse(fragment.slice(fragment.indexOf('{'))).url;
  };
  return { dir, entries, buildMs, answer: async (_, ids) => ids.map(numberOf) };
}

async function firstQuery(browser: Browser, url: string) {
  const context = await browser.newContext();
  const sizes: Promise<number>[] = [];
  context.on('response', (response) => sizes.push(response.body().then(({ length }) => length)));
  await context.addInitScript(`window.answered = new Promise((resolve) => {
    const look = () => document.querySelector('#summary h2') && resolve(performance.now());
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  })`);
  const page = await context.newPage();
  await page.goto(url);
  const ms = await page.evaluate<number>('window.answered');
  if (await page.locator('#summary button').count()) throw new Error(`The search failed at ${url}`);
  const ids = await page.evaluate<string[]>('window.ids ?? []');
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  await context.close();
  return { ms, bytes, ids };
}

/** The engines take turns, so that a drift in the machine's speed falls on both alike. */
async function measure(browser: Browser, engines: Engine[], texts: string[]): Promise<Side[]> {
  const sites = await Promise.all(engines.map(({ dir }) => serveForTest(dir)));
  const truths = engines.map(({ entries }) => oracle(entries));
  const sides = engines.map(({ entries, buildMs }): Side => ({ records: entries.length, buildMs, queries: [] }));
  try {
    for (const query of texts) {
      const runs = engines.map((): Awaited<ReturnType<typeof firstQuery>>[] => []);
      for (let round = 0; round < RUNS; round++) {
        for (const [at, { url }] of sites.entries()) {
          runs[at]!.push(await firstQuery(browser, `${url}?q=${encodeURIComponent(query)}`));
        }
      }
      for (const [at, engine] of engines.entries()) {
        const { ms, bytes, ids } = runs[at]!.sort((a, b) => a.ms - b.ms)[RUNS >> 1]!;
        const expected = new Set(truths[at]!({ text: query }, AS_OF));
        const numbers = await engine.answer(query, ids);
        const found = numbers.filter((number) => expected.has(number)).length;
        sides[at]!.queries.push({ query, bytes, ms, found, expected: expected.size, others: numbers.length - found });
      }
    }
  } finally {
    for (const site of sites) await site.close();
  }
  return sides;
}

/** Our home page and a bare page of Pagefind's, over the same records. True matches are found by brute force. */
export async function benchSearch({
  count,
  dir,
  pagefindSeconds = 120,
}: {
  count: number;
  dir: string;
  pagefindSeconds?: number;
}) {
  const entries = certificates(count);
  const texts = queriesFor(entries[0]!);
  const engines = [await ours(entries, join(dir, 'ours')), await peer(entries, join(dir, 'pagefind'), pagefindSeconds)];
  const browser = await launchBrowser();
  try {
    const sides = await measure(browser, engines, texts);
    return { ours: sides[0]!, pagefind: sides[1]! };
  } finally {
    await browser.close();
  }
}
