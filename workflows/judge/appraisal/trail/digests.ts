import type { Day } from '../../../base/calendar/day.ts';
import type { Dated, Dossier, Recorded } from '../../../records/dossier/dossier.ts';
import { digestOf } from '../../../records/outline/digest.ts';
import { fold } from '../../../base/text/fold.ts';
import type { Appraisal, Step } from '../../results/appraisal.ts';
import type { ReadingSeries } from '../../results/trail.ts';

// A digest is printed on issued documents, so what goes into it can never change.

function meaning(value: Recorded | string | null): unknown {
  if (value === null || typeof value === 'string') return value;
  return value.kind === 'amount'
    ? [value.shape, ...value.parts.map((part) => part.toFraction()), ...[value.bound ?? [], value.current ?? []].flat()]
    : value.kind === 'text'
      ? fold(value.text)
      : '/';
}

/** The order of a table's rows means nothing. */
function unordered<Row>(rows: readonly Row[], fields: (row: Row) => unknown[]): string[] {
  return rows.map((row) => JSON.stringify(fields(row))).sort();
}

function events(steps: readonly Step[]): string[][] {
  return steps.map(({ date, event, by, note }) => [date, event, by, note]);
}

/** Names and votes by name stay out, or a guess at them could be checked against the published digest. */
export function reportDigest(
  dossier: Dossier,
  { timeline, outline }: Appraisal,
  until: Day,
  readings: readonly ReadingSeries[],
): string {
  const dated = <Row extends Dated>(rows: readonly Row[], fields: (row: Row) => unknown[]): string[] =>
    unordered(
      rows.filter(({ date }) => (date ?? '') <= until),
      (row) => [row.date, row.sample, ...fields(row), ...(row.struck ? ['作废'] : [])],
    );
  const issue = timeline.findLastIndex(({ event }) => event === '出具报告' || event === '更正报告');
  const items = [...dossier.application.items].filter(([name, { value }]) => name !== '大纲' && value);
  return digestOf(
    JSON.stringify([
      outline?.digest,
      unordered(items, ([name, { value }]) => [name, fold(value ?? '')]),
      events(issue < 0 ? timeline : timeline.slice(0, issue + 1)),
      unordered(
        dossier.materials.filter(({ received }) => received && received <= until),
        (row) => [row.name, row.model, row.stamped, row.received],
      ),
      unordered(dossier.specification, (row) => [row.item.name, row.model, meaning(row.value)]),
      unordered(dossier.samples, (row) => [row.serial, row.model, row.use, row.madeOn, row.obtained, row.lot]),
      unordered(dossier.instruments, ({ name, parameter, range, accuracy, calibratedUntil }) => [
        ...[name, parameter, calibratedUntil],
        ...[range?.min, range?.max, accuracy?.value].map((value) => value?.toFraction()),
      ]),
      dated(dossier.consistency, (row) => [row.item.name, row.model, meaning(row.value)]),
      dated(dossier.votes, (row) => [row.value]),
      dated(dossier.inspections, (row) => [row.clause.clause, row.value, row.note]),
      readings.map(({ item, date, sample, groups, decision }) => [
        item,
        date,
        sample,
        unordered(groups, (group) => [group.name, group.readings.map(({ text }) => text)]),
        ...(decision.reason.key === 'void.struck' ? ['作废'] : []),
      ]),
      unordered(dossier.users, (user) => [
        user.region,
        user.seasons,
        unordered([...user.answers], ([{ name }, { value }]) => [name, value?.word]),
      ]),
      dossier.faults &&
        dated(dossier.faults, (row) => [
          row.source.value,
          row.level.value,
          meaning(row.repair.value),
          row.source.value === '生产查定' ? row.description : '',
        ]),
      dated(dossier.reports, ({ subject, ...row }) => [
        'name' in subject ? subject.name : subject.clause,
        row.issuer,
        row.category,
        row.number,
        meaning(row.value),
      ]),
    ]),
  );
}

export function certificateDigest({ timeline, certificate }: Appraisal, ofReport: string): string | null {
  const printed = timeline.filter(({ machine, event }) => machine === 'certificate' && event !== '变更确认');
  return certificate && digestOf(JSON.stringify([ofReport, events(printed)]));
}
