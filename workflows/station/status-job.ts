import type { DossierFolder } from './files/folder.ts';
import { DossierJudge, type StationSetup } from './judge.ts';

/** The pool's job: judges a dossier. It answers in JSON, which crosses threads many times faster than its objects. */
export function prepare({
  setup,
  inFull,
}: {
  setup: StationSetup;
  inFull: boolean;
}): (folder: DossierFolder) => Promise<string> {
  const judge = new DossierJudge(setup);
  return async (folder) => JSON.stringify((await judge.checkOne(folder, { inFull })).cached);
}
