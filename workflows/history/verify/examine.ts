import { join, posix } from 'node:path';
import type { Appraisal } from '../../findings/appraisal.ts';
import type { Day } from '../../calendar/day.ts';
import { loadPressAssets } from '../../documents/assets.ts';
import { createPress } from '../../documents/index.ts';
import { findDossiers } from '../../register/folder.ts';
import { VERSION } from '../../register/package.ts';
import { extract, listFiles } from '../extract.ts';
import type { Commit } from '../provenance.ts';
import { findRepository } from '../repository.ts';
import { Reprinter, type Reprint } from './reprint.ts';
import type { Suspect } from './suspect.ts';
import { pastVersions, type PastVersion } from './versions.ts';

export type Examination = { now: Appraisal | null } & (
  | { outcome: 'identical'; dir: string }
  /** `commit` is null when later events alone replaced it; `asOf` is null when an edit alone did. */
  | { outcome: 'superseded'; commit: Commit | null; asOf: Day | null }
  | { outcome: 'altered' }
  /** The records that it claims are not here, and there is no whole history to look for them in. */
  | { outcome: 'unmatched'; shallow: boolean }
  | { outcome: 'unknown' }
  | { outcome: 'other-version' }
);

export interface ExamineOptions {
  data: string;
  asOf: Day;
  outlines?: string;
}

async function reprintPast(
  reprinter: Reprinter,
  { repository, commit, paths }: PastVersion,
  asOf: Day,
): Promise<Reprint> {
  const copy = await extract(repository, await listFiles(repository, commit.hash, paths));
  try {
    return await reprinter.reprint(
      copy.dataDir,
      { id: posix.basename(commit.folder), dir: join(copy.root, commit.folder) },
      asOf,
    );
  } finally {
    copy.dispose();
  }
}

/** Looks for records that give exactly this file: in the work tree, and then back through the commits. */
export async function examine(suspect: Suspect, { data, asOf, outlines }: ExamineOptions): Promise<Examination> {
  const { id, version } = suspect.identity;
  if (version !== VERSION) return { outcome: 'other-version', now: null };
  const reprinter = new Reprinter(createPress(await loadPressAssets()), suspect, outlines);
  let now: Appraisal | null = null;
  let digestKnown = false;

  for (const folder of findDossiers(data).filter((dossier) => dossier.id === id)) {
    const found = await reprinter.reprint(data, folder, asOf);
    now = found.appraisal;
    digestKnown ||= found.digestKnown;
    if (found.genuineOn === asOf) return { outcome: 'identical', now, dir: folder.dir };
    if (found.genuineOn) return { outcome: 'superseded', now, commit: null, asOf: found.genuineOn };
  }

  const repository = await findRepository(data);
  const past = repository ? await pastVersions(repository, id) : [];
  for (const each of past) {
    const found = await reprintPast(reprinter, each, asOf);
    digestKnown ||= found.digestKnown;
    if (!found.genuineOn) continue;
    return { outcome: 'superseded', now, commit: each.commit, asOf: found.genuineOn === asOf ? null : found.genuineOn };
  }

  if (!now && past.length === 0) return { outcome: 'unknown', now };
  const shallow = repository?.shallow ?? false;
  // Even with the digest found, a missing commit may hold another name for the station, or another photograph.
  return !shallow && (digestKnown || past.length > 0)
    ? { outcome: 'altered', now }
    : { outcome: 'unmatched', now, shallow };
}
