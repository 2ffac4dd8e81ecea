import type { Table } from '../../records/tables/index.ts';
import { isBlank, joined, newRemarks, readingsIn, valueIn, type MergeRecord } from './records.ts';
import { IDENTITIES } from './identity.ts';
import type { Value } from './values.ts';

/** What becomes of an imported record. `ours` is the dossier's row for it; for `add`, a blank one that it can fill. */
export type Match =
  | { kind: 'add'; theirs: MergeRecord; ours?: MergeRecord }
  | { kind: 'same' | 'fill' | 'void' | 'staysVoid' | 'conflict'; theirs: MergeRecord; ours: MergeRecord };

export interface Side {
  table: Table;
  entries: MergeRecord[];
}

type Test = (ours: MergeRecord, theirs: MergeRecord) => boolean;

/** So many equal readings in a row are no coincidence. */
const TELLING_RUN = 3;

const agree = (a?: Value, b?: Value): boolean => !a?.compared || !b?.compared || a.compared === b.compared;
const signature = (values: Value[]): string => values.map(({ compared }) => compared).join('\n');

const sameIn =
  (keys: string[]): Test =>
  (ours, theirs) =>
    keys.every((key) => valueIn(ours, key).compared === valueIn(theirs, key).compared);

const sameReadings: Test = (ours, theirs) => signature(readingsIn(ours)) === signature(readingsIn(theirs));

const equal: Test = (ours, theirs) =>
  sameIn([...ours.values.keys(), ...theirs.values.keys()])(ours, theirs) && sameReadings(ours, theirs);

/** Whether their readings stand in ours, from the start of one of our rows. */
const holdsReadings: Test = (ours, theirs) => {
  const wanted = readingsIn(theirs);
  const standsAt = (start: number): boolean =>
    wanted.every(({ compared }, at) => !compared || compared === ours.readings[start + at]?.value.compared);
  return standsAt(0) || ours.readings.some(({ row }, at) => row !== ours.readings[at - 1]?.row && standsAt(at));
};

/** Whether theirs says nothing that ours does not. */
const holds: Test = (ours, theirs) => sameIn([...theirs.values.keys()])(ours, theirs) && holdsReadings(ours, theirs);

/** Whether no cell is filled differently in the two. */
const compatible: Test = (ours, theirs) =>
  [...theirs.values].every(([key, value]) => agree(ours.values.get(key), value)) &&
  readingsIn(theirs).every((value, at) => agree(ours.readings[at]?.value, value));

function kindOf(ours: MergeRecord, theirs: MergeRecord): Exclude<Match['kind'], 'add'> {
  const nothingNew = holds(ours, theirs);
  if (ours.reason && !theirs.reason) return nothingNew ? 'staysVoid' : 'conflict';
  // A reason voids whole rows, so it cannot be copied onto rows that hold other readings too.
  if (theirs.reason && !ours.reason) return readingsIn(ours).length > readingsIn(theirs).length ? 'conflict' : 'void';
  // A phone notes each reading that it takes out, so a shorter series with a new remark is no mere part of this one.
  const isShortened = readingsIn(theirs).length < readingsIn(ours).length && newRemarks(ours, theirs).length > 0;
  return isShortened ? 'conflict' : nothingNew ? 'same' : 'fill';
}

/** Pairs records one to one, so that a record which the import has twice is in the dossier twice. */
class Pairing {
  readonly matches: Match[] = [];
  ours: MergeRecord[];
  theirs: MergeRecord[];
  private readonly subject: string[];

  constructor(ours: MergeRecord[], theirs: MergeRecord[], subject: string[]) {
    this.ours = ours;
    this.theirs = theirs;
    this.subject = subject;
  }

  /** `among` narrows the two sides beforehand, which spares comparing each row of a long log with every other. */
  pair(
    test: Test,
    kind: (ours: MergeRecord, theirs: MergeRecord) => Match['kind'] = kindOf,
    among: { ours?: MergeRecord[]; theirs?: MergeRecord[] } = {},
  ): void {
    const subjectOf = (entry: MergeRecord): string => signature(this.subject.map((key) => valueIn(entry, key)));
    const free = Map.groupBy(among.ours ?? this.ours, subjectOf);
    const paired = new Set<MergeRecord>();
    for (const theirs of among.theirs ?? this.theirs) {
      const candidates = free.get(subjectOf(theirs)) ?? [];
      const at = candidates.findIndex((ours) => test(ours, theirs));
      const [ours] = at < 0 ? [] : candidates.splice(at, 1);
      if (!ours) continue;
      this.matches.push({ kind: kind(ours, theirs), ours, theirs });
      paired.add(ours).add(theirs);
    }
    this.ours = this.ours.filter((entry) => !paired.has(entry));
    this.theirs = this.theirs.filter((entry) => !paired.has(entry));
  }
}

