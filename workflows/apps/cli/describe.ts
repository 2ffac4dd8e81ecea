import { hasErrors, type Lang, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import { showDue } from '../../judge/appraisal/deadlines.ts';
import { progressOf } from '../../judge/appraisal/tasks.ts';
import type { Appraisal, Finding, StageOutcome, StageResult } from '../../judge/results/index.ts';
import { needsAttention } from '../../judge/results/index.ts';
import { aligned } from './columns.ts';
import type { Translate } from './options.ts';

const MARKS: Record<StageOutcome | Finding['outcome'], string> = {
  pass: '√',
  fail: '×',
  incomplete: '!',
  pending: '·',
  'not-applicable': '/',
};

function trouble(findings: readonly Finding[], t: Translate): string[] {
  const told = new Set<string>();
  return findings
    .filter(needsAttention)
    .flatMap(({ kind, outcome, item, clause, observed, requirement, notes, cells }) => {
      const reasons = notes.map(t);
      // Several figures often wait for one reading, and once is enough to say so.
      const repeats = outcome === 'incomplete' && reasons.length > 0 && reasons.every((reason) => told.has(reason));
      if (repeats && !observed) return [];
      reasons.forEach((reason) => told.add(reason));
      const named =
        kind === 'clause' ? say('check.clause', { clause, requirement }) : say('check.item', { item, clause });
      const head = observed && kind !== 'clause' ? say('check.against', { named, observed, requirement }) : named;
      const cell = kind === 'consistency' ? cells.at(-1) : cells[0];
      const place = cell ? `  ${printable(cell.sheet ?? cell.file)}:${cell.line}` : '';
      return [
        `    ${MARKS[outcome]} ${t(head)}${place}`,
        ...(repeats && kind === 'indicator' ? [] : reasons.map((reason) => `        ${reason}`)),
      ];
    });
}

function figures(findings: readonly Finding[], t: Translate): string[] {
  const rows = findings
    .filter(
      ({ kind, observed, outcome }) => (kind === 'indicator' || kind === 'figure') && observed && outcome === 'pass',
    )
    .map(({ kind, item, observed, requirement, source }) => [
      `${kind === 'figure' ? ' ' : MARKS.pass} ${t(item)}`,
      ...[observed ?? '', requirement, source ? say('check.accepted', source) : ''].map(t),
    ]);
  return aligned(rows, '    ');
}

/** A pending stage is looked ahead to when it is the next, or when work on it has begun. */
function stageLines(
  { stage, outcome, date, findings, preview }: StageResult,
  appraisal: Appraisal,
  whole: boolean,
  t: Translate,
): string[] {
  const { state, verdict } = appraisal;
  const name = say(`stage.${stage}`);
  const open = !verdict && state !== 'terminated';
  const begun = preview.some(({ cells, observed }) => cells.length && observed);
  const ahead = outcome === 'pending' && open && (stage === state || (whole && begun)) ? preview : [];
  const details = [...(whole ? figures([...findings, ...ahead], t) : []), ...trouble([...findings, ...ahead], t)];
  if (!whole && !details.length) return [];
  const result = date
    ? say('check.judgedOn', { outcome: say(`outcome.${outcome}`), date })
    : ahead.length
      ? say(trouble(ahead, t).length ? 'check.preview' : 'check.ready')
      : say('outcome.pending');
  return [`  ${MARKS[outcome]} ${t(name)}  ${t(result)}`, ...details];
}

function afterwards(appraisal: Appraisal, whole: boolean): Text[] {
  const { report, certificate, changes, deadlines, retestOf } = appraisal;
  const lines: Text[] = [];
  if (retestOf) lines.push(say('check.retestOf', { id: retestOf.id }));
  if (report && whole) lines.push(say('check.report', { number: report.number, date: report.issuedOn }));
  if (certificate) {
    const { number, status, validUntil, ended } = certificate;
    const facts = { number, status: say(`certificate.${status}`) };
    lines.push(
      ended
        ? say('check.ended', { ...facts, ...ended, ground: ended.words })
        : say('check.certificate', { ...facts, validUntil }),
    );
  }
  for (const { date, item, certified, changedTo, outcome, confirmedOn } of whole ? changes : []) {
    const result = confirmedOn ? say('check.confirmed', { date: confirmedOn }) : say(`change.${outcome}`);
    lines.push(say('check.change', { date, item, from: certified, to: changedTo, outcome: result }));
  }
  for (const deadline of deadlines.filter(({ status }) => status === 'open')) {
    lines.push(say('check.due', { what: say(`deadline.${deadline.kind}`), due: showDue(deadline) }));
  }
  return lines;
}

/** Says where an appraisal stands, what failed and by how much, and what is missing. `whole` adds what passed. */
export function describe(appraisal: Appraisal, lang: Lang, whole: boolean): string[] {
  const t: Translate = (text) => printable(render(text, lang));
  const { id, product, outline, stages, covered, timeline, problems } = appraisal;
  const name =
    outline &&
    say(outline.draft ? 'check.draft' : 'check.outline', {
      name: outline.number ?? outline.id,
      kind: say(`kind.${outline.kind}`),
    });
  const head = [id, progressOf(appraisal), `${product.model} ${product.name}`.trim()].map(t).join('  ').trimEnd();
  if (hasErrors(problems) && !timeline.length) return [head];
  return [
    head,
    ...(whole && name ? [`  ${[product.producer, name].filter(Boolean).map(t).join('  ')}`] : []),
    ...stages.flatMap((stage) => stageLines(stage, appraisal, whole, t)),
    ...covered.flatMap(({ model, outcome, findings }) => [
      `  ${MARKS[outcome]} ${t(say('check.covered', { model }))}  ${t(say(`outcome.${outcome}`))}`,
      ...trouble(findings, t),
    ]),
    ...afterwards(appraisal, whole).map((line) => `  ${t(line)}`),
  ];
}
