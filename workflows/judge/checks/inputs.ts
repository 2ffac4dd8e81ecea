import { say, type Text } from '../../base/messages/index.ts';
import { floor, negate, ratio, ZERO } from '../../base/quantities/index.ts';
import { byText, groupBy } from '../../base/text/group.ts';
import { type CellValue, type Dated, type Recorded, sameValue, wordsOf } from '../../records/dossier/index.ts';
import type {
  Fact,
  Formula,
  Input,
  Question,
  Reading,
  Scalar,
  Scope,
  Value,
  ValueType,
} from '../../records/outline/index.ts';
import { Absent, isReal, Series, Unknown, unknownIn } from '../../records/outline/index.ts';
import { hasParts } from '../../records/outline/names.ts';
import type { Cell } from '../../records/tables/index.ts';
import { misnamedGroups } from './groups.ts';
import { counted, ofSample, type RowSelection, rowsOfReading } from './selection.ts';
import { surveyLacks } from './survey.ts';

/** What a dossier gives for a name in a formula, and the cell of each item. */
export interface Sourced {
  value: Value;
  cells: Cell[];
}

export interface InputOptions {
  /** Given when a design value such as ≥36.8 is to be read as a range that goes on without end. */
  openEnds?: boolean;
  /** The readings are taken as they are, however few, and whether or not their test is valid. */
  soFar?: boolean;
}

function unknown(lack: Text): Sourced {
  return { value: new Unknown(lack), cells: [] };
}

function single({ value }: CellValue<Recorded>, name: string): Scalar {
  if (value?.kind === 'text') return value.text;
  if (value?.kind === 'none' && value.word) return value.word;
  if (value?.kind === 'none') return new Absent(say('lack.struckOut', { name }));
  const only = value?.kind === 'amount' && value.parts[0];
  if (only && value.parts.length === 1 && !value.bound) return only;
  return new Unknown(say(only ? 'lack.notOneNumber' : 'lack.value', { name }));
}

/** This stands for the top of a range that has none. It is far beyond any quantity of a machine, in any unit. */
export const NO_END = ratio(10).pow(30);

function stated(entry: CellValue<Recorded>, name: string, type: ValueType, openEnds = false): Sourced {
  if (entry.value?.kind === 'amount' && entry.value.bound) {
    const {
      bound,
      parts: [end = ZERO],
    } = entry.value;
    if (!openEnds || !hasParts(type)) return { value: single(entry, name), cells: [entry.cell] };
    return { value: new Series(bound === 'min' ? [end, NO_END] : [ZERO, end]), cells: [entry.cell, entry.cell] };
  }
  if (!hasParts(type) || entry.value?.kind !== 'amount') return { value: single(entry, name), cells: [entry.cell] };
  return { value: new Series(entry.value.parts), cells: entry.value.parts.map(() => entry.cell) };
}

/** Why rows that are on record do not count, when that is the reason. */
export function absence(name: string, onRecord: readonly Dated[], { excluded }: RowSelection): Text {
  const last = onRecord.toSorted(byText(({ date }) => date ?? '')).at(-1);
  const exclusion = last && excluded(last);
  return exclusion ? say('lack.notCounted', { name, reason: exclusion.reason }) : say('lack.record', { name });
}

/** Rows that count together must say the same. If they differ, neither is believed. */
export function agreed<Row extends CellValue<Recorded | string>>(
  rows: readonly Row[],
  name: string,
  isTarget = false,
): Row | Unknown {
  const first = rows.find(({ value }) => value);
  if (!first) return new Unknown(say('lack.value', { name }));
  return rows.every((row) => row === first || !row.value || (first.value && sameValue(row.value, first.value)))
    ? first
    : new Unknown(say(isTarget ? 'lack.twoTargets' : 'lack.disagree', { name }));
}

/** `groups` has the number of readings in each group. */
function shortfalls(reading: Reading, groups: Map<string, number>, scope: Scope): Text[] {
  const least = (formula: Formula | null): Value => (formula ? scope.value(formula) : false);
  const demanded = [least(reading.leastGroups), least(reading.leastCount)];
  const unsure = unknownIn(demanded);
  if (unsure) return [...unsure.lacks];
  const [leastGroups = 1, leastCount = 1] = demanded.map((value) =>
    isReal(value) ? Number(-floor(negate(value))) : undefined,
  );
  const { name } = reading;
  if (!reading.leastGroups) {
    const found = [...groups.values()].reduce((total, count) => total + count, 0);
    return found < leastCount ? [say('lack.readings', { name, found, least: leastCount })] : [];
  }
  const lacks: Text[] =
    groups.size < leastGroups ? [say('lack.groups', { name, found: groups.size, least: leastGroups })] : [];
  lacks.push(...misnamedGroups(reading, [...groups.keys()], leastGroups));
  for (const [group, found] of groups) {
    if (found < leastCount) lacks.push(say('lack.inGroup', { name, group, found, least: leastCount }));
  }
  return lacks;
}

