// Makes the zip for Windows, which holds the program, its dependencies and its own Node. It runs on any system.
import { execSync } from 'node:child_process';
import { copyFileSync, createWriteStream, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import iconv from 'iconv-lite';
import { extract } from 'tar';
import { ZipFile } from 'yazl';
import { isNewEnough, leastNode } from '../cli/node-version.ts';
import { packSelf } from '../init/pack.ts';
import { listFiles } from '../../base/disk/index.ts';
import { shipRenderer } from '../../publish/build/renderer/cache.ts';
import { readSources } from '../../base/sources.ts';
import { PACKAGE_ROOT, VERSION } from '../../base/package.ts';

const FOLDER = `nongjian-${VERSION}`;
const BESIDE = join(import.meta.dirname, 'windows');
/** Explorer unpacks slowly, file by file, and nothing reads these at run time. */
const UNUSED = /^node_modules\/(\.bin\/|.*\.(map|d\.[cm]?ts)$)/;
/** Explorer cannot unpack a path of 260 characters, and the user's own folder needs some of them. */
const LONGEST_PATH = 160;

/** Puts the package in `app`, with the dependencies that the lock file names. */
async function stage(scratch: string, app: string): Promise<void> {
  const tarball = join(scratch, 'nongjian.tgz');
  writeFileSync(tarball, await packSelf((dir) => shipRenderer(readSources(), dir)));
  await extract({ file: tarball, cwd: scratch });
  const manifest = readFileSync(join(app, 'package.json'));
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(join(PACKAGE_ROOT, name), join(app, name));
  execSync('npm ci --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund', { cwd: app, stdio: 'inherit' });
  writeFileSync(join(app, 'package.json'), manifest);
}

/** Reads the version from the program's resources, since it cannot be run here. Each part of it has two bytes. */
function versionOf(program: string): string {
  const bytes = readFileSync(program);
  const at = bytes.lastIndexOf(Buffer.from('bd04effe00000100', 'hex'));
  return at < 0 ? '0' : [10, 8, 14].map((offset) => bytes.readUInt16LE(at + offset)).join('.');
}

function unfitForWindows(paths: readonly string[]): string[] {
  const byLowerCase = Map.groupBy(paths, (path) => path.toLowerCase());
  return paths.flatMap((path) => {
    if (path.endsWith('.node')) return `${path} is compiled for one system.`;
    if (`${FOLDER}/app/${path}`.length > LONGEST_PATH) return `${path} is too long a path.`;
    return byLowerCase.get(path.toLowerCase())?.length === 1 ? [] : `${path} differs from another only in case.`;
  });
}

/** On Chinese Windows cmd reads GBK, and needs CRLF to find its labels. Notepad needs the mark to read UTF-8. */
function asWindowsText(name: string): Buffer {
  const text = readFileSync(join(BESIDE, name), 'utf8').replace(/\r?\n/g, '\r\n');
  return name.endsWith('.cmd') ? iconv.encode(text, 'gbk') : Buffer.from(`\uFEFF${text}`);
}

async function writeZip(file: string, app: string, node: string): Promise<void> {
  const paths = listFiles(app).filter((path) => !UNUSED.test(path));
  const faults = unfitForWindows(paths);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const zip = new ZipFile();
  for (const name of listFiles(BESIDE)) zip.addBuffer(asWindowsText(name), `${FOLDER}/${name}`);
  zip.addFile(join(node, 'node.exe'), `${FOLDER}/app/node.exe`);
  zip.addFile(join(node, 'LICENSE'), `${FOLDER}/app/LICENSE-node.txt`);
  // The package's files are dated 1970, which is before any date that a zip can hold.
  for (const path of paths) zip.addFile(join(app, path), `${FOLDER}/app/${path}`, { mtime: new Date() });
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
}

const command = new Command('npm run package:windows --')
  .requiredOption('--node <dir>', 'Node for Windows, unpacked: the folder with node.exe and LICENSE')
  .option('--out <file>', 'the zip to write', `${FOLDER}-windows.zip`)
  .option('--any-node', 'take a Node that is older than the program asks for')
  .parse();
const { node, out, anyNode } = command.opts<{ node: string; out: string; anyNode?: boolean }>();
const missing = ['node.exe', 'LICENSE'].find((name) => !existsSync(join(node, name)));
if (missing)
  command.error(`${node} has no ${missing}. Unpack the zip for Windows from nodejs.org, and name its folder.`);
const version = versionOf(join(node, 'node.exe'));
if (!anyNode && !isNewEnough(version, 'win32'))
  command.error(`That is Node ${version}. Take ${leastNode('win32')} or later.`);

const scratch = mkdtempSync(join(tmpdir(), 'nongjian-windows-'));
try {
  const app = join(scratch, 'package');
  await stage(scratch, app);
  await writeZip(out, app, node);
  console.log(`Wrote ${out}, with Node ${version}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
