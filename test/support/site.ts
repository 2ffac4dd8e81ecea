import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import type { Output, Site } from '../../workflows/publish/pages/output.ts';
import { prepareRenderer, rendererAssets } from '../../workflows/publish/build/renderer/cache.ts';
import { loadRenderer } from '../../workflows/publish/build/renderer/render.ts';
import { serveSite } from '../../workflows/publish/build/server.ts';
import { readSources } from '../../workflows/base/sources.ts';

/** The day on which the sample register is built for tests. */
export const SAMPLE_AS_OF = '2026-12-01';

/** Shared, so that a run of the tests compiles the site once. */
export const TEST_CACHE = process.env.NONGJIAN_TEST_CACHE ?? join(tmpdir(), 'nongjian-test-cache');

/** Writes outputs and the site's assets into `dir` without a build. `pages` picks the files of site/pages to compile. */
export async function writeOutputs(dir: string, outputs: Iterable<Output>, site: Site, pages = /./) {
  const wanted = (path: string) => !path.startsWith('site/pages/') || pages.test(path);
  const rendererDir = await prepareRenderer(new Map([...readSources()].filter(([path]) => wanted(path))), TEST_CACHE);
  const render = await loadRenderer(rendererDir);
  for (const output of [...rendererAssets(rendererDir), ...outputs]) {
    const { path, content } = await render(output, site);
    writeInto(dir, path, content);
  }
}

/** Under a sub-path, where a link from the host's root would break. */
export function serveForTest(dir: string) {
  return serveSite(dir, { host: '127.0.0.1', port: 0, base: 'station/register' });
}
