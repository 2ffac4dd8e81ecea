import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT, VERSION } from '../../workflows/base/package.ts';

/** Vitest's global set-up: packs the zip for Windows, and unpacks it on the drive D: of a new Wine prefix. */
export default function install({ provide }) {
  const node = process.env.NONGJIAN_WINDOWS_NODE;
  if (spawnSync('wine', ['--version']).status !== 0) throw new Error('These tests need `wine` on the PATH.');
  if (!node)
    throw new Error('Set NONGJIAN_WINDOWS_NODE to a folder with the node.exe and LICENSE of Node for Windows.');

  const root = realpathSync(mkdtempSync(join(tmpdir(), 'nongjian-wine-')));
  // No hard link can reach from D: to E:, which is on another file system.
  const drives = { C: join(root, 'prefix', 'drive_c'), D: join(root, 'd'), E: mkdtempSync('/dev/shm/nongjian-wine-') };
  const env = {
    ...{ PATH: process.env.PATH, HOME: root, WINEPREFIX: join(root, 'prefix'), WINEDEBUG: '-all' },
    // Wine takes its language and code page from the locale, and a station's Windows is Chinese.
    ...{ LANG: 'zh_CN.UTF-8', LOCPATH: root },
    // Wine would otherwise offer to download .NET and a browser engine, and write menu entries.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  };
  const uninstall = () => {
    for (const flag of ['-k', '-w']) spawnSync('wineserver', [flag], { env });
    for (const dir of [root, drives.E]) rmSync(dir, { recursive: true, force: true });
  };
  try {
    const zip = join(root, 'windows.zip');
    execFileSync(process.execPath, [
      join(PACKAGE_ROOT, 'workflows/apps/packaging/windows.ts'),
      '--node',
      node,
      '--any-node',
      '--out',
      zip,
    ]);
    for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
      writeInto(join(drives.D, '农鉴 程序'), path, bytes);
    }
    execFileSync('localedef', ['-i', 'zh_CN', '-f', 'UTF-8', join(root, env.LANG)]);
    mkdirSync(env.WINEPREFIX);
    execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
    for (const letter of ['D', 'E']) {
      const device = join(env.WINEPREFIX, 'dosdevices', `${letter.toLowerCase()}:`);
      rmSync(device, { force: true });
      symlinkSync(drives[letter], device);
    }
    provide('wine', { root, env, drives, program: `D:\\农鉴 程序\\nongjian-${VERSION}` });
  } catch (error) {
    uninstall();
    throw error;
  }
  return uninstall;
}
