import { say, type Text } from '../../base/messages/index.ts';
import { floor, negate, showAgainst, withUnit } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { readingsBehind, rootsOf } from '../../judge/checks/behind.ts';
import type { Examination } from '../../judge/checks/examination.ts';
import { sourceOfReading } from '../../judge/checks/readings.ts';
import { isPooled, testedCount } from '../../judge/checks/samples.ts';
import { rowsOfReading, samplesUnderTest } from '../../judge/checks/selection.ts';
import type { Formula, Outline, Reading, Requirement } from '../../records/outline/index.ts';
import { bindingsBehind, ends, isReal, Scope, Series, unknownIn } from '../../records/outline/index.ts';

export interface GroupCount {
  /** Empty where the outline has no groups. */
  group: string;
  found: number;
  /** Null while a design value that decides it is not known. */
  least: number | null;
}

/** How far a reading has got, on one sample or, with an empty `sample`, on all together. */
export interface Tally {
  sample: string;
  groups: GroupCount[];
  /** How many more readings the outline asks for. Null when that cannot be told yet. */
  needed: number | null;
  /** What the checks find lacking. Only when this is empty is the reading complete. */
  lacks: readonly Text[];
  /** These are the figures, by name, that the readings give so far, however few they are. They are never judged. */
  running: Map<string, string>;
}

const MOST_GROUPS_OFFERED = 200;

/** The indicators and computed conditions that rest on a reading. */
export function requirementsOn(reading: Reading, { requirements }: Outline): Requirement[] {
  return requirements.filter((each) => readingsBehind(each).includes(reading));
}

/** The names of the design values that some limit, count or formula of the tests depends on. */
export function designValuesNeeded(outline: Outline): Set<string> {
  const { readings, requirements, sampling, safety, vetoes } = outline;
  const formulas = [
    ...[...readings, ...sampling, ...safety, ...vetoes].map(({ when }) => when),
    ...readings.flatMap(({ leastGroups, leastCount }) => [leastGroups, leastCount]),
    ...vetoes.map(({ condition }) => condition),
  ];
  const roots = [
    ...formulas.flatMap((formula) => formula?.root ?? []),
    ...readings.flatMap(({ limit }) => (limit ? ends(limit) : [])),
    ...requirements.flatMap(rootsOf),
  ];
  return new Set(bindingsBehind(roots).flatMap((binding) => (binding.kind === 'spec' ? binding.item.name : [])));
}

function runningFigures(reading: Reading, examination: Examination): Map<string, string> {
  const scope = new Scope((input) => {
    const { value } = examination.source(input);
    return input.kind === 'reading' && value instanceof Series
      ? new Series(value.items, value.groups, [], value.origin)
      : value;
  });
  return new Map(
    requirementsOn(reading, examination.selection.outline).flatMap((requirement) => {
      const { name, unit, limits, pooled } = requirement;
      const value = pooled && examination.selection.sample ? null : scope.defined(requirement);
      return value && isReal(value)
        ? [[name, withUnit(showAgainst(value, unit, null, limits[0]?.decimals ?? 1), unit)]]
        : [];
    }),
  );
}

function tallyOf(reading: Reading, examination: Examination): Tally {
  const { selection, scope } = examination;
  const least = (formula: Formula | null): number | null => {
    const value = formula && scope.value(formula);
    return value === null ? 1 : isReal(value) ? Number(-floor(negate(value))) : null;
  };
  const [leastGroups, leastCount] = [least(reading.leastGroups), least(reading.leastCount)];
  const isOwn = (sample: string | null): boolean =>
    selection.sample === undefined || sample === selection.sample || (!sample && reading.role === 'condition');
  const found = new Map<string, number>();
  for (const row of rowsOfReading(selection, reading)) {
    if (selection.excluded(row) || !isOwn(row.sample)) continue;
    const group = reading.leastGroups ? row.group : '';
    found.set(group, (found.get(group) ?? 0) + row.entries.filter(({ value }) => value).length);
  }

  const recorded = [...found.keys()];
  const named = reading.groupNames.map((name) =>
    found.has(fold(name)) ? name : (recorded.find((group) => group.includes(fold(name))) ?? name),
  );
  const names = reading.leastGroups
    ? [...new Set([...named, ...recorded.filter((group) => !named.some((name) => fold(name) === group))])]
    : [''];
  for (let number = 1; names.length < Math.min(leastGroups ?? 1, MOST_GROUPS_OFFERED); number += 1)
    if (!names.includes(String(number))) names.push(String(number));

  const short = (count: number): number => Math.max(0, (leastCount ?? 0) - count);
  const needed = [...found.values()].reduce(
    (sum, count) => sum + short(count),
    Math.max(0, (leastGroups ?? 0) - found.size) * short(0),
  );
  const demands = [reading.when, reading.leastGroups, reading.leastCount].flatMap((each) =>
    each ? [scope.value(each)] : [],
  );
  const unknown = unknownIn(demands) ?? unknownIn([sourceOfReading(reading, examination).value]);
  return {
    sample: selection.sample ?? '',
    groups: names.map((group) => ({ group, found: found.get(fold(group)) ?? 0, least: leastCount })),
    needed: unknownIn(demands) ? null : needed,
    lacks: unknown?.lacks ?? [],
    running: runningFigures(reading, examination),
  };
}

/** The serial numbers between which a reading must or may choose. Empty where the outline tests one sample. */
export function samplesTested(examination: Examination): string[] {
  return testedCount(examination) < 2
    ? []
    : samplesUnderTest(examination.selection).flatMap(({ serial }) => serial || []);
}

/** One tally for each sample that is judged by itself, or else one for all. */
export function talliesOf(reading: Reading, examination: Examination): Tally[] {
  const least = testedCount(examination);
  const resting = requirementsOn(reading, examination.selection.outline);
  const pooled =
    reading.role === 'reading' && resting.length > 0 && resting.every((each) => isPooled(each, examination));
  if (least < 2 || pooled || reading.role === 'target') return [tallyOf(reading, examination)];
  const serials = samplesTested(examination);
  const tallies = serials.map((serial) => tallyOf(reading, examination.ofSample(serial)));
  if (serials.length >= least) return tallies;
  const lacks = [say('lack.testedSamples', { found: serials.length, least })];
  return [...tallies, { sample: '', groups: [], needed: null, lacks, running: new Map() }];
}
