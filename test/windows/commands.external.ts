import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { workbookOf } from '../../workflows/entry/forms/workbook.ts';
import { openLibrary } from '../../workflows/index.ts';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT, VERSION } from '../../workflows/base/package.ts';
import { phoneJpeg } from '../documents/images.ts';
import { PAGES, served, writeSite } from '../hosting/support.ts';
import { contents, MAIN, runNode } from '../publish/support.ts';
import { orchard, peanut } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { SAMPLE_AS_OF, TEST_CACHE } from '../support/site.ts';
import { nongjian, onLinux, program, root, whileHeld, wine } from './wine.ts';

const AS_OF = ['--as-of', SAMPLE_AS_OF];

async function succeeds(cwd: string, ...args: string[]) {
  const { status, output } = await nongjian(cwd, ...args);
  expect(status, output).toBe(0);
  return output;
}

async function builtOnLinux(data: string, name: string) {
  const out = join(root, name);
  const { status, stderr } = await runNode([
    MAIN,
    'build',
    '--data',
    data,
    '--out',
    out,
    '--cache',
    TEST_CACHE,
    ...AS_OF,
  ]);
  expect(status, stderr).toBe(0);
  return contents(out);
}

/** A station of one dossier, in a folder with a Chinese name and a space. */
function station(name: string) {
  const home = `D:\\鉴定 站\\${name}`;
  const [data, records] = [onLinux(`${home}\\data`), orchard()];
  writeStation(data, 'certified');
  const dir = writeDossier(data, records);
  return { home, data, records, dir, dossier: `${home}\\data${dir.slice(data.length).replaceAll('/', '\\')}` };
}

test('nongjian.cmd passes on its arguments and its exit status, and the program answers in Chinese', async () => {
  const run = (...args: string[]) => wine(['cmd', '/c', 'nongjian.cmd', ...args], program);
  expect(await run('--version')).toEqual({ status: 0, output: `${VERSION}\n` });
  expect(await run('check', 'D:\\没有 这个')).toMatchObject({
    status: 2,
    output: expect.stringMatching(/D:\\没有 这个.*。/),
  });
});

test('the sample register is issued and built with the same bytes as on Linux', async () => {
  const [data, twin] = [onLinux('D:\\样例 数据\\data'), join(root, 'twin', 'data')];
  for (const copy of [data, twin]) cpSync(join(PACKAGE_ROOT, 'data'), copy, { recursive: true });
  await succeeds('D:\\样例 数据', 'issue', ...AS_OF);
  expect((await runNode([MAIN, 'issue', '--data', twin, ...AS_OF])).status).toBe(0);
  expect(contents(data)).toEqual(contents(twin));

  await succeeds('D:\\样例 数据', 'build', '--workers', '2', ...AS_OF);
  const site = contents(onLinux('D:\\样例 数据\\public'));
  expect(Object.keys(site).filter((path) => path.endsWith('.pdf')).length).toBeGreaterThan(50);
  expect(site).toEqual(await builtOnLinux(twin, 'sample'));
});

let first: ReturnType<typeof station>;
beforeAll(() => void (first = station('一')));

test('a site at the root of another drive, with no hard links, is built, rebuilt and published', async () => {
  const build = ['build', '--data', 'd:/鉴定 站/一/DATA/', '--out', 'E:\\网站', '--cache', 'D:\\缓存\\', ...AS_OF];
  await succeeds('C:\\', ...build);
  writeInto(onLinux('E:\\网站'), 'CNAME', 'example.org');
  expect(await succeeds('C:\\', ...build)).toContain('Unchanged: 1.');
  expect(statSync(onLinux('E:\\网站\\index.html')).nlink).toBe(1);
  const { CNAME, ...site } = contents(onLinux('E:\\网站'));
  expect(CNAME).toBeDefined();
  expect(site).toEqual(await builtOnLinux(first.data, 'first'));

  await succeeds('C:\\', 'publish', '--out', 'E:\\网站', '--folder', 'D:\\共享\\农鉴');
  expect({ ...served(onLinux('D:\\共享\\农鉴')), CNAME }).toEqual(served(onLinux('E:\\网站')));
  expect(await succeeds('C:\\', 'publish', '--out', 'e:\\网站', '--folder', 'd:\\共享\\农鉴\\')).toContain('Sent: 0.');
  await succeeds('C:\\', 'publish', '--out', 'E:\\网站', '--zip', 'D:\\网站.zip');
  expect(existsSync(onLinux('D:\\网站.zip'))).toBe(true);
});

test('a guard is not passed by spelling a folder in other letters', async () => {
  const before = contents(first.data);
  expect((await nongjian(first.home, 'build', '--out', 'DATA\\site')).output).toContain('overlaps');
  writeSite(onLinux('D:\\guarded'), PAGES);
  expect((await nongjian(first.home, 'publish', '--out', 'D:\\guarded', '--folder', 'Data\\www')).output).toContain(
    'overlaps',
  );
  expect(contents(first.data)).toEqual(before);
  const { home, data } = station('密钥');
  writeInto(data, 'key.p12', '');
  expect((await nongjian(home, 'issue', '--key', 'DATA\\key.p12')).output).toMatch(/key\.p12.*data folder/);
});

test('a published file that is renamed only in case is still there', async () => {
  for (const id of ['zx1', 'ZX1']) {
    writeSite(onLinux('D:\\case'), { [`appraisals/${id}/index.html`]: id });
    await succeeds('D:\\', 'publish', '--out', 'case', '--folder', 'D:\\case-www');
    expect(served(onLinux('D:\\case-www'))).toEqual(served(onLinux('D:\\case')));
  }
});

