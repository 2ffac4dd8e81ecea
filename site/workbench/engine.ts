import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import type { TracedAppraisal } from '../../workflows/judge/results/index.ts';
import type { Day } from '../../workflows/base/calendar/day.ts';
import { unzip } from '../../workflows/base/zip.ts';
import { ORIGIN_FILE, originsIn } from '../../workflows/entry/merge/origin.ts';
import type { Dossier } from '../../workflows/records/dossier/dossier.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { type Library, loadLibrary } from '../../workflows/records/outline/library.ts';
import { isTableFile, LIMITS, mostBytes, type SourceFile } from '../../workflows/records/tables/index.ts';
import { workbench } from '../labels/workbench.ts';
import type { Setup } from '../../workflows/entry/forms/workbench.ts';
import { bytesOf, type Selection, selectionOf } from './selection.ts';
import { fetchResource, lazily } from './transfer.ts';
import { Trouble } from '../ui/trouble.ts';

export interface Opened {
  selection: Selection;
  setup: Setup;
  /** The tables' files, and any that says where they came from. */
  files: SourceFile[];
  dossier: Dossier;
}

export interface Judged extends Opened {
  appraisal: TracedAppraisal;
}

export const loadSetup = lazily(async () => {
  const setup: Setup = JSON.parse(new TextDecoder().decode(await fetchResource('setup')));
  return { setup, library: loadLibrary(setup.outlines).library };
});

/** A zip that is chosen by itself, as a phone's is, stands for the files in it. */
async function unzipped(selection: Selection): Promise<Selection> {
  const [only, ...others] = selection.files.values();
  if (!only || others.length > 0 || !/\.zip$/i.test(only.name)) return selection;
  const bytes = await bytesOf(only, LIMITS.unpackedBytes);
  try {
    const parts = [...unzip(bytes, (path) => !path.endsWith('/'), LIMITS.unpackedBytes)];
    const inside = selectionOf(parts.map(([path, part]) => [path, new File([new Uint8Array(part)], path)]));
    return { ...inside, name: inside.name || selection.name };
  } catch {
    throw new Trouble(workbench.badZip(only.name));
  }
}

/** As on the command line, a dossier's tables are the files at the top of its folder. */
export async function open(given: Selection, outlines?: Library): Promise<Opened> {
  const selection = await unzipped(given);
  const wanted = [...selection.files].filter(
    ([name]) => !name.includes('/') && (isTableFile(name) || name === ORIGIN_FILE),
  );
  wanted.sort(([a], [b]) => (a < b ? -1 : 1));
  const files = await Promise.all(
    wanted.map(async ([name, file]) => ({ name, bytes: await bytesOf(file, mostBytes(name)) })),
  );
  const tables = files.filter(({ name }) => name !== ORIGIN_FILE);
  const zip = [...selection.files.keys()].find((name) => /\.zip$/i.test(name));
  if (!tables.length) throw new Trouble(zip ? workbench.zipUnread(zip) : workbench.noTables);
  const [{ setup, library }, [origin]] = await Promise.all([loadSetup(), originsIn(files)]);
  const id = (origin !== 'damaged' && origin?.dossier) || selection.name;
  return { selection, setup, files, dossier: await readDossier({ id, files: tables }, outlines ?? library) };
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
