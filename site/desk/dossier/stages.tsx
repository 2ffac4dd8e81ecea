import type { VNode } from 'preact';
import type { Badge, FindingView, StageView } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { Table } from '../../ui/parts.tsx';
import { badge, cellPath } from '../problems.tsx';

function Findings({ findings, dossier }: { findings: readonly FindingView[]; dossier?: string }): VNode {
  const rows = findings.map(({ item, clause, requirement, observed, outcome, notes, cell }) => [
    <>
      {dossier && cell ? <a href={cellPath(dossier, cell)}>{item}</a> : item}
      <small>{clause}</small>
    </>,
    requirement,
    [observed, notes.map((note, at) => <small key={at}>{note}</small>)],
    badge(outcome),
  ]);
  return <Table columns={words.stage.columns} rows={rows} />;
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

/** With `dossier`, each finding links to its cell, and the stage that needs a look is unfolded. */
export function Stages({ stages, dossier }: { stages: readonly StageView[]; dossier?: string }): VNode[] {
  return stages.map((stage) => {
    const { name, outcome, logged, current, findings } = stage;
    const [first = [], rest = []] = [true, false].map((wanted) =>
      findings.filter(({ prominent }) => prominent === wanted),
    );
    const others = <Findings findings={rest} dossier={dossier} />;
    return (
      <details
        key={name}
        class="stage"
        open={dossier !== undefined && first.length > 0 && (current || outcome.tone === 'bad')}
      >
        <summary>
          <b>{name}</b>
          <small>{logged ?? words.stage.forecast}</small>
          {(logged === null ? forecastOf(stage) : [outcome]).map(badge)}
        </summary>
        <Findings findings={first} dossier={dossier} />
        {first.length > 0 && rest.length > 0 ? (
          <details>
            <summary>{words.stage.rest(rest.length)}</summary>
            {others}
          </details>
        ) : (
          others
        )}
      </details>
    );
  });
}
