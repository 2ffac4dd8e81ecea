import type { Outline, Reading, Requirement, Stage } from '../../../records/outline/index.ts';
import { readingsBehind, restsOnFaults } from '../behind.ts';
import type { Evidence } from '../evidence.ts';

/** What a test is of: readings that are measured together, a safety dimension, a measured finding, or the panel's vote. */
export interface Subject {
  stage: Stage;
  readings: Reading[];
  /** The faults of the station's own run belong to it. */
  hasFaults: boolean;
  indicators: Requirement[];
  /** The computed conditions on its readings, such as the length of a run. */
  conditions: Requirement[];
}

type Member = Reading | 'faults';

function membersOf(requirement: Requirement): Member[] {
  const measured = readingsBehind(requirement).filter(
    ({ role, stage }) => role === 'reading' && stage === requirement.stage,
  );
  return restsOnFaults(requirement) ? [...measured, 'faults'] : measured;
}

/** Indicators that share a reading share their test, or else a repeat for one would leave the other with half of each try. */
function measuredSubjects(stage: Stage, { requirements, readings }: Outline): Subject[] {
  const judged = requirements.filter((each) => each.stage === stage && each.limits.some(({ limit }) => limit));
  const indicators = judged.filter(({ role }) => role === 'indicator');
  const conditions = judged.filter(({ role }) => role === 'condition');
  const links = indicators.map(membersOf);
  // Faults that are only counted belong to the run whose length the conditions set.
  const ofFaults = links.filter((members) => members.includes('faults'));
  if (ofFaults.length > 0 && ofFaults.every((members) => members.length === 1))
    links.push(['faults', ...conditions.flatMap(membersOf)]);

  let sets: Member[][] = readings
    .filter((each) => each.stage === stage && (each.role === 'reading' || each.role === 'dimension'))
    .map((reading) => [reading]);
  for (const members of links.filter(({ length }) => length > 0)) {
    const joined = sets.filter((set) => set.some((member) => members.includes(member)));
    sets = [...sets.filter((set) => !joined.includes(set)), [...new Set([...joined.flat(), ...members])]];
  }
  return sets.map((set) => {
    const restsOnIt = (requirement: Requirement): boolean => membersOf(requirement).some((each) => set.includes(each));
    return {
      stage,
      readings: set.filter((member) => member !== 'faults'),
      hasFaults: set.includes('faults'),
      indicators: indicators.filter(restsOnIt),
      conditions: conditions.filter(restsOnIt),
    };
  });
}

/** The key is a reading, the stage of a run's faults, the name of a measured item, or `vote`. */
type Subjects = Map<Reading | string, Subject>;

const known = new WeakMap<Outline, Subjects>();

function subjectsOf(outline: Outline): Subjects {
  const bare = (stage: Stage): Subject => ({ stage, readings: [], hasFaults: false, indicators: [], conditions: [] });
  const subjects: Subjects = new Map([['vote', bare('innovation')]]);
  for (const { item, measured } of outline.consistency) if (measured) subjects.set(item.name, bare('consistency'));
  for (const stage of new Set([...outline.readings, ...outline.requirements].map((each) => each.stage))) {
    for (const subject of measuredSubjects(stage, outline)) {
      for (const reading of subject.readings) subjects.set(reading, subject);
      if (subject.hasFaults) subjects.set(stage, subject);
    }
  }
  return subjects;
}

/** A condition, a target, an opinion and an outside report are no part of a test, so no repeat replaces them. */
export function subjectOf({ kind, reading, item, stage, ofSample }: Evidence, outline: Outline): Subject | undefined {
  const subjects = known.get(outline) ?? subjectsOf(outline);
  known.set(outline, subjects);
  if (kind === 'fault') return ofSample ? subjects.get(stage) : undefined;
  return kind === 'finding'
    ? subjects.get(item)
    : kind === 'vote'
      ? subjects.get(kind)
      : reading && subjects.get(reading);
}
