import type { VNode } from 'preact';
import { say } from '../../../workflows/base/messages/index.ts';
import { readingOf } from '../../../workflows/entry/field/pairs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import type { Outline } from '../../../workflows/records/outline/outline.ts';
import { field } from '../../labels/field.ts';
import { Tag } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { said } from '../../ui/text.ts';
import { t } from '../../ui/words.ts';
import { OutcomeTag } from '../findings.tsx';
import type { OpenTest } from './open-test.ts';
import { Item, problemsAt } from './parts.tsx';

export interface InTest {
  test: OpenTest;
  outline: Outline;
}

export function neededOf({ reading, tallies }: ReadingProgress): number {
  if (reading.optional) return 0;
  const counts = tallies.map(({ needed }) => needed ?? 0);
  // One reading of the weather serves every sample.
  return reading.role === 'condition' ? Math.max(0, ...counts) : counts.reduce((a, b) => a + b, 0);
}

export function isShort({ reading, tallies }: ReadingProgress): boolean {
  return !reading.optional && tallies.some(({ needed, lacks }) => needed !== 0 || lacks.length > 0);
}

/** Groups the readings as the screen shows them: by stage, then by role, and the optional ones last. */
export function readingGroups({ progress }: OpenTest): ReadingProgress[][] {
  const groups = Map.groupBy(progress.readings, ({ reading }) =>
    reading.optional ? '' : `${reading.stage} ${reading.role}`,
  );
  return [...groups].sort(([a], [b]) => Number(!a) - Number(!b)).map(([, own]) => own);
}

/** Gives the rows whose item the outline no longer has, by the item's name. */
export function strayRows({ notebook }: OpenTest, outline: Outline): Map<string, number[]> {
  const rows = notebook.tables.measurements ?? [];
  const strays = rows.flatMap((each, row) => (readingOf(each, outline) ? [] : row));
  return Map.groupBy(strays, (row) => rows[row]?.cells.项目 ?? '');
}

export function Status({
  test: { notebook, progress },
  outline,
  now,
}: InTest & { now: ReadingProgress }): VNode | null {
  const rows = (notebook.tables.measurements ?? []).flatMap((each, row) =>
    readingOf(each, outline) === now.reading && !each.cells.作废 ? row : [],
  );
  const problems = rows.flatMap((row) => problemsAt(progress, { table: 'measurements', row }));
  if (problems.some(({ severity }) => severity === 'error')) return <Tag tone="bad">{t(field.hasError)}</Tag>;
  if (isShort(now))
    return (
      <>
        {rows.some((row) => progress.uncounted.has(row)) && <Tag tone="bad">{t(field.notCounted)}</Tag>}{' '}
        {neededOf(now) ? <Tag>{t(field.needed(neededOf(now)))}</Tag> : <OutcomeTag outcome="incomplete" />}
      </>
    );
  if (rows.length === 0) return now.reading.optional ? null : <OutcomeTag outcome="not-applicable" />;
  const judged = now.findings.filter(({ kind }) => kind !== 'figure');
  const deciding =
    judged.find(({ outcome }) => outcome === 'fail') ?? judged.find(({ item }) => item === now.reading.name);
  return deciding && deciding.outcome !== 'pass' ? (
    <OutcomeTag outcome={deciding.outcome} />
  ) : (
    <Tag tone="good">{t(field.enough)}</Tag>
  );
}

export function ReadingList({ test, outline, current }: InTest & { current: string }): VNode {
  const linkTo = (name: string): { href: string; name: string; isCurrent: boolean } => ({
    href: pathTo(test.stored.id, 'readings', name),
    name,
    isCurrent: name === current,
  });
  const item = (now: ReadingProgress): VNode => {
    const { name, unit } = now.reading;
    return (
      <Item
        key={name}
        {...linkTo(name)}
        note={said(now.findings.find((finding) => finding.item === name)?.observed ?? unit.text)}
      >
        <Status {...{ test, outline, now }} />
      </Item>
    );
  };
  const titleOf = ([first]: ReadingProgress[]): string =>
    !first || first.reading.optional
      ? t(field.optional)
      : `${said(say(`stage.${first.reading.stage}`))} · ${t(field.roles[first.reading.role])}`;
  const strays = [...strayRows(test, outline).keys()].map((name) => <Item key={name} {...linkTo(name)} />);
  return (
    <div class="reading-list">
      {strays.length > 0 && [<h2>{t(field.strays)}</h2>, <ul class="items">{strays}</ul>]}
      {readingGroups(test).map((own) => [<h2>{titleOf(own)}</h2>, <ul class="items">{own.map(item)}</ul>])}
    </div>
  );
}
