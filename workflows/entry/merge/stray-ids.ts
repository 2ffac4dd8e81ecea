// A spreadsheet lets people type over a 记录号, or sort the rows without it. Merging such a copy would move or lose readings.

import { type Problem, say } from '../../base/messages/index.ts';
import { errorAt, type Table } from '../../records/tables/index.ts';
import { isLabel, isOwnId } from './identity.ts';
import { identified, mergeRecordsOf, type Subject } from './records.ts';
import { digestRow, type Snapshot } from './snapshot.ts';
import { contentKey } from './three-way.ts';

/** `state` is the copy as it was exported. */
export function strayIds(table: Table, subject: Subject, state: Snapshot): Problem[] {
  const exported = (state[table.name] ?? []).filter(({ id }) => id);
  const contentOf = new Map(exported.map((row) => [row.id, contentKey(row)]));
  const filled = new Set(exported.filter(({ blank }) => !blank).map(contentKey));
  const rows = identified(table, mergeRecordsOf(table, subject)).flatMap((record) =>
    record.id ? { id: record.id, line: record.rows[0]?.line ?? 1, content: contentKey(digestRow(table, record)) } : [],
  );
  const typed = rows.filter(({ id }) => !contentOf.has(id) && !isLabel(id) && !isOwnId(id));
  const [moved, another] = rows.filter(
    ({ id, content }) => contentOf.has(id) && contentOf.get(id) !== content && filled.has(content),
  );
  return [
    ...typed.map(({ id, line }) => errorAt(table, line, say('merge.typedId', { text: id }))),
    ...(moved && another ? [errorAt(table, moved.line, say('merge.movedIds'))] : []),
  ];
}
