// Makes the pictures of docs/guides/, by following the guides: node test/screenshots/desk.ts
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runDesk } from '../desk/command.ts';
import { Engineer } from '../desk/journey.ts';
import { launchBrowser } from '../support/browser.ts';

const PICTURES = join(import.meta.dirname, '..', '..', 'docs', 'guides', 'pictures');
const WIDTH = 1040;

/** What each picture shows: one element, or the page from the top down to this height. */
const SHOWN: Record<string, string | number> = {
  start: 680,
  new: 'dialog',
  table: 610,
  import: 480,
  progress: 620,
  issue: 'dialog',
  publish: '.card:last-child',
  revoke: 'dialog',
  history: 440,
};

const dir = mkdtempSync(join(tmpdir(), 'nongjian-guide-'));
const desk = await runDesk(dir);
const browser = await launchBrowser();
try {
  mkdirSync(PICTURES, { recursive: true });
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 760 }, locale: 'zh-CN' });
  const picture = async (name: string) => {
    const shown = SHOWN[name];
    const path = join(PICTURES, `${name}.png`);
    // The folder differs from one computer to the next, so the picture names a made-up one.
    await page.evaluate((real) => {
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (texts.nextNode())
        texts.currentNode.nodeValue = texts.currentNode.nodeValue!.replace(`${real}/`, 'D:\\鉴定站\\');
      document.querySelector('#toast')!.replaceChildren();
    }, dir);
    if (typeof shown === 'string') await page.locator(shown).screenshot({ path });
    else if (shown) await page.screenshot({ path, clip: { x: 0, y: 0, width: WIDTH, height: shown } });
  };
  const engineer = new Engineer(page, picture);
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await engineer.importWorkbook();
  await engineer.editReadings();
  await engineer.logEveryEvent();
  await engineer.issue();
  await engineer.publish('publish');
  await engineer.revoke();
  await engineer.go('历史');
  await page.locator('.commits .headline').first().waitFor();
  await picture('history');
} finally {
  await browser.close();
  await desk.stop();
  rmSync(dir, { recursive: true, force: true });
}
