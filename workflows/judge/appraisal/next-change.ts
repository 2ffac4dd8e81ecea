import { type Day, shift } from '../../base/calendar/day.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import type { Appraisal } from '../results/index.ts';

function dayAfter(day: Day): Day {
  return shift(day, { days: 1 });
}

/** Lists the day of every row that can have one. */
export function daysIn(dossier: Dossier): (Day | null)[] {
  const { log, changes, consistency, votes, inspections, measurements, faults, reports, materials } = dossier;
  const dated = [
    log,
    changes,
    dossier.supervision,
    consistency,
    votes,
    inspections,
    measurements,
    faults ?? [],
    reports,
  ].flat();
  return [...dated.map(({ date }) => date), ...materials.map(({ received }) => received)];
}

/**
 * The first day after `asOf` on which the same records may give another appraisal or trail, or null when none will.
 * It leaves out `asOf` itself and the previews of pending stages, which nothing published may show.
 */
export function nextChange(dossier: Dossier, { asOf, deadlines, certificate }: Appraisal): Day | null {
  const days = [
    ...daysIn(dossier),
    dossier.registers.reviewFrom,
    ...deadlines.map(({ due, doneOn }) => (doneOn ? null : dayAfter(due))),
    ...(certificate && !certificate.ended ? [certificate.registrableFrom, dayAfter(certificate.validUntil)] : []),
  ];
  return days.reduce<Day | null>((first, day) => (day && day > asOf && (!first || day < first) ? day : first), null);
}