/** Says what becomes of each imported record, in the import's order, and which records the import lacks. */
export function matchEntries(dossier: Side, imported: Side): { matches: Match[]; absent: MergeRecord[] } {
  const { table } = dossier;
  const { subject, circumstances } = IDENTITIES[table.name];
  const pairing = new Pairing(dossier.entries, imported.entries, subject);
  const sameCircumstances = sameIn(circumstances);
  const near: Test = (ours, theirs) =>
    circumstances.every((key) => agree(ours.values.get(key), theirs.values.get(key)));
  const bothVoid: Test = (ours, theirs) => Boolean(ours.reason && theirs.reason);
  const neitherVoid: Test = (ours, theirs) => !ours.reason && !theirs.reason;

  // Void rows are paired row by row, before the rest of their series is joined.
  const voids = (entries: MergeRecord[]): MergeRecord[] => entries.filter(({ reason }) => reason);
  pairing.pair(equal, kindOf, { ours: voids(pairing.ours), theirs: voids(pairing.theirs) });
  pairing.pair(equal, kindOf, { theirs: voids(pairing.theirs) });
  const live = joined(table, pairing.ours).filter(({ reason }) => !reason);
  const whole = joined(imported.table, pairing.theirs).filter((theirs) => live.some((ours) => equal(ours, theirs)));
  const settled = new Set(whole.flatMap(({ rows }) => rows));
  const unsettled = pairing.theirs.filter(({ rows }) => !rows.some((row) => settled.has(row)));
  pairing.pair(equal, kindOf, { ours: voids(pairing.ours), theirs: unsettled });

  const ours = joined(table, pairing.ours);
  const blanks = ours.filter((entry) => isBlank(table, entry));
  pairing.ours = ours.filter((entry) => !isBlank(table, entry));
  // Beside other faults, an unfinished row says that the list is not complete.
  const keepsBlanks = table.name === 'faults' && imported.entries.some((entry) => !isBlank(table, entry));
  pairing.theirs = joined(imported.table, pairing.theirs).filter((entry) => keepsBlanks || !isBlank(table, entry));

  const fits: Test = (a, b) => (near(a, b) && holds(a, b)) || (sameCircumstances(a, b) && compatible(a, b));
  pairing.pair((a, b) => neitherVoid(a, b) && equal(a, b));
  pairing.pair((a, b) => bothVoid(a, b) && fits(a, b));
  pairing.pair((a, b) => Boolean(b.reason) && fits(a, b));
  pairing.pair((a, b) => neitherVoid(a, b) && sameCircumstances(a, b) && fits(a, b));
  pairing.pair((a, b) => neitherVoid(a, b) && fits(a, b));
  pairing.pair(fits);
  const conflict = (): 'conflict' => 'conflict';
  pairing.pair((a, b) => neitherVoid(a, b) && sameCircumstances(a, b), conflict);
  pairing.pair((a, b) => neitherVoid(a, b) && near(a, b), conflict);
  // The same series under another day or group is likelier a corrected label than a second test.
  pairing.pair(
    (a, b) => !b.reason && new Set(signature(readingsIn(b)).split('\n')).size >= TELLING_RUN && sameReadings(a, b),
    conflict,
  );

  const absent = pairing.ours;
  pairing.ours = blanks;
  const sameUnit: Test = (a, b) => !b.unit || a.unit === b.unit;
  pairing.pair((a, b) => isBlank(table, b) && equal(a, b));
  pairing.pair(
    (a, b) => sameUnit(a, b) && compatible(a, b) && sameIn([...a.values.keys()])(a, b),
    () => 'add',
  );
  const matches = [...pairing.matches, ...pairing.theirs.map((theirs): Match => ({ kind: 'add', theirs }))];
  const order = new Map(imported.table.rows.map((row, index) => [row, index]));
  const placeOf = ({ theirs: { rows } }: Match): number => (rows[0] && order.get(rows[0])) ?? 0;
  return { matches: matches.sort((a, b) => placeOf(a) - placeOf(b)), absent };
}
