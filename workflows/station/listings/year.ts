// A year's summary. Each thing is counted in the year in which it happened, whenever its dossier was opened.

import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, say, type Text } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import { type Appraisal, needsAttention } from '../../judge/results/index.ts';
import { type Stage, STAGE_NAMES } from '../../records/outline/index.ts';
import type { Listing, Part } from './listing.ts';

const MOST_CAUSES = 10;
const DAY_MS = 86_400_000;

type Column =
  | 'month'
  | 'count'
  | 'what'
  | 'outline'
  | 'passed'
  | 'failed'
  | 'stage'
  | 'item'
  | 'median'
  | 'longest'
  | 'id'
  | 'due'
  | 'done';
const columns = (...names: Column[]): Text[] => names.map((name) => say(`office.column.${name}`));

const appliedOn = ({ timeline: [first] }: Appraisal): Day | undefined =>
  first?.event === '申请' ? first.date : undefined;
const judgedOn = ({ deadlines }: Appraisal): Day | undefined => deadlines.find(({ kind }) => kind === 'report')?.from;

function causes(failed: readonly Appraisal[]): Part {
  const misses = failed.flatMap(({ stages, outline }) =>
    stages.flatMap(({ stage, findings }) => {
      const own = findings.filter((each) => needsAttention(each) && each.outcome === 'fail' && !each.tolerated);
      const names = own.map(({ kind, item, clause, requirement }) =>
        kind === 'clause' ? say('observed.ofItem', { name: clause, notes: requirement }) : item,
      );
      return [...new Map(names.map((name) => [JSON.stringify(name), name])).values()].map((name): Text[] => [
        outline?.name ?? '',
        say(`stage.${stage}`),
        name,
      ]);
    }),
  );
  const counted = [...groupBy(misses, (miss) => JSON.stringify(miss)).values()].sort((a, b) => b.length - a.length);
  const rows = counted.slice(0, MOST_CAUSES).map((same) => [...(same[0] ?? []), same.length]);
  return {
    title: say('office.year.causes', { most: MOST_CAUSES }),
    columns: columns('outline', 'stage', 'item', 'count'),
    rows,
    plotted: 3,
  };
}

/** A stage takes the calendar days since the event before it. */
function daysTaken(all: readonly Appraisal[], isInYear: (day?: Day | null) => boolean): Part {
  const spans = all.flatMap((appraisal) => {
    const steps = [...appraisal.stages, { stage: 'verdict' as const, date: judgedOn(appraisal) }].flatMap(
      ({ stage, date }) => (date ? { stage, date } : []),
    );
    steps.sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
    return steps.flatMap(({ stage, date }, at) => {
      const since = steps[at - 1]?.date ?? appliedOn(appraisal);
      return since && isInYear(date) ? { stage, days: (Date.parse(date) - Date.parse(since)) / DAY_MS } : [];
    });
  });
  const rows = [...(Object.keys(STAGE_NAMES) as Stage[]), 'verdict' as const].flatMap((stage) => {
    const days = spans.flatMap((each) => (each.stage === stage ? each.days : [])).sort((a, b) => a - b);
    const median = ((days[(days.length - 1) >> 1] ?? 0) + (days[days.length >> 1] ?? 0)) / 2;
    return days.length > 0
      ? [[say(stage === 'verdict' ? 'event.综合判定' : `stage.${stage}`), days.length, days.at(-1) ?? 0, median]]
      : [];
  });
  return { title: say('office.year.days'), columns: columns('stage', 'count', 'longest', 'median'), rows, plotted: 3 };
}

export function yearSummary(all: readonly Appraisal[], station: string, year: string, asOf: Day): Listing {
  const isInYear = (day?: Day | null): boolean => day?.startsWith(`${year}-`) ?? false;
  const [applied, judged] = [appliedOn, judgedOn].map((dayOf) => all.filter((each) => isInYear(dayOf(each)))) as [
    Appraisal[],
    Appraisal[],
  ];
  const withVerdict = (some: Appraisal[], wanted: Appraisal['verdict']): Appraisal[] =>
    some.filter(({ verdict }) => verdict === wanted);
  const totals = {
    applied,
    terminated: applied.filter(({ state }) => state === 'terminated'),
    passed: withVerdict(judged, 'pass'),
    failed: withVerdict(judged, 'fail'),
    certified: all.filter(({ certificate }) => isInYear(certificate?.issuedOn)),
    ended: all.filter(({ certificate }) => isInYear(certificate?.ended?.date)),
  };
  const months = Array.from({ length: 12 }, (_, at) => `${year}-${String(at + 1).padStart(2, '0')}`);
  const missed = all.flatMap(({ id, deadlines }) =>
    deadlines
      .filter(({ status, due }) => (status === 'missed' || status === 'overdue') && isInYear(due))
      .map(({ kind, due, doneOn }) => [id, say(`deadline.${kind}`), due, doneOn ?? say('deadline.overdue')]),
  );
  const broken = all.filter(({ problems }) => hasErrors(problems)).map(({ id }) => id);
  return {
    title: say('office.year.title', { station, year }),
    notes: [
      say('office.year.note', { asOf }),
      ...(broken.length > 0 ? [say('office.year.broken', { ids: broken })] : []),
    ],
    parts: [
      {
        title: say('office.year.totals'),
        columns: columns('what', 'count'),
        plotted: 1,
        rows: (Object.keys(totals) as (keyof typeof totals)[]).map((name) => [
          say(`office.year.${name}`),
          totals[name].length,
        ]),
      },
      {
        title: say('office.year.months'),
        columns: columns('month', 'count'),
        plotted: 1,
        rows: months.map((month) => [month, applied.filter((each) => appliedOn(each)?.startsWith(month)).length]),
      },
      {
        title: say('office.year.verdicts'),
        columns: columns('outline', 'failed', 'passed'),
        plotted: 2,
        rows: [...groupBy(judged, ({ outline }) => outline?.name ?? '')].map(([name, own]) => [
          name,
          withVerdict(own, 'fail').length,
          withVerdict(own, 'pass').length,
        ]),
      },
      causes(totals.failed),
      daysTaken(all, isInYear),
      {
        title: say('office.year.missed', { count: missed.length }),
        columns: columns('id', 'what', 'due', 'done'),
        rows: missed,
      },
    ],
  };
}
