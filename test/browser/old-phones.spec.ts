import { posix } from 'node:path';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { MISSING_MEMBERS, scriptFaults, styleFaults } from '../support/old-phones.ts';
import { dayAfter, download, expect, isValid, sample, setClock, siteFile, test } from './register.ts';

/** Each script and style that a public page holds or loads, by its path. The workbench is for a station's own computers. */
function publicSources() {
  const files = listFiles(process.env.NONGJIAN_TEST_SITE!);
  const sources = new Map<string, string>();
  const follow = (text: string) => {
    for (const [name] of text.matchAll(/[\w.-]+\.(?:js|css)\b/g)) {
      const path = posix.join('assets', name);
      if (sources.has(path) || !files.includes(path)) continue;
      sources.set(path, siteFile(path).toString());
      follow(sources.get(path)!);
    }
  };
  const inline = new Map<string, string>();
  for (const path of files.filter((each) => each.endsWith('.html') && !each.startsWith('workbench/'))) {
    const html = siteFile(path).toString();
    follow(html);
    for (const [, tag, content] of html.matchAll(/<(script|style)(?![^>]*json)[^>]*>(.*?)<\/\1>/gs)) {
      inline.set(content!, `${path}, inline ${inline.size}.${tag === 'script' ? 'js' : 'css'}`);
    }
  }
  return [...sources, ...Array.from(inline, ([content, name]) => [name, content] as const)];
}

test('the public pages load nothing that Chrome 80 or iOS 13 lacks', () => {
  const sources = publicSources();
  expect(sources.filter(([, content]) => content.includes('完全匹配'))).toHaveLength(1);
  const faults = sources.flatMap(([path, content]) =>
    (path.endsWith('.js') ? scriptFaults : styleFaults)(content).map((fault) => `${path}: ${fault}`),
  );
  // csv-parse calls this only to group columns by name, which we never ask of it.
  const isUnreached = (fault: string) =>
    sources.some(([path, content]) => fault === `${path}: Object.hasOwn` && content.includes('group_columns_by_name'));
  expect(faults.filter((fault) => !isUnreached(fault))).toEqual([]);
});

test('that check sees new syntax, functions and styles, and passes the old ones', () => {
  const scripts = [
    ...['a.at(-1)', 'Object.hasOwn(a, b)', 'a.replaceAll(b, c)', 'a.toSorted()', 'a.findLast(b)', 'Map.groupBy(a, b)'],
    ...[
      'structuredClone(a)',
      'a.replaceChildren()',
      'AbortSignal.timeout(1)',
      'a.keys().map(b)',
      'new Intl.Segmenter()',
    ],
    ...['/(?<=a)b/', 'RegExp(`(?<!a)b`)', 'RegExp(`a`, `v`)', 'a?.b', 'a ?? b', 'a ||= b', '1n', 'class A { b = 1 }'],
    ...['await a', 'new Worker(a, { type: `module` })', 'Promise.withResolvers()', 'a.union(b)'],
  ];
  expect(scripts.filter((code) => scriptFaults(code).length === 0)).toEqual([]);
  expect(scriptFaults('a.flatMap(b); Object.keys(a).map(b); [...a.matchAll(/\\p{L}/gu)]; import(a)')).toEqual([]);
  expect(scriptFaults('a.at ? a.at(1) : a[1]; class B { take() {} } b.take()')).toEqual([]);
  const styles = [
    ...['a{display:flex;gap:1px}', 'a{width:clamp(1px,2vw,3px)}', 'a:has(b){top:0}', ':is(a,b){top:0}', 'a{inset:0}'],
    ...['a{aspect-ratio:1}', 'a{height:1dvh}', '@layer a{}', '@media (width<=1px){}', 'a{overflow-wrap:anywhere}'],
  ];
  expect(styles.filter((css) => styleFaults(css).length === 0)).toEqual([]);
  expect(styleFaults('a{display:grid;gap:1px;width:1px;width:clamp(1px,2vw,3px)}')).toEqual([]);
});

test('search, filters, lists, an expiry and a comparison work without the functions that old phones lack', async ({
  page,
}) => {
  await page.addInitScript(
    (members) => {
      for (const { owner, name, isStatic } of members) {
        const found = (globalThis as unknown as Record<string, { prototype?: object } | undefined>)[owner];
        for (const holder of [found, !isStatic && found?.prototype]) if (holder) Reflect.deleteProperty(holder, name);
      }
    },
    MISSING_MEMBERS.filter(({ owner }) => !/Window|Document|Performance|Iterator|Error|Symbol/.test(owner)),
  );
  const { model, number, kind, producer, validUntil, path } = sample((each) => isValid(each) && each.appraisal);
  await page.goto(`./?q=${encodeURIComponent(`${producer} 型号：${model} 1台`)}`);
  expect(await page.evaluate('[typeof [].at, typeof Object.hasOwn, typeof Blob.prototype.text]')).toEqual(
    Array(3).fill('undefined'),
  );
  await expect(page.locator('#results li').first()).toContainText('完全匹配');
  await page.goto(`./?${new URLSearchParams({ status: 'valid', kind, q: number })}`);
  await expect(page.locator('#results li')).toHaveCount(1);
  await page.goto('announcements/');
  expect(await download(page, '工作簿')).toBeTruthy();
  await page.goto('lookup/');
  await page.getByLabel('粘贴').fill(`证书编号\t备注\n${number}\t"甲,乙"`);
  await page.getByRole('button', { name: '核对', exact: true }).click();
  expect((await download(page, '下载 CSV')).toString()).toContain(number);
  await page.locator('#file').setInputFiles({ name: 'a.xlsx', mimeType: '', buffer: await download(page, '工作簿') });
  await expect(page.locator('#results tbody tr')).toHaveCount(1);
  await page.goto(`compare/?c=${number}`);
  await expect(page.locator('#comparison')).toContainText(model);
  await setClock(page, `${dayAfter(validUntil)}T00:00`);
  await page.goto(path);
  await expect(page.locator('#standing')).toContainText('证书已过期');
});

test('where the script cannot run, the page says so and offers the lists', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.route('**/assets/*.js', (route) => route.abort());
  for (const path of ['compare/', 'lookup/', 'announcements/', './?q=2B']) {
    await page.goto(path);
    await expect(page.getByRole('alert')).toContainText('无法运行');
    await expect(page.getByRole('searchbox')).toBeHidden();
  }
  await expect(page.locator('#browse')).toBeVisible();
  await page.getByRole('alert').getByRole('link', { name: '生产者' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('获证生产者');
});
