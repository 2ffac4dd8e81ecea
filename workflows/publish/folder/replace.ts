import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { carryForeign } from './foreign.ts';
import { refuseUnlessOurs } from './guard.ts';
import { type Handover, isOf, startHandover } from './handover.ts';
import { beside } from './lock.ts';
import { MARKER, markerText } from './marker.ts';
import { discard, rename } from './move.ts';
import { retire } from './retire.ts';
import { type Spare, takeSpare } from './spare.ts';
import { Surveyor } from './survey.ts';

/** Under the lock: undoes what a killed build left, and makes a folder for the next site, from the spare if it can. */
export async function startDraft(out: string, spareDir?: string): Promise<string> {
  const previous = beside(out, 'previous');
  if (existsSync(previous)) await (existsSync(out) ? retire(out) : rename(previous, out));
  const prefix = basename(beside(out, ''));
  for (const name of readdirSync(dirname(out))) {
    const leftOver = name.startsWith(prefix) && /^(draft|scrap)-[\da-f-]+$/.test(name.slice(prefix.length));
    if (leftOver) await discard(out, join(dirname(out), name));
  }
  refuseUnlessOurs(out);
  const draft = beside(out, `draft-${randomUUID().slice(0, 8)}`);
  if (spareDir === undefined || !takeSpare(spareDir, draft)) mkdirSync(draft);
  try {
    writeFileSync(join(draft, MARKER), '');
  } catch (error) {
    await discard(out, draft);
    throw error;
  }
  return draft;
}

interface Replacing {
  spare?: Spare;
  /** What this returned for the last site. */
  handover?: Handover;
}

async function swap(out: string, draft: string): Promise<void> {
  chmodSync(draft, statSync(out).mode);
  const previous = beside(out, 'previous');
  await rename(out, previous);
  try {
    await rename(draft, out);
  } catch (error) {
    await rename(previous, out);
    throw error;
  }
}

/** Puts the draft, which holds `paths`, in the place of the last site. Only two renames lie between the two sites. */
export async function replaceSite(
  out: string,
  draft: string,
  paths: readonly string[],
  { handover, spare }: Replacing = {},
): Promise<Handover> {
  const recognised = handover && isOf(out, handover);
  const surveyor = existsSync(out) ? new Surveyor(out, recognised ? handover : undefined) : null;
  const foreign = (await surveyor?.glance(out)) ?? [];
  // A build that sleeps loses its lock and its draft. What it writes on waking is only part of a site.
  if (!existsSync(join(draft, MARKER))) throw new Refusal(say('publish.overtaken', { out }), 1);
  writeFileSync(join(draft, MARKER), markerText(paths), { flag: 'r+' });
  const next = startHandover(draft);

  const [blocked] = carryForeign(foreign.flat(), out, draft);
  if (blocked !== undefined) throw new Refusal(say('publish.in-the-way', { file: join(out, blocked) }), 1);
  await (surveyor ? swap(out, draft) : rename(draft, out));
  // Another build's site has other files than the spare was worked out for.
  return { ...next, ...(surveyor && (await retire(out, surveyor, recognised ? spare : undefined))) };
}
