import { say, type Text } from '../../../base/messages/index.ts';
import { Fraction, Inexact, type Real, Surd } from '../../../base/quantities/index.ts';

/** This stands for a value that is not known, and says why. It is never zero and never false. */
export class Unknown {
  readonly lacks: readonly Text[];

  constructor(...lacks: Text[]) {
    this.lacks = [...new Set(lacks)];
  }
}

/** A record's `/` or 无. It is no number and no word, but it does say that the machine lacks the part. */
export class Absent extends Unknown {}

export type Known = Real | boolean | string;
export type Scalar = Known | Unknown;

interface Origin {
  /** Answers to a survey have the region of each user here. The items run through the users once for each question. */
  regions?: readonly string[];
  /** The groups from which a selection kept nothing. A statistic of each group must not pass over them. */
  emptied?: readonly string[];
}

/** Values in order, each with the name of its group. */
export class Series {
  readonly items: readonly Scalar[];
  readonly groups: readonly string[];
  /** Why the series is not whole. What it does hold can still settle `any` and `all`. */
  readonly lacks: readonly Text[];
  readonly origin: Origin | undefined;

  constructor(
    items: readonly Scalar[],
    groups: readonly string[] = items.map(() => ''),
    lacks: readonly Text[] = [],
    origin?: Origin,
  ) {
    this.origin = origin;
    this.items = items;
    this.groups = groups;
    this.lacks = lacks;
  }

  /** Other values in the same places. */
  with(items: readonly Scalar[]): Series {
    return new Series(items, this.groups, this.lacks, this.origin);
  }

  /** The group of each item. The answers to one question are grouped by their users' regions. */
  groupNames(): readonly string[] {
    const regions = this.origin?.regions;
    return regions?.length === this.items.length ? regions : this.groups;
  }

  byGroup(): Map<string, Scalar[]> {
    const names = this.groupNames();
    const grouped = new Map<string, Scalar[]>();
    let group: Scalar[] = [];
    this.items.forEach((item, index) => {
      const name = names[index] ?? '';
      if (index === 0 || name !== names[index - 1]) grouped.set(name, (group = grouped.get(name) ?? []));
      group.push(item);
    });
    return grouped;
  }
}

export type Value = Scalar | Series;

export function isReal(value: Value | undefined): value is Real {
  return value instanceof Fraction || value instanceof Surd || value instanceof Inexact;
}

export function itemsOf(value: Value): readonly Scalar[] {
  return value instanceof Series ? value.items : [value];
}

/** Why the values are not all known; null when they are. */
export function unknownIn(values: readonly Value[]): Unknown | null {
  const lacks: Text[] = [];
  for (const value of values) {
    if (value instanceof Unknown) lacks.push(...value.lacks);
    if (!(value instanceof Series)) continue;
    for (const lack of value.lacks) lacks.push(lack);
    for (const item of value.items) if (item instanceof Unknown) lacks.push(...item.lacks);
  }
  return lacks.length ? new Unknown(...new Set(lacks)) : null;
}

/** `other`'s items in the order of `lead`'s, pairing by group and position; null when the counts differ. */
function paired(lead: Series, other: Series): readonly Scalar[] | null {
  // One answer of a user goes with each of the same user's pooled answers.
  if (lead.origin?.regions && other.origin?.regions?.length === other.items.length) {
    return lead.items.map((_, index) => other.items[index % other.items.length] as Scalar);
  }
  if (lead.items.length !== other.items.length) return null;
  if (lead.groups.every((name, index) => name === other.groups[index])) return other.items;
  const waiting = other.byGroup();
  for (const group of waiting.values()) group.reverse();
  const items = lead.groups.map((name) => waiting.get(name)?.pop());
  return items.every((item) => item !== undefined) ? items : null;
}

/** Applies `operation` position by position. A single value goes with every item of a series. */
export function elementwise(values: readonly Value[], label: string, operation: (items: Scalar[]) => Scalar): Value {
  if (!values.some((value) => value instanceof Series)) return operation(values as Scalar[]);
  const series = values.filter((value) => value instanceof Series);
  const lead = series.reduce((longest, each) => (each.items.length > longest.items.length ? each : longest));
  const lacks = [...new Set(series.flatMap((each) => each.lacks))];
  const columns = values.map((value) => (value instanceof Series ? paired(lead, value) : lead.items.map(() => value)));
  if (columns.includes(null)) {
    return new Unknown(...(lacks.length ? lacks : [say('lack.unpaired', { formula: label })]));
  }
  const items = lead.items.map((_, index) => operation(columns.map((column) => column?.[index] as Scalar)));
  return new Series(items, lead.groups, lacks, lead.origin);
}
