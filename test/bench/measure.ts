import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';

/** The command as it is installed. */
export const MAIN = join(PACKAGE_ROOT, 'dist', 'apps', 'cli', 'bin.js');

export interface Measured {
  seconds: number;
  /** Of all the process's threads, without its child processes. */
  cpuSeconds: number;
  peakBytes: number;
  stdout: string;
}

/** One line of the printed table. */
export interface Row {
  what: string;
  beside: string;
  ours: string;
  theirs: string;
  result: string;
  target: string;
  met: boolean;
  /** Markdown to print under the table. */
  note?: string;
}

/** Runs Node as a user would, start-up included. A run that fails is not a measurement. */
export function measure(args: string[], cwd?: string): Measured {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', new URL('usage.mjs', import.meta.url).href, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0)
    throw new Error(`${args.join(' ')} failed:\n${run.stdout.slice(-2000)}${run.stderr.slice(-2000)}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(run.output[3]!);
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, peakBytes: usage.maxRSS * 1024, stdout: run.stdout };
}

type Run = (index: number) => Measured;

/** Each one's run with the middle time. They take turns, so that a drift in the machine's speed falls on all alike. */
export function medians<Sides extends Run[]>(runs: number, ...sides: Sides) {
  const rounds = Array.from({ length: runs }, (_, index) => sides.map((run) => run(index)));
  const middle = (side: number) => rounds.map((round) => round[side]!).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
  return sides.map((_, side) => middle(side)) as { [Side in keyof Sides]: Measured };
}

export function timeOf({ seconds, cpuSeconds }: Measured): string {
  return `${seconds.toFixed(1)} s (CPU ${cpuSeconds.toFixed(1)} s)`;
}

export function sizeRow(what: string, bytes: number, mostMegabytes: number): Row {
  const size = `${(bytes / 1e6).toFixed(0)} MB`;
  const met = bytes <= mostMegabytes * 1e6;
  return { what, beside: '', ours: size, theirs: '', result: size, target: `≤ ${mostMegabytes} MB`, met };
}
