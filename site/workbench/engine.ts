import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import type { TracedAppraisal } from '../../workflows/judge/results/index.ts';
import type { Day } from '../../workflows/base/calendar/day.ts';
import type { Dossier } from '../../workflows/records/dossier/dossier.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { isTableFile, mostBytes } from '../../workflows/records/tables/index.ts';
import { workbench } from '../labels/workbench.ts';
import type { Setup } from '../../workflows/entry/forms/workbench.ts';
import { bytesOf, type Selection } from './selection.ts';
import { fetchResource, lazily } from './transfer.ts';
import { Trouble } from './trouble.ts';

export interface Opened {
  selection: Selection;
  setup: Setup;
  dossier: Dossier;
}

export interface Judged extends Opened {
  appraisal: TracedAppraisal;
}

export const loadSetup = lazily(async () => {
  const setup: Setup = JSON.parse(new TextDecoder().decode(await fetchResource('setup')));
  return { setup, library: loadLibrary(setup.outlines).library };
});

/** As on the command line, a dossier's tables are the files at the top of its folder. */
export async function open(selection: Selection): Promise<Opened> {
  const tables = [...selection.files].filter(([name]) => !name.includes('/') && isTableFile(name));
  if (!tables.length) throw new Trouble(workbench.noTables);
  tables.sort(([a], [b]) => (a < b ? -1 : 1));
  const files = await Promise.all(
    tables.map(async ([name, file]) => ({ name, bytes: await bytesOf(file, mostBytes(name)) })),
  );
  const { setup, library } = await loadSetup();
  return { selection, setup, dossier: await readDossier({ id: selection.name, files }, library) };
}

export function judge(opened: Opened, id: string, asOf: Day): Judged {
  return { ...opened, appraisal: appraiseWithTrail({ ...opened.dossier, id }, asOf) };
}

/** Finds the file that was given for each 文件 of the materials. Files chosen one by one have lost their folders. */
export function attachments({ dossier, selection: { files } }: Opened): Map<string, File | undefined> {
  const paths = dossier.materials.flatMap(({ file }) => file.value || []);
  const base = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const loose = (path: string): File | undefined =>
    paths.some((other) => other !== path && base(other) === base(path)) ? undefined : files.get(base(path));
  const inCell = (path: string): File | undefined => {
    const picture = dossier.tables.materials?.pictures?.get(path);
    return picture && new File([new Uint8Array(picture)], base(path));
  };
  return new Map(paths.map((path) => [path, inCell(path) ?? files.get(path) ?? loose(path)]));
}
