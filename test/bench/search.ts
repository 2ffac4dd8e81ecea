import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import * as pagefind from 'pagefind';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { homeOutputs } from '../../workflows/publish/pages/home.ts';
import { Library } from '../../workflows/records/outline/library.ts';
import { MANIFEST_PATH } from '../../workflows/station/search/format.ts';
import { search } from '../../workflows/station/search/search.ts';
import { AS_OF, indexOf, type Fictional } from '../search/certificates.ts';
import { families, type Member } from '../search/families.ts';
import { FORMS, overview, type Question } from '../search/forms.ts';
import { scoreForms } from '../search/scores.ts';
import { launchBrowser } from '../support/browser.ts';
import { serveForTest, writeOutputs } from '../support/site.ts';

export interface Side {
  records: number;
  buildMs: number;
  /** `bytes` and `ms` run from an empty cache to the first 20 results, the page and its scripts included. */
  queries: { query: string; bytes: number; ms: number; isRight: boolean }[];
}

interface Engine {
  dir: string;
  entries: Fictional[];
  buildMs: number;
  /** The number of its first result. `ids` are what its page left in `window.ids`. */
  first(query: string, ids: string[]): Promise<string | undefined>;
}

const RUNS = 5;
const ASKED_A_FORM = 150;
const TIMED_FORMS = [
  ...['a number', 'a model', 'full width', 'X型 and the product', '现:X(原:Y)', '国四 apart', '某某牌'],
  ...['某某农机 for 某某农业机械有限公司', 'a firm and a product without a space', 'a row of a subsidy list'],
];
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

/** One question of each timed form, and the common words that match most of the register. */
function questionsFor(members: Member[]): Question[] {
  const holding = (text: string, ...parts: string[]): Question => ({
    text,
    fits: ({ entry }) => parts.every((part) => JSON.stringify(entry).includes(part)),
  });
  const register = overview(members);
  const firstOf = (form: string) =>
    members
      .values()
      .map((member) => FORMS[form]!(member, member, register))
      .find(Boolean)!;
  const common = [holding('有限公司', '公司'), holding('2B', '2B'), holding('bozhongji', '播种机')];
  return [...TIMED_FORMS.map(firstOf), ...common, holding('河南播种机', '河南', '播种机')];
}

async function ours(entries: Fictional[], dir: string): Promise<Engine & { index: ReturnType<typeof indexOf> }> {
  const start = performance.now();
  const index = indexOf(entries);
  for (const [path, content] of index.files) writeInto(dir, path, content);
  const buildMs = performance.now() - start;
  const records = entries.map(({ outline, province, year }) => ({
    outline: { id: outline },
    province,
    issuedOn: `${year}-01-01`,
    lists: [],
  }));
  await writeOutputs(
    dir,
    homeOutputs(records, { site: SITE, library: new Library([]) }),
    SITE,
    /pages\/(index|compare)/,
  );
  const first = async (text: string) => (await search(await index.open(), { text }, AS_OF)).hits[0]?.number;
  return { dir, entries, buildMs, first, index };
}

/** It is given records until its time is up. */
async function peer(all: Fictional[], dir: string, seconds: number): Promise<Engine> {
  const start = performance.now();
  const { index } = await pagefind.createIndex();
  const entries = [];
  for (const entry of all) {
    if (performance.now() - start > seconds * 1000) break;
    const { number, report, model, covered, formerModels, name, brand, producer, formerProducers } = entry;
    const content = [
      number,
      report,
      model,
      ...covered,
      ...formerModels,
      name,
      brand,
      producer,
      ...formerProducers,
    ].join(' ');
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
  return { dir, entries, buildMs, first: async (_, [id]) => id && numberOf(id) };
}

async function firstQuery(browser: Browser, url: string, answer = '#summary h2') {
  const context = await browser.newContext();
  const sizes: Promise<number>[] = [];
  context.on('response', (response) => sizes.push(response.body().then(({ length }) => length)));
  await context.addInitScript(`window.answered = new Promise((resolve) => {
    const look = () => document.querySelector('${answer}') && resolve(performance.now());
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  })`);
  const page = await context.newPage();
  await page.goto(url);
  const ms = await page.evaluate<number>('window.answered');
  await page.waitForLoadState('networkidle');
  if (await page.locator('#summary button').count()) throw new Error(`The search failed at ${url}`);
  const ids = await page.evaluate<string[]>('window.ids ?? []');
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  await context.close();
  return { ms, bytes, ids };
}

/** The engines take turns, so that a drift in the machine's speed falls on both alike. */
async function measure(browser: Browser, engines: Engine[], members: Member[]): Promise<Side[]> {
  const sites = await Promise.all(engines.map(({ dir }) => serveForTest(dir)));
  const sides = engines.map(({ entries, buildMs }): Side => ({ records: entries.length, buildMs, queries: [] }));
  try {
    for (const { text: query, fits } of questionsFor(members)) {
      const runs = engines.map((): Awaited<ReturnType<typeof firstQuery>>[] => []);
      for (let round = 0; round < RUNS; round++) {
        for (const [at, { url }] of sites.entries()) {
          runs[at]!.push(await firstQuery(browser, `${url}?q=${encodeURIComponent(query)}`));
        }
      }
      for (const [at, engine] of engines.entries()) {
        const { ms, bytes, ids } = runs[at]!.sort((a, b) => a.ms - b.ms)[RUNS >> 1]!;
        const number = await engine.first(query, ids);
        const member = members.find(({ entry }) => entry.number === number);
        sides[at]!.queries.push({ query, bytes, ms, isRight: member !== undefined && fits(member) });
      }
    }
  } finally {
    for (const site of sites) await site.close();
  }
  return sides;
}

/** Asks many questions of every form outside the browser, each of an index with nothing loaded. */
async function allForms(members: Member[], index: ReturnType<typeof indexOf>) {
  let mostBytes = 0;
  const open = () => {
    mostBytes = Math.max(mostBytes, index.read.bytes);
    index.read.bytes = 0;
    return index.open();
  };
  index.read.bytes = 0;
  const scores = await scoreForms(members, open, ASKED_A_FORM);
  return { scores, mostBytes: Math.max(mostBytes, index.read.bytes) };
}

/** Our home page and a bare page of Pagefind's, over the same records. */
export async function benchSearch(count: number, dir: string, pagefindSeconds = 600) {
  const members = families(count);
  const entries = members.map(({ entry }) => entry);
  const own = await ours(entries, join(dir, 'ours'));
  const forms = await allForms(members, own.index);
  const engines = [own, await peer(entries, join(dir, 'pagefind'), pagefindSeconds)];
  const browser = await launchBrowser();
  try {
    const page = await serveForTest(own.dir);
    // A query of one character loads the page, its scripts and the manifest, and looks for nothing.
    const { bytes } = await firstQuery(browser, `${page.url}?q=2`, '#summary p').finally(() => page.close());
    const pageBytes = bytes - Buffer.byteLength(own.index.files.get(MANIFEST_PATH)!);
    const sides = await measure(browser, engines, members);
    return { ours: sides[0]!, pagefind: sides[1]!, scores: forms.scores, mostBytes: pageBytes + forms.mostBytes };
  } finally {
    await browser.close();
  }
}
