import type { ComponentChildren, VNode } from 'preact';
import { say } from '../../workflows/base/messages/index.ts';
import type { Appraisal, Finding, Outcome, StageOutcome } from '../../workflows/judge/results/index.ts';
import type { Label } from '../labels/label.ts';
import { workbench } from '../labels/workbench.ts';
import { Table } from '../ui/parts.tsx';
import { said } from '../ui/text.ts';
import { t } from '../ui/words.ts';

export function OutcomeTag({ outcome }: { outcome: Outcome | StageOutcome }): VNode {
  return <span class={`tag ${outcome}`}>{said(say(`outcome.${outcome}`))}</span>;
}

interface Group {
  name: string;
  findings: Finding[];
  /** The stage is not logged yet, so these are what its records would give. */
  ahead: boolean;
  /** It is what the engineer works on now. */
  current: boolean;
}

function groupsOf({ stages, covered, state, verdict }: Appraisal): Group[] {
  const open = verdict === null && state !== 'terminated';
  return [
    ...stages.map(({ stage, outcome, findings, preview }) => {
      const ahead = open && outcome === 'pending';
      const current = stage === state || !ahead;
      return { name: said(say(`stage.${stage}`)), findings: ahead ? preview : findings, ahead, current };
    }),
    ...covered.map(({ model, findings }) => ({ name: model, findings, ahead: false, current: true })),
  ];
}

function shortfallRow({ item, clause, requirement, observed, notes, cells }: Finding): ComponentChildren[] {
  const cell = cells.at(-1);
  const place = cell ? ` · ${cell.sheet ?? cell.file} ${t(workbench.line(cell.line))}` : '';
  return [
    [said(item), <small>{said(clause) + place}</small>],
    said(requirement),
    said(observed),
    notes.length > 0 && notes.map((note) => <div>{said(note)}</div>),
  ];
}

/** A blank form lacks everything, so what later stages lack is folded away. */
function Shortfalls({ title, groups, outcome }: { title: Label; groups: Group[]; outcome: Outcome }): VNode {
  const columns = [workbench.item, workbench.requirement, workbench.observed, workbench.note];
  const parts = groups.flatMap(({ name, findings, ahead, current }) => {
    const rows = findings.filter((finding) => finding.outcome === outcome).map(shortfallRow);
    if (rows.length === 0) return [];
    return (
      <details key={name} open={current || outcome === 'fail'}>
        <summary>{[name, workbench.count(rows.length), ahead ? workbench.ahead : ''].map(t)}</summary>
        <Table {...{ columns, rows }} layout="stack shortfalls" />
      </details>
    );
  });
  return <>{parts.length > 0 && [<h3>{t(title)}</h3>, parts]}</>;
}

function figureRows({ findings, ahead }: Group): ComponentChildren[][] {
  return findings
    .filter(({ kind }) => kind === 'indicator' || kind === 'figure')
    .map(({ kind, item, clause, requirement, observed, outcome }) => [
      ...[item, clause, requirement, observed].map(said),
      kind === 'indicator' && [<OutcomeTag outcome={outcome} />, ahead && <small>{t(workbench.ahead)}</small>],
    ]);
}

export function FindingTables({ appraisal }: { appraisal: Appraisal }): VNode {
  const groups = groupsOf(appraisal);
  const stages = appraisal.stages.map(({ stage, outcome, date }) => [
    said(say(`stage.${stage}`)),
    <OutcomeTag outcome={outcome} />,
    date,
  ]);
  const figures = groups.flatMap(figureRows);
  const { item, clause, requirement, observed, outcome } = workbench;
  return (
    <>
      <Shortfalls title={workbench.failures} groups={groups} outcome="fail" />
      <Shortfalls title={workbench.missing} groups={groups} outcome="incomplete" />
      {stages.length > 0 && <h3>{t(workbench.stages)}</h3>}
      <Table columns={[workbench.stage, outcome, workbench.date]} rows={stages} layout="stages" />
      {figures.length > 0 && <h3>{t(workbench.figures)}</h3>}
      <Table columns={[item, clause, requirement, observed, outcome]} rows={figures} />
    </>
  );
}
