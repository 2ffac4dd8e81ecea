import { type Param, say, type Text } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { withoutNumbers } from '../../../records/dossier/index.ts';
import type { Derivation, Finding, ReadingGroup, TracedAppraisal } from '../../results/index.ts';

/** How an edition treats the two kinds of typed text that a finding can hold. */
export interface Quoting {
  /** What is shown of a remark. When it is empty, the finding gives its result alone. */
  remark(text: string): string;
  group(name: string): string;
}

/** A group keeps its name if that is a question, or the public table shows it. The others are `#1`, `#2`, … in the order of the readings. */
export function groupNamer({ trail }: TracedAppraisal): Quoting['group'] {
  const table = trail.tables.find((view) => view.table === 'measurements');
  const column = table?.columns.findIndex(({ header }) => header === '组') ?? -1;
  const shown = new Set(['', ...trail.survey.map(({ question }) => question)]);
  for (const row of table?.rows ?? []) shown.add(fold(row.publicCells?.[column] ?? ''));
  const numbers = new Map<string, string>();
  const nameOf = (name: string): string => {
    if (shown.has(name) || /^#\d{1,4}$/.test(name)) return name;
    if (!numbers.has(name)) numbers.set(name, `#${numbers.size + 1}`);
    return numbers.get(name) ?? '';
  };
  for (const { groups } of trail.readings) groups.forEach(({ name }) => nameOf(name));
  return nameOf;
}

export function shownGroups(groups: readonly ReadingGroup[], quoting: Quoting): ReadingGroup[] {
  return groups.map(({ name, readings }) => ({ name: quoting.group(name), readings }));
}

/** The checks quote a remark only through `observed.noted`, and name a group only in a placeholder called `group`. */
export function shownText(text: Text, quoting: Quoting): Text {
  if (typeof text === 'string' || !text.params) return text;
  const shown = (param: Param): Param => {
    if (typeof param !== 'object') return param;
    return 'key' in param ? shownText(param, quoting) : param.map((each) => shownText(each, quoting));
  };
  if (text.key === 'observed.noted') {
    const { result = '', note } = text.params;
    const remark = typeof note === 'string' ? quoting.remark(note) : '';
    return remark ? say('observed.noted', { result: shown(result), note: remark }) : asText(shown(result));
  }
  const params = { ...text.params };
  for (const name in params) {
    const param = params[name] ?? '';
    params[name] = name === 'group' && typeof param === 'string' ? quoting.group(param) : shown(param);
  }
  return { key: text.key, params };
}

function asText(param: Param): Text {
  if (typeof param !== 'object') return String(param);
  return 'key' in param ? param : say('observed.list', { items: param });
}

function shownDerivation({ steps, inputs, plot }: Derivation, quoting: Quoting): Derivation {
  return {
    steps: steps.map((step) =>
      step.methods ? { ...step, methods: step.methods.map((each) => shownText(each, quoting)) } : step,
    ),
    inputs: inputs.map(({ name, unit, groups }) => ({ name, unit, groups: shownGroups(groups, quoting) })),
    plot: plot && { ...plot, points: plot.points.map(({ value, group }) => ({ value, group: quoting.group(group) })) },
  };
}

export function shownFindings(findings: readonly Finding[], quoting: Quoting): Finding[] {
  return findings.map((finding) => {
    const { kind, clause, item, requirement, observed, outcome, notes, cells, interpretations, figure, source } =
      finding;
    const shown: Finding = {
      kind,
      clause,
      item,
      requirement,
      observed: observed && shownText(observed, quoting),
      outcome,
      notes: notes.map((note) => shownText(note, quoting)),
      cells,
      interpretations,
    };
    if (finding.tolerated) shown.tolerated = true;
    if (source) shown.source = source;
    if (figure)
      shown.figure = figure.derivation
        ? { ...figure, derivation: shownDerivation(figure.derivation, quoting) }
        : figure;
    return shown;
  });
}

/** The parts of an appraisal that hold findings. */
export function shownResults(
  { stages, covered, alternatives }: TracedAppraisal,
  quoting: Quoting,
): Pick<TracedAppraisal, 'stages' | 'covered' | 'alternatives'> {
  return {
    stages: stages.map(({ stage, outcome, date, by, findings }) => ({
      stage,
      outcome,
      date,
      by: by && withoutNumbers(by),
      findings: shownFindings(findings, quoting),
      preview: [],
    })),
    covered: covered.map(({ model, outcome, findings }) => ({
      model,
      outcome,
      findings: shownFindings(findings, quoting),
    })),
    alternatives: alternatives.map((each) => ({ ...each, findings: shownFindings(each.findings, quoting) })),
  };
}
