// Makes the pictures of docs/guides/shared-desk.md, by following it: node test/screenshots/shared-desk.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runSharedDesk } from '../desk/command.ts';
import { sharedJourney } from '../shared/journey.ts';
import { launchBrowser } from '../support/browser.ts';

const PICTURES = join(import.meta.dirname, '..', '..', 'docs', 'guides', 'pictures');
const WIDTH = 1040;
const HEIGHTS: Record<string, number> = { accounts: 520, mine: 380, review: 560 };

const root = mkdtempSync(join(tmpdir(), 'nongjian-guide-'));
const desk = await runSharedDesk(join(root, 'station'), join(root, 'accounts'));
const browser = await launchBrowser();
try {
  const newPage = () =>
    browser.newPage({ viewport: { width: WIDTH, height: 760 }, locale: 'zh-CN', ignoreHTTPSErrors: true });
  await sharedJourney(newPage, desk, async (name, page) => {
    const height = HEIGHTS[name];
    await page.evaluate(() => (scrollTo(0, 0), document.querySelector('#toast')!.replaceChildren()));
    if (height)
      await page.screenshot({ path: join(PICTURES, `shared-${name}.png`), clip: { x: 0, y: 0, width: WIDTH, height } });
  });
} finally {
  await browser.close();
  await desk.stop();
  rmSync(root, { recursive: true, force: true });
}
