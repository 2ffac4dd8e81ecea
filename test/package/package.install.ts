import { exec, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, test } from 'vitest';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { builtInLetter } from '../../workflows/documents/letters/built-in.ts';
import { sizeOfInstall } from '../bench/install.ts';
import { Client, PASSWORD } from '../shared/client.ts';
import { AS_OF, orchard } from '../support/dossiers.ts';

const root = mkdtempSync(join(tmpdir(), 'nongjian 安装 '));
const source = join(root, 'source');
const certificate = orchard().get('log', '发证', '内容');

// Without the checkout's own Node and npm's settings for it, as on a station's machine.
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(path$|node$|npm_(package|lifecycle|node|config_local))/i.test(name),
);
const env = { ...Object.fromEntries(inherited), PATH: PATH.join(delimiter) };
const sh = async (command, cwd) => (await promisify(exec)(command, { cwd, env, maxBuffer: 1 << 26 })).stdout;

beforeAll(() => {
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const path of git(PACKAGE_ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(PACKAGE_ROOT, path))) cpSync(join(PACKAGE_ROOT, path), join(source, path));
  }
  git(source, 'init', '--quiet');
  git(source, 'add', '.');
  const author = ['user.name=test', 'user.email=test@example.org', 'commit.gpgSign=false'].flatMap((each) => [
    '-c',
    each,
  ]);
  git(source, ...author, 'commit', '--quiet', '--message', 'The work tree');
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

const WAYS = {
  tarball: async () => join(root, (await sh(`npm pack --silent --pack-destination "${root}"`, PACKAGE_ROOT)).trim()),
  git: async () => `git+${pathToFileURL(source).href}`,
};

const USE_LIBRARY = `
import { appraise, openLibrary, readDossierFolder } from 'nongjian';
const dossier = await readDossierFolder('station/data/appraisals/B', openLibrary().library);
console.log(appraise(dossier, '${AS_OF}').verdict);`;

/** Runs one of the installed command's servers for as long as `visit` takes. */
async function serving(home, args, visit) {
  const bin = join(home, 'node_modules', 'nongjian', 'dist', 'apps', 'cli', 'bin.js');
  const server = spawn('node', [bin, ...args, '--port', '0'], { cwd: home, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const printed = String((await Promise.race([once(server.stdout, 'data'), exited]))[0]);
    return await visit(/https?:\/\/\S+/.exec(printed)[0], printed);
  } finally {
    server.kill();
    await exited;
  }
}

const textAt = async (url) => (await fetch(url)).text();

test.concurrent.for(Object.keys(WAYS))('installed from a %s, every command works', async (way, { expect }) => {
  const home = join(root, way);
  const installed = join(home, 'node_modules', 'nongjian');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  await sh(`npm install --prefer-offline --no-audit --no-fund "${await WAYS[way]()}"`, home);
  const state = () => listFiles(installed).map((path) => `${path} ${statSync(join(installed, path)).mtimeMs}`);
  const before = state();
  const nongjian = (args) => sh(`npx --no-install nongjian ${args}`, home);

  await nongjian('init station --name 示例站 --url https://example.org/');
  await nongjian('new dg65-z-002-2020 station/data/appraisals/A');
  await nongjian('outline new station/outlines/own.md');
  expect(await nongjian('outline check --lang en station/outlines/own.md')).toContain('has no mistakes');
  orchard().write(join(home, 'station', 'data', 'appraisals', 'B'));
  expect(JSON.parse(await nongjian(`check --json --as-of ${AS_OF} station/data`))).toMatchObject([
    { id: 'A', state: 'materials', verdict: null },
    { id: 'B', verdict: 'pass' },
  ]);

  await nongjian(`build --data station/data --as-of ${AS_OF} --workers 2`);
  expect(listFiles(join(installed, 'dist', 'renderer'))).toContain('server/entry.mjs');
  expect(readdirSync(join(home, 'node_modules'))).not.toContain('astro');
  const pdf = `public/certificates/${certificate}/certificate.pdf`;
  expect(await nongjian(`verify --lang en --data station/data --as-of ${AS_OF} ${pdf}`)).toMatch(/^Identical/);
  expect(await serving(home, ['serve'], (url) => textAt(`${url}certificates/${certificate}/`))).toContain(
    orchard().get('application', '产品型号'),
  );

  expect(await serving(home, ['desk', 'station'], textAt)).toContain('农鉴办公台');
  const shared = ['desk', 'station', '--shared', '--host', '127.0.0.1', '--accounts', 'accounts'];
  await serving(home, shared, async (url, printed) => {
    const client = new Client(url, join(home, 'accounts'));
    await client.post('first-administrator', {
      name: '周管理',
      secret: PASSWORD,
      token: printed.trim().split(/\s/).at(-1),
    });
    expect((await client.get('overview')).dossiers).toHaveLength(2);
    expect(String((await client.send('/manual/search?q=%E9%80%80%E5%9B%9E')).bytes)).toContain('<mark>退回');
  });
  // Word files are read by a library that is bundled, and not installed.
  writeFileSync(join(home, 'a.docx'), builtInLetter('受理通知书'));
  await expect(nongjian('outline draft --lang en a.docx --out draft.md')).rejects.toThrow('no numbered clauses');
  expect(readFileSync(join(installed, 'dist', 'base', 'libraries', 'word.licenses.md'), 'utf8')).toContain('mammoth');
  expect(sizeOfInstall(join(home, 'node_modules'))).toBeLessThanOrEqual(350e6);

  writeFileSync(join(home, 'use.mjs'), USE_LIBRARY);
  expect(await sh('node use.mjs', home)).toMatch(/^pass/);
  expect(readFileSync(join(installed, 'dist', 'index.d.ts'), 'utf8')).toContain('appraise');
  expect(state()).toEqual(before);
});
