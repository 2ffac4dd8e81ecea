import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { today } from '../../workflows/base/calendar/day.ts';
import { runDesk } from '../desk/command.ts';

interface Desk {
  dir: string;
  url: string;
  /** Stops the desk and starts another, which has another port. */
  restart(): Promise<void>;
  file(id: string, name: string): string;
  read(id: string, name: string): string;
}

/** Each test has a desk in an empty folder, and fails on a script error or on anything that the page's policy blocks. */
export const test = base.extend<{ desk: Desk }>({
  desk: async ({ context }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(error.error().stack ?? ''));
    context.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    const dir = mkdtempSync(join(tmpdir(), '鉴定站 '));
    let running = await runDesk(dir);
    const desk: Desk = {
      ...{ dir, url: running.url },
      async restart() {
        await running.stop();
        running = await runDesk(dir);
        desk.url = running.url;
      },
      file: (id, name) => join(dir, 'data', 'appraisals', today().slice(0, 4), id, name),
      read: (id, name) => readFileSync(desk.file(id, name), 'utf8'),
    };
    await use(desk);
    await running.stop();
    rmSync(dir, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});

/** Runs axe at a phone's width and at a desktop's, and checks that the page is no wider than either. */
export async function expectUsable(page: Page, name: string) {
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`),
        `${name} at ${width}`,
      )
      .toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
  }
}
