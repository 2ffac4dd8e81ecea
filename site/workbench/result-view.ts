import { errorsIn, say } from '../../workflows/base/messages/index.ts';
import { STAGE_NAMES } from '../../workflows/records/outline/vocabulary.ts';
import type { Label } from '../labels/label.ts';
import { layout } from '../labels/layout.ts';
import { statusName } from '../labels/status.ts';
import { toLabel } from '../labels/text.ts';
import { workbench } from '../labels/workbench.ts';
import { type Content, h } from '../scripts/dom.ts';
import { attachments, type Judged } from './engine.ts';
import { findingTables, tag } from './findings-view.ts';
import { problemList } from './problems-view.ts';

function nextEvent({ appraisal: { state, timeline } }: Judged): string | null {
  if (!timeline.length) return '申请';
  if (state === 'verdict') return '综合判定';
  return state === 'passed' || state === 'failed' || state === 'terminated' ? null : STAGE_NAMES[state];
}

function headline(judged: Judged, errors: number): Content {
  const { verdict, state, asOf } = judged.appraisal;
  if (errors) return h('div', { class: 'notice error' }, h('h2', {}, workbench.hasErrors(errors)));
  const title = verdict
    ? workbench.verdict(toLabel(say(`verdict.${verdict}`)))
    : workbench.state(toLabel(say(`state.${state}`)));
  const next = nextEvent(judged);
  const later = judged.dossier.log.filter(({ date }) => date > asOf).length;
  return h(
    'div',
    { class: `notice ${verdict ? { pass: 'success', fail: 'error' }[verdict] : ''}` },
    h('h2', {}, title),
    next && h('p', {}, workbench.next(next)),
    later > 0 && h('p', {}, workbench.laterEvents(later)),
  );
}

function facts({ appraisal: { outline, product, covered, certificate }, dossier }: Judged): Content {
  const fact = (name: Label, content: Content): Content =>
    content && h('div', {}, h('dt', {}, name), h('dd', {}, content));
  return h(
    'dl',
    { class: 'facts' },
    fact(workbench.product, `${product.model} ${product.name}`.trim()),
    fact(workbench.producer, product.producer),
    fact(workbench.outline, outline && `${outline.number ?? ''} ${outline.name}`),
    fact(
      workbench.covered,
      covered.length > 0 && covered.map(({ model, outcome }) => h('div', {}, model, ' ', tag(outcome))),
    ),
    fact(workbench.certificate, certificate && [certificate.number, ' ', statusName(certificate.status)]),
    fact(workbench.read, [...new Set(Object.values(dossier.tables).map(({ file }) => file))].join(', ')),
  );
}

/** Makes the two parts of the page that stand above and below its downloads. */
export function resultView(judged: Judged): { summary: Content; details: Content } {
  const { appraisal, selection } = judged;
  const errors = errorsIn(appraisal.problems);
  const warnings = appraisal.problems.filter(({ severity }) => severity === 'warning');
  const absent = [...attachments(judged)].flatMap(([path, file]) => (file ? [] : path));
  const caution = (words: Label): Content => h('p', { class: 'notice warning' }, words);
  return {
    summary: [
      headline(judged, errors.length),
      selection.example && caution(workbench.example),
      appraisal.outline?.draft && caution(layout.draftNote),
      facts(judged),
      absent.length > 0 && caution(workbench.absentFiles(absent)),
    ],
    details: [
      problemList(workbench.errors, errors),
      problemList(workbench.warnings, warnings),
      (!errors.length || appraisal.timeline.length > 0) && findingTables(appraisal),
    ],
  };
}
