import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { Engineer } from '../desk/journey.ts';
import { contents, MAIN, runNode } from '../publish/support.ts';
import { launchBrowser } from '../support/browser.ts';
import { env, NODE, onLinux, PATIENCE, program, whileHeld, wine } from './wine.ts';
import { Client } from '../shared/client.ts';
import { openAccounts, PEOPLE, writeStation } from '../shared/station.ts';
import { orchard } from '../support/dossiers.ts';

// Everything takes several times as long under Wine, and outside its own runner Playwright waits for five seconds.
vi.mock(import('@playwright/test'), async (original) => {
  const playwright = await original();
  return { ...playwright, expect: playwright.expect.configure({ timeout: 120_000 }) };
});

const LAUNCHER = '启动农鉴.cmd';
const OPENED = onLinux('D:\\opened.txt');

// The default browser of this Windows only notes the address that it was given.
beforeAll(async () => {
  writeFileSync(onLinux('D:\\browser.cjs'), "require('node:fs').writeFileSync('D:/opened.txt', process.argv[2]);");
  const command = `"${NODE}" D:\\browser.cjs "%1"`;
  for (const scheme of ['http', 'https'])
    await wine(['reg', 'add', `HKCR\\${scheme}\\shell\\open\\command`, '/ve', '/d', command, '/f']);
});

/** Closes the console's window, by ending every program of the tests' own Wine prefix. */
afterEach(() => ['-k', '-w'].forEach((flag) => spawnSync('wineserver', [flag], { env })));

/** Runs the launcher as Explorer does, with cmd in a console, and returns the address that the browser was given. */
async function doubleClick(dropped?: string, launcher = LAUNCHER, more = {}) {
  writeFileSync(OPENED, '');
  const command = `stty cols 120 rows 30; wine cmd /c ${launcher} ${dropped ? `'${dropped}'` : ''}`;
  spawn('script', ['-qec', command, '/dev/null'], {
    env: { ...env, ...more },
    cwd: onLinux(program),
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  return vi.waitUntil(() => readFileSync(OPENED, 'utf8'), PATIENCE);
}

test('a double click opens the desk, which takes an empty folder to a published and then revoked certificate', async () => {
  const home = `C:\\users\\${userInfo().username}\\nongjian`;
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  const engineer = new Engineer(page);
  await engineer.setUp(await doubleClick());
  await engineer.openDossier();

  const [year] = readdirSync(onLinux(`${home}\\data\\appraisals`));
  const dossier = `${home}\\data\\appraisals\\${year}\\${engineer.records.id}`;
  const before = contents(onLinux(dossier));
  await whileHeld(`${dossier}\\申请表.csv`, 'readable', async () => {
    await (await engineer.cell('产品名称', '内容')).fill('打开时改的名称');
    await engineer.button('保存').click();
    await page.getByText(/申请表\.csv.*WPS/).waitFor();
    await page.keyboard.press('Escape');
  });
  expect(contents(onLinux(dossier))).toEqual(before);
  await (await engineer.cell('产品名称', '内容')).fill(engineer.records.get('application', '产品名称'));

  await engineer.importWorkbook();
  await engineer.editReadings();
  await engineer.addPhotograph();
  await engineer.logEveryEvent();
  await engineer.issue();
  const listed = () => JSON.parse(readFileSync(onLinux(`${home}\\public\\register.json`), 'utf8')).certificates[0];
  await engineer.publish();
  expect(listed().status).toBe('valid');
  await engineer.revoke();
  const site = await engineer.publish();
  expect(listed().status).toBe('revoked');
  expect(await (await fetch(`${site}certificates/${listed().number}/`)).text()).toContain('撤销');

  const git = (...args: string[]) => execFileSync('git', ['-C', onLinux(home), ...args], { encoding: 'utf8' });
  git('fsck', '--strict');
  expect(git('-c', 'core.fileMode=false', 'status', '--porcelain')).toBe('');
  const data = onLinux(`${home}\\data`);
  const report = onLinux(`${home}\\public\\appraisals\\${engineer.records.id}\\report.pdf`);
  const verified = await runNode([MAIN, 'verify', report, '--data', data]);
  expect(verified.status, verified.stdout + verified.stderr).toBe(0);
});

test('a folder that is dropped on the launcher is opened', async () => {
  const url = new URL(await doubleClick('D:\\鉴定站 (二)'));
  const headers = { authorization: `Bearer ${url.searchParams.get('token')}` };
  const overview = await (await fetch(new URL('/api/overview', url), { headers })).json();
  expect(overview.folder).toBe('D:\\鉴定站 (二)\\data');
});

test('a launcher that is run from inside the zip asks for the zip to be unpacked', async () => {
  writeInto(onLinux('D:\\alone'), LAUNCHER, readFileSync(onLinux(`${program}\\${LAUNCHER}`)));
  expect(await wine(['cmd', '/c', LAUNCHER], 'D:\\alone', 'gbk')).toMatchObject({
    status: 1,
    output: expect.stringContaining('请先把整个压缩包解压'),
  });
});

test('the other launcher starts a shared desk, at which a person signs in and saves', async () => {
  const records = orchard();
  writeStation(onLinux('D:\\共用\\data'), [records]);
  await openAccounts(onLinux('D:\\accounts'), [PEOPLE.tester]);
  const options = { NONGJIAN_SHARED_OPTIONS: '--host 127.0.0.1 --port 0 --accounts D:\\accounts' };
  const tester = new Client(await doubleClick('D:\\共用', '启动共用办公台.cmd', options), onLinux('D:\\accounts'));
  await tester.signIn(PEOPLE.tester);
  const draft = await tester.draft(`appraisals/${records.id}`, 'log');
  draft.rows[1]!.cells[3] = '邮寄';
  expect((await tester.post('sheet', draft)).body).toEqual({ warning: null });
  expect((await tester.get('history')).commits[0].author).toBe(PEOPLE.tester);
  expect((await tester.send('/manual/guides/shared-desk')).status).toBe(200);
});
