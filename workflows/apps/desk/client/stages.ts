import { words } from '../../../base/messages/zh/desk-page.ts';
import type { Badge, FindingView, StageView } from '../views.ts';
import { badge, cellPath, type Child, h, table } from './dom.ts';

function findingTable(findings: readonly FindingView[], key: string | null): Child {
  const rows = findings.map(({ item, clause, requirement, observed, outcome, notes, cell }) => [
    [key && cell ? h('a', { href: cellPath(key, cell) }, item) : item, h('small', {}, clause)],
    requirement,
    [observed, notes.map((note) => h('small', {}, note))],
    badge(outcome),
  ]);
  return rows.length > 0 && table(words.stage.columns, rows);
}

/** A stage that is not logged has no outcome, so its findings are counted instead. */
function forecastOf({ findings, outcome }: StageView): Badge[] {
  const count = (tone: string): number => findings.filter((each) => each.outcome.tone === tone).length;
  const [failing, lacking] = [count('bad'), count('warn')];
  if (findings.length === 0) return [outcome];
  if (failing + lacking === 0) return [{ text: words.stage.ready, tone: 'plain' }];
  return [
    ...(failing > 0 ? [{ text: words.stage.failing(failing), tone: 'bad' as const }] : []),
    ...(lacking > 0 ? [{ text: words.stage.lacking(lacking), tone: 'warn' as const }] : []),
  ];
}

/** With `key`, each finding links to its cell. */
export function stageList(stages: readonly StageView[], key: string | null, openCurrent = false): Child {
  return stages.map((stage) => {
    const { name, outcome, logged, current, findings } = stage;
    const [first, rest] = [true, false].map((wanted) => findings.filter(({ prominent }) => prominent === wanted));
    const summary = h(
      'summary',
      {},
      h('b', {}, name),
      h('small', {}, logged ?? words.stage.forecast),
      (logged === null ? forecastOf(stage) : [outcome]).map(badge),
    );
    const others = findingTable(rest ?? [], key);
    return h(
      'details',
      {
        class: 'stage',
        'data-name': name,
        open: openCurrent && Boolean(first?.length) && (current || outcome.tone === 'bad'),
      },
      summary,
      findingTable(first ?? [], key),
      first?.length && others
        ? h('details', {}, h('summary', {}, words.stage.rest(rest?.length ?? 0)), others)
        : others,
    );
  });
}
