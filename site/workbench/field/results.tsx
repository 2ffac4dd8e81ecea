import type { VNode } from 'preact';
import { errorsIn, say } from '../../../workflows/base/messages/index.ts';
import type { FieldProblem, StageProgress } from '../../../workflows/entry/field/progress.ts';
import type { Finding } from '../../../workflows/judge/results/index.ts';
import { TABLES } from '../../../workflows/records/tables/index.ts';
import { field } from '../../labels/field.ts';
import { layout } from '../../labels/layout.ts';
import { Notice, Tag } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { said } from '../../ui/text.ts';
import { t } from '../../ui/words.ts';
import { OutcomeTag } from '../findings.tsx';
import type { OpenTest } from './open-test.ts';
import { FindingLine } from './parts.tsx';
import { neededOf } from './readings.tsx';
import { TABS } from './tables.tsx';

/** One line for the whole test. It counts what the library found, and adds no judgement of its own. */
export function Summary({ test: { progress, stored } }: { test: OpenTest }): VNode {
  const { problems, stages, readings } = progress;
  const [errors, isInvalid] = [errorsIn(problems).length, progress.invalidToday.length > 0];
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
  const wanting = waits
    ? field.countsWait
    : needed > 0
      ? field.neededInAll(needed)
      : lacking > 0 && field.lacking(lacking);
  const parts = errors
    ? [field.errors(errors)]
    : [isInvalid && field.invalid, failing > 0 && field.failing(failing), wanting];
  const words = parts.flatMap((each) => (each ? t(each) : [])).join(' · ');
  const kind = errors || failing || isInvalid ? 'error' : words || !passes ? 'warning' : 'success';
  return (
    <a id="summary" class={`notice ${kind}`} href={pathTo(stored.id, 'results')}>
      {words || (passes ? t(field.allPass) : said(say('outcome.incomplete')))}
    </a>
  );
}

function problemItem({ notebook, stored }: OpenTest, { severity, message, address }: FieldProblem): VNode {
  const cells = (address && notebook.tables[address.table]?.[address.row]?.cells) ?? {};
  const tab = Object.entries(TABS).find(([, tables]) => tables.some((table) => table === address?.table))?.[0];
  return (
    <p class={`notice ${severity}`}>
      {address && (
        <a
          class="note"
          href={tab ? pathTo(stored.id, tab, address.table) : pathTo(stored.id, 'readings', cells.项目 ?? '')}
        >
          {[TABLES[address.table].chinese, cells.项目 ?? cells.条款 ?? cells.名称, cells.组]
            .filter(Boolean)
            .join(' · ')}
        </a>
      )}
      {said(message)}
    </p>
  );
}

function stageItem({ stage, outcome, findings }: StageProgress): VNode {
  const rank = ({ kind, outcome: own }: Finding): number =>
    own === 'fail' ? 0 : kind === 'indicator' || kind === 'figure' ? 1 : own === 'incomplete' ? 2 : 3;
  return (
    <details key={stage} open={outcome === 'fail' || findings.some(({ kind }) => kind === 'indicator')}>
      <summary>
        {said(say(`stage.${stage}`))} {outcome ? <OutcomeTag outcome={outcome} /> : <Tag>{t(field.needsSurvey)}</Tag>}
      </summary>
      {findings
        .toSorted((a, b) => rank(a) - rank(b))
        .map((finding) => (
          <FindingLine finding={finding} />
        ))}
    </details>
  );
}

export function Results({ test }: { test: OpenTest }): VNode {
  const { problems, stages, outline } = test.progress;
  return (
    <>
      {outline?.info.draft && <Notice tone="warn">{t(layout.draftNote)}</Notice>}
      {problems.map((problem) => problemItem(test, problem))}
      <div class="tables">{stages.map(stageItem)}</div>
      <p>
        <small>{t(field.preview)}</small>
      </p>
    </>
  );
}
