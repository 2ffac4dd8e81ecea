import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { scratch } from './repository.ts';

/** Starts a process that saves rows at `home`. It leads a group of its own, so that its git can be killed with it. */
export function startWriter(home: string, by: string, { count, git }: { count: number; git: boolean }) {
  const child = spawn(process.execPath, [join(import.meta.dirname, 'fixtures', 'writer.ts'), home, by, `${count}`], {
    env: { ...process.env, PATH: git ? process.env.PATH : scratch() },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const saved: string[] = [];
  const lines = createInterface(child.stdout).on('line', (row) => saved.push(row));
  const ended = once(child, 'close').then(([status]) => status as number | null);
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGKILL');
    return ended;
  };
  onTestFinished(async () => void (await kill()));
  return { saved, ended, kill, nextSave: () => Promise.race([once(lines, 'line'), ended]) };
}