test('CRLF, a table in capitals and a photograph named with a backslash give what they give on Linux', async () => {
  const { home, data, dir, records } = station('换行');
  records.set('materials', '左前方45°照片', { 文件: 'Photos\\左前.JPG' }).write(dir);
  writeInto(dir, 'photos/左前.jpg', phoneJpeg(6));
  renameSync(join(dir, 'log.csv'), join(dir, 'LOG.CSV'));
  const outline = readFileSync(join(PACKAGE_ROOT, 'test/outline/grain-dryer.md'));
  writeInto(data, 'outlines/grain-dryer.md', outline);
  for (const path of listFiles(data).filter((each) => /\.(csv|md)$/i.test(each))) {
    writeFileSync(join(data, path), readFileSync(join(data, path), 'utf8').replace(/\r?\n/g, '\r\n'));
  }
  await succeeds(home, 'outline', 'check', 'data\\outlines\\grain-dryer.md');
  await succeeds(home, 'build', ...AS_OF);
  expect(contents(onLinux(`${home}\\public`))).toEqual(await builtOnLinux(data, 'crlf'));
});

test('two dossiers whose ids differ only in case are an error', async () => {
  const { home, data, records } = station('大小写');
  peanut({ id: records.id.toLowerCase(), serial: 77 }).write(join(data, 'other', records.id.toLowerCase()));
  const { status, output } = await nongjian(home, 'build', ...AS_OF);
  expect(status, output).toBe(1);
  expect(output).toContain(records.id.toLowerCase());
  expect(existsSync(onLinux(`${home}\\public`))).toBe(false);
});

test('a table that a spreadsheet has open is read, and stops an import before anything is written', async () => {
  const { home, dir, dossier, records } = station('占用');
  records.set('application', '产品名称', { 内容: '改过的名称' }).set('samples', '试验', { 出厂编号: 'X-1' });
  const forms = ['application', 'samples'].map((table) => ({ table, rows: records.grid(table) }));
  const outline = openLibrary().library.find(records.get('application', '大纲'))!;
  writeFileSync(onLinux(`${home}\\记录.xlsx`), await workbookOf(forms, outline));
  const [before, table] = [contents(dir), `${dossier}\\samples.csv`];

  await whileHeld(table, 'readable', async () => {
    await succeeds(home, 'check', 'data');
    const { output } = await nongjian(home, 'import', '记录.xlsx', dossier, '--force');
    expect(output).toMatch(/No table was written.*samples\.csv/);
  });
  const { status, output } = await whileHeld(table, 'exclusive', () => nongjian(home, 'check', 'data'));
  expect(output).toMatch(/samples\.csv.*EBUSY.*WPS/);
  expect(status).toBe(1);
  expect(contents(dir)).toEqual(before);
  await succeeds(home, 'import', '记录.xlsx', dossier, '--force');
  expect(readFileSync(join(dir, 'samples.csv'), 'utf8')).toContain('X-1');
});

test('a published file that is held open stops the publish, and the next one finishes it', async () => {
  const publish = () => nongjian('D:\\', 'publish', '--out', 'held', '--folder', 'held-www');
  writeSite(onLinux('D:\\held'), PAGES);
  await publish();
  writeSite(onLinux('D:\\held'), { ...PAGES, 'certificates/Z1/certificate.pdf': 'revoked' });
  const { output } = await whileHeld('D:\\held-www\\certificates\\Z1\\certificate.pdf', 'readable', publish);
  expect(output).toContain('is not held open');
  expect((await publish()).output).toContain('Sent: 1.');
  expect(served(onLinux('D:\\held-www'))).toEqual(served(onLinux('D:\\held')));
});

test('init, new, diff, verify and build --at work with no git installed', async () => {
  const home = 'D:\\鉴定 站\\历史';
  await succeeds('D:\\', 'init', home, '--name', '示例鉴定站');
  const { dir, data, records } = station('历史');
  const settings = ['-c', 'user.name=测试员', '-c', 'user.email=test@example.org', '-c', 'core.ignoreCase=false'];
  const git = (...args: string[]) => execFileSync('git', ['-C', onLinux(home), ...settings, ...args]);
  const commit = () => [git('add', '--all'), git('commit', '--message', '记录')];
  commit();
  await succeeds(home, 'issue', ...AS_OF);
  commit();
  await succeeds(home, 'build', '--at', 'HEAD', ...AS_OF);
  expect(contents(onLinux(`${home}\\public`))).toEqual(await builtOnLinux(data, 'history'));
  const [number] = readdirSync(onLinux(`${home}\\public\\certificates`));
  await succeeds(home, 'verify', `public\\certificates\\${number}\\certificate.pdf`);
  records.set('samples', '试验', { 出厂编号: 'X-2' }).write(dir);
  expect((await nongjian(home, 'diff', 'HEAD')).output).toContain('X-2');
  await succeeds(home, 'new', records.get('application', '大纲'), 'data\\appraisals\\2026\\新 项目');
  expect(existsSync(join(data, 'appraisals/2026/新 项目/申请表.csv'))).toBe(true);

  writeInto(dir, 'Samples.csv', 'another table on Linux');
  commit();
  expect((await nongjian(home, 'build', '--at', 'HEAD')).output).toContain('differs from another only in case');
});
