#!/usr/bin/env node
// The installed command starts on the system's Node, so this file and its imports must run on Node 20.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { say } from '../../base/messages/message.ts';
import { render } from '../../base/messages/render.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { isNewEnough, leastNode } from './node-version.ts';

const WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const main = sibling('main', import.meta.url);

/** The optional package `node` has its program only once its install script has run. */
function packagedNode(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const program = join(folder, 'bin', WINDOWS ? 'node.exe' : 'node');
    return existsSync(program) ? program : null;
  } catch {
    return null;
  }
}

function refuse(): void {
  const reason = say('history.old-node', { found: process.versions.node, least: leastNode(process.platform) });
  // Choosing a language is the business of the program that cannot start.
  console.error(`${render(reason, 'zh')}\n\n${render(reason, 'en')}`);
  process.exitCode = 2;
}

function handOver(node: string): void {
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], { stdio: 'inherit' });
  // A Windows console signals both processes itself, and `kill` there would end the child before it could tidy up.
  for (const signal of SIGNALS) process.on(signal, () => WINDOWS || child.kill(signal));
  child.on('error', refuse);
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (!signal) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (isNewEnough(process.versions.node, process.platform)) await import(main.href);
else {
  const node = packagedNode();
  if (node) handOver(node);
  else refuse();
}
