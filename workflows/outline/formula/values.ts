import { say, type Text } from '../../messages/message.ts';
import { Fraction, type Real, Surd } from '../../quantities/real.ts';

/** Not known, and why. It is never zero and never false. */
export class Unknown {
  readonly lacks: readonly Text[];

  constructor(...lacks: Text[]) {
    this.lacks = [...new Set(lacks)];
  }
}

export type Known = Real | boolean | string;
export type Scalar = Known | Unknown;

/** Values in order, each with the name of its group. */
export class Series {
  readonly items: readonly Scalar[];
  readonly groups: readonly string[];
  /** Why the series is not whole. What it does hold can still settle `any` and `all`. */
  readonly lacks: readonly Text[];

  constructor(items: readonly Scalar[], groups: readonly string[] = items.map(() => ''), lacks: readonly Text[] = []) {
    this.items = items;
    this.groups = groups;
    this.lacks = lacks;
  }

  byGroup(): Map<string, Scalar[]> {
    const grouped = new Map<string, Scalar[]>();
    let group: Scalar[] = [];
    this.items.forEach((item, index) => {
      const name = this.groups[index] ?? '';
      if (index === 0 || name !== this.groups[index - 1]) grouped.set(name, (group = grouped.get(name) ?? []));
      group.push(item);
    });
    return grouped;
  }
}

export type Value = Scalar | Series;

export function isReal(value: Value | undefined): value is Real {
  return value instanceof Fraction || value instanceof Surd;
}

export function itemsOf(value: Value): readonly Scalar[] {
  return value instanceof Series ? value.items : [value];
}

/** Why the values are not all known; null when they are. */
export function unknownIn(values: readonly Value[]): Unknown | null {
  let lacks: Set<Text> | undefined;
  const note = (lack: Text): unknown => (lacks ??= new Set()).add(lack);
  for (const value of values) {
    if (value instanceof Series) value.lacks.forEach(note);
    for (const item of itemsOf(value)) if (item instanceof Unknown) item.lacks.forEach(note);
  }
  return lacks ? new Unknown(...lacks) : null;
}

/** `other`'s items in the order of `lead`'s, pairing by group and position; null when the counts differ. */
function paired(lead: Series, other: Series): readonly Scalar[] | null {
  if (lead.items.length !== other.items.length) return null;
  if (lead.groups.every((name, index) => name === other.groups[index])) return other.items;
  const waiting = other.byGroup();
  const items = lead.groups.map((name) => waiting.get(name)?.shift());
  return items.every((item) => item !== undefined) ? items : null;
}

/** Applies `operation` position by position. A single value goes with every item of a series. */
export function elementwise(values: readonly Value[], label: string, operation: (items: Scalar[]) => Scalar): Value {
  const lead = values.find((value) => value instanceof Series);
  if (!lead) return operation(values as Scalar[]);
  const series = values.filter((value) => value instanceof Series);
  const lacks = [...new Set(series.flatMap((each) => each.lacks))];
  const columns = values.map((value) => (value instanceof Series ? paired(lead, value) : lead.items.map(() => value)));
  if (columns.includes(null)) {
    return new Unknown(...(lacks.length ? lacks : [say('lack.unpaired', { formula: label })]));
  }
  const items = lead.items.map((_, index) => operation(columns.map((column) => column?.[index] as Scalar)));
  return new Series(items, lead.groups, lacks);
}
