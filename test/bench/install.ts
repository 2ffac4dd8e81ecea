import { execSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { sizeRow, type Row } from './measure.ts';

/** Installs the packed package into an empty project, as a station would, and measures node_modules on the disk. */
export function installRows(dir: string): Row[] {
  writeInto(dir, 'package.json', '{ "private": true }');
  const npm = (command: string, cwd: string) => execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const packed = npm(`pack --silent --ignore-scripts --pack-destination "${dir}"`, PACKAGE_ROOT);
  npm(`install --omit=dev --no-audit --no-fund ./${packed.trim().split('\n').at(-1)}`, dir);
  return [sizeRow('A production install', sizeOfInstall(join(dir, 'node_modules')), 350)];
}

/** Files that are hard links to each other take their space once. */
export function sizeOfInstall(dir: string): number {
  const files = listFiles(dir).map((path) => lstatSync(join(dir, path)));
  return new Map(files.map(({ ino, blocks }) => [ino, 512 * blocks])).values().reduce((sum, size) => sum + size, 0);
}
