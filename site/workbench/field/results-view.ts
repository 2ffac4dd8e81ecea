import { errorsIn, say } from '../../../workflows/base/messages/index.ts';
import type { FieldProblem, StageProgress } from '../../../workflows/entry/field/progress.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { TABLES } from '../../../workflows/records/tables/index.ts';
import { field } from '../../labels/field.ts';
import { layout } from '../../labels/layout.ts';
import { toLabel } from '../../labels/text.ts';
import { type Content, h } from '../../scripts/dom.ts';
import { tag } from '../findings-view.ts';
import type { OpenTest } from './open-test.ts';
import { findingLine, linkTo } from './parts.ts';
import { neededOf } from './readings-view.ts';
import { TABS } from './tables-view.ts';

/** One line for the whole test. It counts what the library found, and adds no judgement of its own. */
export function summaryLine({ progress: { problems, stages, readings, invalidToday }, stored }: OpenTest): Content {
  const errors = errorsIn(problems).length;
  const findings = stages
    .flatMap((stage) => stage.findings)
    .filter(({ kind, tolerated }) => kind !== 'figure' && !tolerated);
  const count = (outcome: Finding['outcome']): number => findings.filter((each) => each.outcome === outcome).length;
  const needed = readings.reduce((sum, each) => sum + neededOf(each), 0);
  const waits = readings.some(
    ({ reading, tallies }) => !reading.optional && tallies.some((tally) => tally.needed === null),
  );
  const passes = stages.length > 0 && stages.every(({ outcome }) => outcome === 'pass' || outcome === null);
  const [failing, lacking] = [count('fail'), count('incomplete')];
  const words: Content[] = errors
    ? [field.errors(errors)]
    : [
        invalidToday && field.invalid,
        failing > 0 && field.failing(failing),
        waits ? field.countsWait : needed > 0 ? field.neededInAll(needed) : lacking > 0 && field.lacking(lacking),
      ].filter(Boolean);
  const kind = errors || failing || invalidToday ? 'error' : words.length || !passes ? 'warning' : 'success';
  const shown = words.length
    ? words.map((each, index) => [index > 0 && ' · ', each])
    : passes
      ? field.allPass
      : toLabel(say('outcome.incomplete'));
  return h('a', { class: `notice ${kind}`, href: linkTo(stored.id, 'results') }, shown);
}

function problemItem({ notebook, stored }: OpenTest, { severity, message, address }: FieldProblem): Content {
  const cells = (address && notebook.tables[address.table]?.[address.row]?.cells) ?? {};
  const tab = Object.entries(TABS).find(([, tables]) => tables.some((table) => table === address?.table))?.[0];
  const href =
    address && (tab ? linkTo(stored.id, tab, address.table) : linkTo(stored.id, 'readings', cells.项目 ?? ''));
  const place =
    address &&
    [TABLES[address.table].chinese, cells.项目 ?? cells.条款 ?? cells.名称, cells.组].filter(Boolean).join(' · ');
  return h('p', { class: `notice ${severity}` }, href && [h('a', { href }, place), h('br')], toLabel(message));
}

function stageView({ stage, outcome, findings }: StageProgress): Content {
  const rank = ({ kind, outcome: own }: Finding): number =>
    own === 'fail' ? 0 : kind === 'indicator' || kind === 'figure' ? 1 : own === 'incomplete' ? 2 : 3;
  return h(
    'details',
    outcome === 'fail' || findings.some(({ kind }) => kind === 'indicator') ? { open: '' } : {},
    h(
      'summary',
      {},
      toLabel(say(`stage.${stage}`)),
      ' ',
      outcome ? tag(outcome) : h('span', { class: 'tag' }, field.needsSurvey),
    ),
    findings.toSorted((a, b) => rank(a) - rank(b)).map((each) => findingLine(each)),
  );
}

export function resultsView(test: OpenTest): Content {
  const { problems, stages, outline } = test.progress;
  return [
    outline?.info.draft && h('p', { class: 'notice warning' }, layout.draftNote),
    problems.map((problem) => problemItem(test, problem)),
    h('div', { class: 'tables' }, stages.map(stageView)),
    h('p', {}, h('small', {}, field.preview)),
  ];
}
