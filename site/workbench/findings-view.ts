import { say, type Text } from '../../workflows/base/messages/index.ts';
import type { Appraisal, Finding, Outcome, StageOutcome } from '../../workflows/judge/results/index.ts';
import type { Label } from '../labels/label.ts';
import { toLabel } from '../labels/text.ts';
import { workbench } from '../labels/workbench.ts';
import { type Content, h } from '../scripts/dom.ts';

export function tag(outcome: Outcome | StageOutcome): Content {
  return h('span', { class: `tag ${outcome}` }, toLabel(say(`outcome.${outcome}`)));
}

function section(title: Label, content: Content): Content {
  return content && [h('h3', {}, title), content];
}

function table(columns: Label[], rows: Content[][], layout: string): Content {
  if (!rows.length) return null;
  const cell = (content: Content, index: number): Content => {
    const { zh = '', en = '' } = columns[index] ?? {};
    return index
      ? h('td', { 'data-zh': zh, 'data-en': en }, h('div', {}, content || '—'))
      : h('th', { scope: 'row' }, content);
  };
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      columns.map((column) => h('th', { scope: 'col' }, column)),
    ),
  );
  const body = h(
    'tbody',
    {},
    rows.map((cells) => h('tr', {}, cells.map(cell))),
  );
  return h('table', { class: layout }, head, body);
}

function words(text: Text | null): Content {
  return text ? toLabel(text) : null;
}

interface Group {
  name: Content;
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
      return { name: words(say(`stage.${stage}`)), findings: ahead ? preview : findings, ahead, current };
    }),
    ...covered.map(({ model, findings }) => ({ name: model, findings, ahead: false, current: true })),
  ];
}

function shortfallRow({ item, clause, requirement, observed, notes, cells }: Finding): Content[] {
  const cell = cells.at(-1);
  return [
    [
      words(item),
      h('small', {}, words(clause), cell && [' · ', cell.sheet ?? cell.file, ' ', workbench.line(cell.line)]),
    ],
    words(requirement),
    words(observed),
    notes.length > 0 && notes.map((note) => h('div', {}, words(note))),
  ];
}

/** A blank form lacks everything, so what later stages lack is folded away. */
function shortfalls(title: Label, groups: Group[], outcome: Outcome): Content {
  const columns = [workbench.item, workbench.requirement, workbench.observed, workbench.note];
  const parts = groups.flatMap(({ name, findings, ahead, current }) => {
    const rows = findings.filter((finding) => finding.outcome === outcome).map(shortfallRow);
    if (!rows.length) return [];
    const summary = h('summary', {}, name, workbench.count(rows.length), ahead && workbench.ahead);
    return h(
      'details',
      current || outcome === 'fail' ? { open: '' } : {},
      summary,
      table(columns, rows, 'stack shortfalls'),
    );
  });
  return section(title, parts.length > 0 && parts);
}

function figureRows({ findings, ahead }: Group): Content[][] {
  return findings
    .filter(({ kind }) => kind === 'indicator' || kind === 'figure')
    .map(({ kind, item, clause, requirement, observed, outcome }) => [
      words(item),
      words(clause),
      words(requirement),
      words(observed),
      kind === 'indicator' && [tag(outcome), ahead && h('small', {}, workbench.ahead)],
    ]);
}

export function findingTables(appraisal: Appraisal): Content {
  const groups = groupsOf(appraisal);
  const stages = appraisal.stages.map(({ stage, outcome, date }) => [words(say(`stage.${stage}`)), tag(outcome), date]);
  const figureColumns = [
    workbench.item,
    workbench.clause,
    workbench.requirement,
    workbench.observed,
    workbench.outcome,
  ];
  return [
    shortfalls(workbench.failures, groups, 'fail'),
    shortfalls(workbench.missing, groups, 'incomplete'),
    section(workbench.stages, table([workbench.stage, workbench.outcome, workbench.date], stages, 'stages')),
    section(workbench.figures, table(figureColumns, groups.flatMap(figureRows), 'stack')),
  ];
}