function readingInput(reading: Reading, selection: RowSelection, scope: Scope, soFar = false): Sourced {
  const { name } = reading;
  const applies = scope.truth(reading.when);
  if (applies !== true)
    return applies ? { value: applies, cells: [] } : unknown(say('lack.notForThisMachine', { name }));
  const onRecord = ofSample(rowsOfReading(selection, reading), selection);
  const rows = counted(onRecord, selection);
  // The weather and an agronomic target serve every sample. A measurement is of one, and must say which.
  const isShared = reading.role === 'condition' || reading.role === 'target';
  const unplaced = selection.sample === undefined || isShared || soFar ? [] : rows.filter(({ sample }) => !sample);
  const whichSample = unplaced.length ? [say('lack.whichSample', { name })] : [];
  const placed = unplaced.length ? rows.filter(({ sample }) => sample) : rows;
  const entries: CellValue<Recorded>[] = [];
  const names: string[] = [];
  const counts = new Map<string, number>();
  for (const [group, members] of groupBy(placed, (row) => row.group)) {
    const before = entries.length;
    for (const row of members) {
      for (const entry of row.entries) {
        if (soFar && !entry.value) continue;
        entries.push(entry);
        names.push(group);
      }
    }
    counts.set(group, entries.length - before);
  }
  if (!entries.length && !(soFar && reading.role === 'reading'))
    return unknown(whichSample[0] ?? absence(name, onRecord, selection));
  if (reading.role === 'target') {
    const given = agreed(entries, name, reading.role === 'target');
    return given instanceof Unknown ? { value: given, cells: [] } : stated(given, name, reading.type);
  }
  let gap: Unknown | undefined;
  const items = entries.map((entry) =>
    entry.value ? single(entry, name) : (gap ??= new Unknown(say('lack.gap', { name }))),
  );
  return {
    value: new Series(items, names, soFar ? [] : [...whichSample, ...shortfalls(reading, counts, scope)]),
    cells: entries.map(({ cell }) => cell),
  };
}

function surveyed(items: Scalar[], groups: string[] | undefined, selection: RowSelection, scope: Scope): Series {
  const regions = selection.dossier.users.map(({ region }) => region);
  return new Series(items, groups, surveyLacks(selection, scope), { regions });
}

function answersInput(questions: readonly Question[], selection: RowSelection, scope: Scope): Sourced {
  const [items, groups, cells]: [Scalar[], string[], Cell[]] = [[], [], []];
  for (const question of questions) {
    const blank = new Unknown(say('lack.answer', { name: question.name }));
    for (const user of selection.dossier.users) {
      const { value, cell } = user.answers.get(question) ?? { value: null, cell: user.cell };
      items.push(value ? (value.score ?? value.word) : blank);
      groups.push(questions.length > 1 ? question.name : '');
      cells.push(cell);
    }
  }
  return { value: surveyed(items, groups, selection, scope), cells };
}

function regionsInput(selection: RowSelection, scope: Scope): Sourced {
  const blank = new Unknown(say('lack.answer', { name: '区域' }));
  const regions = selection.dossier.users.map(({ region }) => region || blank);
  return { value: surveyed(regions, undefined, selection, scope), cells: [] };
}

function factInput(name: Fact, selection: RowSelection, soFar = false): Sourced {
  const { dossier } = selection;
  if (name === '生产量' || name === '销售量') {
    const entry = dossier.application.counts.get(name);
    return entry?.value ? { value: entry.value, cells: [entry.cell] } : unknown(say('lack.applicationItem', { name }));
  }
  if (!dossier.faults) return unknown(say('lack.faults'));
  const known = counted(ofSample(dossier.faults, selection), selection);
  const blank = new Unknown(say('lack.ofFault', { name }));
  const entries = known.map((fault) =>
    name === '排除时间' ? fault.repair : name === '故障来源' ? fault.source : fault.level,
  );
  const items = entries.map(({ value }) =>
    typeof value === 'string' ? value : (value?.kind === 'amount' && value.parts[0]) || blank,
  );
  // A user's fault is of neither sample. One in the station's own run is, and must say of which.
  const isUnplaced =
    selection.sample !== undefined && known.some(({ sample, source }) => !sample && source.value !== '用户调查');
  const lacks = isUnplaced && !soFar ? [say('lack.whichSample', { name })] : [];
  return { value: new Series(items, undefined, lacks), cells: entries.map(({ cell }) => cell) };
}

export function inputSource(
  input: Input,
  selection: RowSelection,
  scope: Scope,
  { openEnds, soFar }: InputOptions,
): Sourced {
  const { application, specification } = selection.dossier;
  switch (input.kind) {
    case 'reading':
      return readingInput(input.reading, selection, scope, soFar);
    case 'answers':
      return answersInput(input.questions, selection, scope);
    case 'fact':
      return input.name === '区域' ? regionsInput(selection, scope) : factInput(input.name, selection, soFar);
    case 'variant':
      return application.variant
        ? { value: application.variant === input.name, cells: [] }
        : unknown(say('lack.applicationItem', { name: '机型' }));
    case 'spec': {
      const entry = specification.find(({ item, model }) => item === input.item && model === selection.model);
      if (entry?.value?.kind === 'text' && input.item.several) {
        const words = wordsOf(entry.value, input.item).map((value) => single({ ...entry, value }, input.name));
        return { value: new Series(words), cells: words.map(() => entry.cell) };
      }
      return entry
        ? stated(entry, input.name, input.item.type, openEnds)
        : unknown(say('lack.designValue', { name: input.name }));
    }
  }
}
