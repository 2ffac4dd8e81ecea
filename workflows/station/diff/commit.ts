import { posix } from 'node:path';
import type { Day } from '../../base/calendar/day.ts';
import { ancestry } from '../../base/text/paths.ts';
import { pathSegment } from '../../judge/results/index.ts';
import { isTableFile, tableOfFile } from '../../records/tables/index.ts';
import { recordsAt, withCopies } from '../git/extract.ts';
import type { CommittedFile, Repository } from '../git/git.ts';
import { compareRegisters, type RegisterDiff } from './register.ts';

/** A change under these can change the verdict of any dossier. */
const RULES = /^(?:(?:\.\.\/)?outlines|calendars)\//;

/**
 * Tells which files are needed to judge what changed between two listings: those of the dossiers that were touched,
 * with their issued documents, and the station's own.
 */
function neededFor(
  { data }: Repository,
  [before, after]: [CommittedFile[], CommittedFile[]],
  only: string | undefined,
): (entry: CommittedFile) => boolean {
  const inData = (path: string): string =>
    data === '.' ? path : path.startsWith(`${data}/`) ? path.slice(data.length + 1) : posix.relative(data, path);
  const keyOf = ({ id, path }: CommittedFile): string => `${id} ${path}`;
  const all = [...before, ...after];
  const changed = [...Map.groupBy(all, keyOf).values()].flatMap(([entry, twin]) =>
    entry && !twin ? inData(entry.path) : [],
  );
  if (only === undefined && changed.some((path) => RULES.test(path))) return () => true;

  const foldersWith = (test: (name: string) => unknown): Set<string> =>
    new Set(all.filter(({ path }) => test(path)).map(({ path }) => posix.dirname(inData(path))));
  const [withTables, withWorkbooks] = [foldersWith(tableOfFile), foldersWith(isTableFile)];
  // An issued document lies under the id of its dossier, and any other file under the dossier's own folder.
  const dossierOf = (path: string): string | undefined => {
    if (/^(?:issued|lists)\//.test(path)) return /^issued\/documents\/([^/]+)/.exec(path)?.[1] ?? 'other';
    const above = ancestry(path).slice(0, -1);
    const folder = above.findLast((each) => withTables.has(each)) ?? above.find((each) => withWorkbooks.has(each));
    return folder && pathSegment(posix.basename(folder).normalize('NFC'));
  };
  const touched = new Set(only === undefined ? changed.map(dossierOf) : [only, pathSegment(only.normalize('NFC'))]);
  return ({ path }) => {
    const own = inData(path);
    if (own.startsWith('lists/')) return false;
    return own.startsWith('issued/outlines/') || dossierOf(own) === undefined || touched.has(dossierOf(own));
  };
}

/** What one commit changed in meaning. Only the dossiers that it could affect are judged, or the one whose id is `only`. */
export async function diffCommit(
  repository: Repository,
  commit: string,
  asOf: Day,
  only?: string,
): Promise<RegisterDiff> {
  const parent = await repository.git.findCommit(`${commit}^`);
  const [before, after] = [parent ? await recordsAt(repository, parent) : [], await recordsAt(repository, commit)];
  const isNeeded = neededFor(repository, [before, after], only);
  const diff = await withCopies(repository, [before.filter(isNeeded), after.filter(isNeeded)], (then, now) =>
    compareRegisters(then.dataDir, now.dataDir, asOf, { whole: false }),
  );
  return only === undefined ? diff : { ...diff, changes: [], introduced: [], resolved: [] };
}
