import { say, showPlaces } from '../../../base/messages/index.ts';
import type { Finding } from '../../results/index.ts';
import type { Evidence } from '../evidence.ts';
import { finding, lacking, outcomeOf, voided } from '../finding.ts';

/** A stage's findings with some undated rows in an earlier try than the last. */
export interface Otherwise {
  findings: Finding[];
  moved: readonly Evidence[];
}

/** A logger's rows may be thousands, and the first few are enough to find the rest by. */
const MOST_ROWS_NAMED = 20;

function keyOf({ kind, clause, item }: Finding): string {
  return JSON.stringify([kind, clause, item]);
}

/** Gives the findings that hold whichever try the undated rows belong to. Where that decides the stage, it asks for dates. */
export function whicheverTry(usual: Finding[], others: readonly Otherwise[], mustDate: readonly Evidence[]): Finding[] {
  if (!others.length) return usual;
  const outcome = outcomeOf(usual);
  const outcomes = others.map(({ findings }) => new Map(findings.map((each) => [keyOf(each), each.outcome])));
  const isCertain = (each: Finding): boolean =>
    outcomes.every((other) => other.get(keyOf(each)) === each.outcome) &&
    !mustDate.some(({ cell }) => each.cells.includes(cell));
  const failures = usual.filter((each) => each.outcome === 'fail' && !each.tolerated);
  const differing = others.find(({ findings }) => outcomeOf(findings) !== outcome);
  const holds =
    !differing && (outcome === 'fail' ? failures.some(isCertain) : outcome === 'incomplete' || !mustDate.length);
  if (holds && outcome !== 'fail') return usual;

  const why = say('lack.whichTry');
  const settled = usual.map((each) =>
    isCertain(each) && (holds || !failures.includes(each)) ? each : voided(each, why),
  );
  if (holds) return settled;
  const rows = differing?.moved ?? (mustDate.length ? mustDate : others.flatMap(({ moved }) => moved));
  const cells = [...new Set(rows)].slice(0, MOST_ROWS_NAMED).map(({ cell }) => cell);
  const subject = {
    kind: 'dates',
    clause: '/',
    item: say('item.undated'),
    requirement: say('requirement.dated'),
  } as const;
  return [finding(subject, { ...lacking([say('lack.dates', { rows: showPlaces(cells) })]), cells }), ...settled];
}
