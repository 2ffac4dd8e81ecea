import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { say } from '../../../workflows/base/messages/index.ts';
import { field } from '../../labels/field.ts';
import { toLabel } from '../../labels/text.ts';
import { h, type Content } from '../../scripts/dom.ts';
import { tag } from '../findings-view.ts';
import type { OpenTest } from './open-test.ts';
import { linkTo, problemsAt } from './parts.ts';

export function neededOf({ reading, tallies }: ReadingProgress): number {
  if (reading.optional) return 0;
  const counts = tallies.map(({ needed }) => needed ?? 0);
  // One reading of the weather serves every sample.
  return reading.role === 'condition' ? Math.max(0, ...counts) : counts.reduce((a, b) => a + b, 0);
}

export function isShort({ reading, tallies }: ReadingProgress): boolean {
  return !reading.optional && tallies.some(({ needed, lacks }) => needed !== 0 || lacks.length > 0);
}

/** Sorts the readings as the screen shows them: by stage, then by role, and the optional ones last. */
export function readingsInOrder({ progress }: OpenTest): ReadingProgress[] {
  const groups = Map.groupBy(progress.readings, ({ reading }) =>
    reading.optional ? '' : `${reading.stage} ${reading.role}`,
  );
  return [...groups].sort(([a], [b]) => Number(!a) - Number(!b)).flatMap(([, own]) => own);
}

export function statusTag(each: ReadingProgress, { notebook, progress }: OpenTest): Content {
  const rows = (notebook.tables.measurements ?? []).flatMap(({ cells }, row) =>
    cells.项目 === each.reading.name && !cells.作废 ? row : [],
  );
  const problems = rows.flatMap((row) => problemsAt(progress, { table: 'measurements', row }));
  if (problems.some(({ severity }) => severity === 'error')) return h('span', { class: 'tag fail' }, field.hasError);
  if (isShort(each)) {
    const needed = neededOf(each);
    const voided = rows.some((row) => progress.uncounted.has(row)) && [
      h('span', { class: 'tag fail' }, field.notCounted),
      ' ',
    ];
    return [voided, needed ? h('span', { class: 'tag' }, field.needed(needed)) : tag('incomplete')];
  }
  if (!rows.length) return !each.reading.optional && tag('not-applicable');
  const judged = each.findings.filter(({ kind }) => kind !== 'figure');
  if (judged.some(({ outcome }) => outcome === 'fail')) return tag('fail');
  const own = judged.find(({ item }) => item === each.reading.name);
  return own && own.outcome !== 'pass' ? tag(own.outcome) : h('span', { class: 'tag pass' }, field.enough);
}

export function readingList(test: OpenTest, current: string): Content {
  const item = (each: ReadingProgress): Content => {
    const { name, unit } = each.reading;
    const observed = each.findings.find((finding) => finding.item === name)?.observed;
    const words = h('span', {}, h('b', {}, name), h('small', {}, observed ? toLabel(observed) : unit.text));
    const attributes = {
      href: linkTo(test.stored.id, 'readings', name),
      ...(name === current && { 'aria-current': 'true' }),
    };
    return h('li', {}, h('a', attributes, words, h('span', {}, statusTag(each, test))));
  };
  const groups = Map.groupBy(readingsInOrder(test), ({ reading }) =>
    reading.optional ? '' : `${reading.stage} ${reading.role}`,
  );
  return [...groups.values()].map((own) => {
    const reading = own[0]?.reading;
    const title =
      !reading || reading.optional
        ? field.optional
        : [toLabel(say(`stage.${reading.stage}`)), ' · ', field.roles[reading.role]];
    return [h('h2', {}, title), h('ul', { class: 'items' }, own.map(item))];
  });
}
