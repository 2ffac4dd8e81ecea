// Works out what a returning copy and the dossier last had in common.

import { strToU8 } from 'fflate';
import type { SourceFile, TableName } from '../../records/tables/index.ts';
import { type Decision, type RowChange, SAME_COPY } from './change.ts';
import { IDENTITIES } from './identity.ts';
import { type Imported, importedPath, type Origin } from './origin.ts';
import type { Snapshot } from './snapshot.ts';
import { cellOf } from './three-way.ts';

export interface Lineage {
  /** It names the copy and this import, for the 记录号 of rows that come without one. */
  name: string;
  base: Snapshot;
  /** Without this, a row of `base` counts only where the dossier still has all that it says. */
  isSure: boolean;
  /** The copy lacks some of what an earlier import of it brought, so a person must say which it is. */
  question: RowChange | null;
  /** The file in which the dossier remembers this import. */
  memory: SourceFile;
}

/** Lists each value with its table, row and column, so that two states can be compared as sets. */
export function factsIn(snapshot: Snapshot): Set<string> {
  const facts = Object.entries(snapshot).flatMap(([table, rows]) => {
    const { subject, circumstances } = IDENTITIES[table as TableName];
    return rows.flatMap((row) => {
      const name = row.id || [...subject, ...circumstances].map((column) => cellOf(row, column)).join();
      return [...Object.entries(row.cells), ...row.readings.entries()].map(
        (cell) => `${table} ${name} ${cell.join(' ')}`,
      );
    });
  });
  return new Set(facts);
}

/** Finds the earlier arrival that has most edits in common with this one, and those of its edits that this one lacks. */
function closest(
  state: Snapshot,
  earlier: readonly Snapshot[],
  arrived: Snapshot,
): { at: number; lacking: string[] } | null {
  const [original, now] = [factsIn(state), factsIn(arrived)];
  const compared = earlier.map((snapshot, at) => {
    const then = factsIn(snapshot);
    const edits = [...then, ...original].filter((fact) => then.has(fact) !== original.has(fact));
    const lacking = edits.filter((fact) => now.has(fact) !== then.has(fact));
    return { at, lacking, shared: edits.length - lacking.length };
  });
  return compared.sort((a, b) => a.shared - b.shared).at(-1) ?? null;
}

/**
 * A phone's export goes on from its last one. A workbook has no history of its own, and may have been given to several
 * people, so it goes on from an earlier import only if it still has all of that, or a person says so.
 */
export function lineageOf(
  origin: Origin,
  before: Imported | undefined,
  { arrived, file }: { arrived: Snapshot; file: string },
  decision: Decision | undefined,
): Lineage {
  const { sequence, state, start, startedAtDesk = false } = origin;
  const isLater = sequence > (before?.sequence ?? 0);
  const earlier = sequence === before?.sequence ? before.arrivals : [];
  const last = closest(state, earlier, arrived);
  const [lacking] = last?.lacking ?? [];
  const goesOn = last !== null && (!lacking || decision === 'replace');

  const isEdited = JSON.stringify(arrived) !== JSON.stringify(state);
  const arrivals = [...earlier.filter((_, at) => !goesOn || at !== last.at), ...(isEdited ? [arrived] : [])];
  const files = [...(before?.files ?? []), file];
  const imported: Imported =
    before && before.sequence > sequence ? { ...before, files } : { format: 1, sequence, files, state, arrivals };
  return {
    name: origin.copy + file,
    base: isLater ? (before?.state ?? start ?? {}) : ((goesOn ? earlier[last.at] : undefined) ?? state),
    isSure: !isLater || before !== undefined || startedAtDesk,
    question: lacking
      ? {
          ...{
            id: SAME_COPY,
            table: lacking.replace(/ .*/s, '') as TableName,
            kind: 'conflict',
            ours: null,
            theirs: null,
          },
          ...{ choices: ['keep', 'replace'], ...(decision && decision !== 'both' && { decision }) },
        }
      : null,
    memory: { name: importedPath(origin), bytes: strToU8(`${JSON.stringify(imported)}\n`) },
  };
}
