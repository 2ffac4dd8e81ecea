// How the holder of a lock shows who it is, and that it is still at work.
import { randomUUID } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { errorCode, keyOf } from './tree.ts';

/** The file in a holder's folder that it keeps changing. */
export const COUNTER = 'counter';

/** The counters are renewed by a thread of their own, so that a holder which is only busy keeps its lock. */
const RENEWER = `
  const { writeFileSync } = require('node:fs');
  let [files, count] = [[], 0];
  require('node:worker_threads').parentPort.on('message', (held) => (files = held));
  setInterval(() => {
    for (const file of files) try { writeFileSync(file, String(++count)); } catch {}
  }, 250);
`;

const counters = new Set<string>();
let renewer: Worker | undefined;
let computer: string | undefined;

/** Names the set of processes whose ids this one can look up. Cloned computers and containers share a host name. */
function thisComputer(): string {
  try {
    return (computer ??= keyOf(
      hostname(),
      process.platform === 'linux'
        ? [readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'), readlinkSync('/proc/self/ns/pid')]
        : Object.values(networkInterfaces()).flatMap((addresses = []) => addresses.map(({ mac }) => mac)),
    ).slice(0, 12));
  } catch {
    return (computer = randomUUID().slice(-12));
  }
}

export function newHolderName(): string {
  return `${thisComputer()}-${process.pid}-${randomUUID().slice(0, 8)}`;
}

/** True only when the holder ran on this computer, and its process is gone. */
export function hasDied(holder: string): boolean {
  const [where, pid] = holder.split('-');
  if (where !== thisComputer()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** Renews the counter in a holder's folder until the returned function is called. */
export function keepRenewing(folder: string): () => void {
  const file = join(folder, COUNTER);
  renewer ??= new Worker(RENEWER, { eval: true, execArgv: [] });
  renewer.unref();
  renewer.postMessage([...counters.add(file)]);
  return () => {
    counters.delete(file);
    renewer?.postMessage([...counters]);
  };
}
