import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, vi } from 'vitest';

export const { root, env, drives, program } = inject('wine');
export const NODE = `${program}\\app\\node.exe`;
export const PATIENCE = { timeout: 120_000, interval: 200 };

/** Where a Windows path lies on this computer. */
export function onLinux(path: string) {
  return join(drives[path[0]!], ...path.split('\\').slice(1));
}

/** Runs a Windows program. Its output goes to a file, since Node under Wine cannot write to a pipe from Linux. */
export async function wine(args: string[], cwd = 'D:\\', encoding = 'utf-8') {
  const file = join(root, `${randomUUID()}.log`);
  const log = openSync(file, 'a');
  const [status] = await once(spawn('wine', args, { env, cwd: onLinux(cwd), stdio: ['ignore', log, log] }), 'exit');
  closeSync(log);
  return { status, output: new TextDecoder(encoding).decode(readFileSync(file)) };
}

export function nongjian(cwd: string, ...args: string[]) {
  return wine([NODE, `${program}\\app\\dist\\cli\\main.js`, ...args, '--lang', 'en'], cwd);
}

const HOLDER = `
  const fs = require('node:fs');
  const [signal, file] = process.argv.slice(2);
  const UV_FS_O_EXLOCK = 0x10000000;
  if (file) fs.openSync(file, fs.constants.O_RDWR | UV_FS_O_EXLOCK);
  fs.writeFileSync(signal + '.held', '');
  setInterval(() => fs.existsSync(signal + '.free') && process.exit(), 100);
`;

/**
 * Does something while another Windows process has a file open. `readable` lets others read it but not write or
 * replace it, as a spreadsheet does; cmd opens a redirected input that way. `exclusive` lets them do nothing.
 */
export async function whileHeld<Result>(file: string, mode: 'readable' | 'exclusive', act: () => Promise<Result>) {
  const signal = `D:\\${randomUUID()}`;
  writeFileSync(onLinux('D:\\hold.cjs'), HOLDER);
  writeFileSync(onLinux('D:\\hold.cmd'), '@"%~1" D:\\hold.cjs %2 <"%~3"\r\n');
  const holder = wine(
    mode === 'readable' ? ['cmd', '/c', 'D:\\hold.cmd', NODE, signal, file] : [NODE, 'D:\\hold.cjs', signal, file],
  );
  try {
    await vi.waitUntil(() => existsSync(onLinux(`${signal}.held`)), PATIENCE);
    return await act();
  } finally {
    writeFileSync(onLinux(`${signal}.free`), '');
    await holder;
  }
}
