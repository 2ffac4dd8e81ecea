// Two tabs, two phones, a workbook that comes back and a file that has changed on disk are all merged by this.

export interface RowContent {
  /** The filled cells, by column. */
  cells: Record<string, string>;
  /** A missing reading is empty, and the last one is never missing. */
  readings: string[];
}

export interface IdentifiedRow extends RowContent {
  /** Its 记录号, which is empty when it has none. */
  id: string;
}

/** Two different values for one cell. An empty one says that the cell was cleared. */
export interface Clash {
  /** It is a column's name, or a reading's number in the merged row. */
  column: string;
  /** It names the cell in the same way, however the row's other clashes are settled. */
  place: string;
  ours: string;
  theirs: string;
  /** Each side added a reading here, so both may be true. */
  bothAdded: boolean;
}

/** `later` keeps ours for now, and leaves the cell in its place even if ours took it out. */
export type Choose = (clash: Clash) => 'ours' | 'theirs' | 'both' | 'later';

/** Past this many comparisons, readings are matched by their positions alone. */
const MOST_COMPARED = 1_000_000;

export function trimmed(readings: readonly string[]): string[] {
  return readings.slice(0, readings.findLastIndex(Boolean) + 1);
}

export function contentKey({ cells, readings }: RowContent): string {
  const filled = Object.entries(cells).filter(([, text]) => text);
  return JSON.stringify([filled.sort(([a], [b]) => (a < b ? -1 : 1)), readings]);
}

export function isSameRow(a: RowContent, b: RowContent): boolean {
  return contentKey(a) === contentKey(b);
}

/** Gives the places, in each series, of the longest run of readings that both have in the same order. */
function commonReadings(base: readonly string[], side: readonly string[]): [number, number][] {
  const isSame = (a: number, b: number): boolean => base[a] !== '' && base[a] === side[b];
  const inPlace = base.flatMap((_, at): [number, number][] => (isSame(at, at) ? [[at, at]] : []));
  if (base.length * side.length > MOST_COMPARED) return inPlace;
  const lengths = Array.from({ length: base.length + 1 }, () => new Uint16Array(side.length + 1));
  const lengthFrom = (a: number, b: number): number => lengths[a]?.[b] ?? 0;
  for (let a = base.length - 1; a >= 0; a -= 1) {
    for (let b = side.length - 1; b >= 0; b -= 1) {
      const length = isSame(a, b) ? lengthFrom(a + 1, b + 1) + 1 : Math.max(lengthFrom(a + 1, b), lengthFrom(a, b + 1));
      lengths[a]?.set([length], b);
    }
  }
  if (lengthFrom(0, 0) <= inPlace.length) return inPlace;
  const common: [number, number][] = [];
  for (let [a, b] = [0, 0]; a < base.length && b < side.length;) {
    if (isSame(a, b)) common.push([a++, b++]);
    else if (lengthFrom(a + 1, b) >= lengthFrom(a, b + 1)) a += 1;
    else b += 1;
  }
  return common;
}

interface SeriesEdits {
  /** What has become of each reading. It is null for one that was taken out, so that the others moved up. */
  kept: (string | null)[];
  /** What was put in before each reading, and lastly at the end. */
  added: string[][];
}

function editsOf(base: readonly string[], side: readonly string[]): SeriesEdits {
  const edits: SeriesEdits = { kept: [], added: Array.from({ length: base.length + 1 }, () => []) };
  let next = 0;
  for (const [inBase, inSide] of [...commonReadings(base, side), [base.length, side.length] as const]) {
    while (edits.kept.length < inBase) edits.kept.push(next < inSide ? (side[next++] ?? '') : null);
    edits.added[inBase] = side.slice(next, inSide);
    if (inBase < base.length) edits.kept.push(side[inSide] ?? '');
    next = inSide + 1;
  }
  return edits;
}

/** A reading that one side takes out moves the later ones up, and the other side's corrections move with them. */
function mergeReadings(base: string[], ours: string[], theirs: string[], choose: Choose): string[] {
  const key = JSON.stringify;
  if (key(theirs) === key(base) || key(theirs) === key(ours)) return ours;
  if (key(ours) === key(base)) return theirs;
  const [own, other] = [editsOf(base, ours), editsOf(base, theirs)];
  const [merged, further]: [string[], string[]] = [[], []];
  const settle = (place: string, was: string, a: string | null, b: string | null): void => {
    const clash = { place, column: String(merged.length + 1), ours: a ?? '', theirs: b ?? '', bothAdded: was === '' };
    const choice =
      clash.theirs === was || clash.theirs === clash.ours ? 'ours' : clash.ours === was ? 'theirs' : choose(clash);
    const value = choice === 'theirs' || (b === null && a === '') ? b : a;
    if (value !== null || choice === 'later') merged.push(value ?? '');
    if (choice === 'both') further.push(clash.theirs);
  };
  for (const [at, added] of own.added.entries()) {
    const others = other.added[at] ?? [];
    for (let step = 0; step < Math.max(added.length, others.length); step += 1)
      settle(`${at}+${step}`, '', added[step] ?? '', others[step] ?? '');
    if (at < base.length) settle(`${at + 1}`, base[at] ?? '', own.kept[at] ?? null, other.kept[at] ?? null);
  }
  return [...trimmed(merged), ...further];
}

/** Merges two rows that were both `base` once. `choose` is asked only about a cell that each has given another value. */
export function mergeRow(base: RowContent, ours: RowContent, theirs: RowContent, choose: Choose): RowContent {
  const columns = new Set([...Object.keys(ours.cells), ...Object.keys(theirs.cells)]);
  const cells = [...columns].map((column) => {
    const [was = '', a = '', b = ''] = [base, ours, theirs].map((row) => cellOf(row, column));
    if (b === was || b === a) return [column, a];
    const isTheirs = a === was || choose({ column, place: column, ours: a, theirs: b, bothAdded: false }) === 'theirs';
    return [column, isTheirs ? b : a];
  });
  return {
    cells: Object.fromEntries(cells.filter(([, text]) => text)),
    readings: mergeReadings(base.readings, ours.readings, theirs.readings, choose),
  };
}

/** A column may have any name, such as that of a property which every object has. */
export function cellOf({ cells }: RowContent, column: string): string {
  return Object.hasOwn(cells, column) ? (cells[column] ?? '') : '';
}
