// The long work that looks after what has been issued: signed copies, the ledger and backups.

import { mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { today } from '../../../base/calendar/day.ts';
import { writeInto } from '../../../base/disk/index.ts';
import { type Message, say } from '../../../base/messages/index.ts';
import type { SourceFile } from '../../../records/tables/index.ts';
import { backUp } from '../../../station/backup/backup.ts';
import type { Places } from '../places.ts';
import { outputsOf } from '../viewer.ts';
import type { JobResult } from '../views.ts';
import { words } from '../wording.ts';
import { issue } from './issue.ts';

type OnProgress = (step: Message) => void;

export async function keepSigned(
  places: Places,
  { by, files }: { by: string; files: SourceFile[] },
  onProgress: OnProgress,
): Promise<JobResult> {
  const dir = join(places.work, 'signed');
  // A file's name is only a label in the messages.
  const names = files.map(
    ({ name }, at) =>
      `${at + 1}-${basename(name)
        .replace(/[^\p{L}\p{N}._-]/gu, '_')
        .slice(-60)}`,
  );
  try {
    for (const [at, { bytes }] of files.entries()) writeInto(dir, names[at] as string, bytes);
    return await issue(places, { by, unissued: [], signed: names.map((name) => join(dir, name)) }, onProgress);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Writes the lines that the ledger lacks, and issues nothing new. */
export function mendLedger(
  places: Places,
  { by, takeBack }: { by: string; takeBack: boolean },
  onProgress: OnProgress,
): Promise<JobResult> {
  return issue(places, { by, unissued: [], ...(takeBack && { from: places.to ?? places.out }) }, onProgress);
}

export async function makeBackup(places: Places, onProgress: OnProgress): Promise<JobResult> {
  const [dir, name] = [outputsOf(places).backup, `nongjian-backup-${today()}.zip`];
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  const { files, history, notices } = await backUp({ data: places.data, out: join(dir, name), onProgress });
  return {
    done: history !== 'unchecked',
    lines: [say('desk.job.backedUp', { files }), ...notices, say('backup.personal')].map(words),
    links: [{ text: words(say('desk.job.open.backup')), url: `backup/${name}` }],
    problems: [],
  };
}
