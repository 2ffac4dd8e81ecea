import type { ComponentChildren, VNode } from 'preact';
import { errorsIn, say } from '../../workflows/base/messages/index.ts';
import { STAGE_NAMES } from '../../workflows/records/outline/vocabulary.ts';
import type { Label } from '../labels/label.ts';
import { layout } from '../labels/layout.ts';
import { statusName } from '../labels/status.ts';
import { toLabel } from '../labels/text.ts';
import { workbench } from '../labels/workbench.ts';
import { Notice } from '../ui/parts.tsx';
import { t } from '../ui/words.ts';
import { attachments, type Judged } from './engine.ts';
import { FindingTables, OutcomeTag } from './findings.tsx';
import { ProblemList } from './problems.tsx';

function nextEvent({ appraisal: { state, timeline } }: Judged): string | null {
  if (!timeline.length) return '申请';
  if (state === 'verdict') return '综合判定';
  return state === 'passed' || state === 'failed' || state === 'terminated' ? null : STAGE_NAMES[state];
}

function Headline({ judged }: { judged: Judged }): VNode {
  const { verdict, state, asOf, problems } = judged.appraisal;
  const errors = errorsIn(problems).length;
  if (errors > 0)
    return (
      <Notice tone="bad">
        <h2>{t(workbench.hasErrors(errors))}</h2>
      </Notice>
    );
  const title = verdict
    ? workbench.verdict(toLabel(say(`verdict.${verdict}`)))
    : workbench.state(toLabel(say(`state.${state}`)));
  const next = nextEvent(judged);
  const later = judged.dossier.log.filter(({ date }) => date > asOf).length;
  return (
    <Notice tone={verdict ? ({ pass: 'good', fail: 'bad' } as const)[verdict] : 'plain'}>
      <h2>{t(title)}</h2>
      {next && <p>{t(workbench.next(next))}</p>}
      {later > 0 && <p>{t(workbench.laterEvents(later))}</p>}
    </Notice>
  );
}

function Facts({ appraisal: { outline, product, covered, certificate }, dossier }: Judged): VNode {
  const fact = (name: Label, content: ComponentChildren): ComponentChildren =>
    content && (
      <div>
        <dt>{t(name)}</dt>
        <dd>{content}</dd>
      </div>
    );
  const models = covered.map(({ model, outcome }) => (
    <div>
      {model} <OutcomeTag outcome={outcome} />
    </div>
  ));
  return (
    <dl class="facts">
      {fact(workbench.product, `${product.model} ${product.name}`.trim())}
      {fact(workbench.producer, product.producer)}
      {fact(workbench.outline, outline && `${outline.number ?? ''} ${outline.name}`)}
      {fact(workbench.covered, models.length > 0 && models)}
      {fact(workbench.certificate, certificate && `${certificate.number} ${t(statusName(certificate.status))}`)}
      {fact(workbench.read, [...new Set(Object.values(dossier.tables).map(({ file }) => file))].join(', '))}
    </dl>
  );
}

/** `children` stand between the summary and the details. */
export function Result({ judged, children }: { judged: Judged; children?: ComponentChildren }): VNode {
  const { appraisal, selection } = judged;
  const errors = errorsIn(appraisal.problems);
  const given = attachments(judged);
  const absent = [...given].flatMap(([path, file]) => (file ? [] : path));
  const unread = [...selection.files].filter(
    ([name, file]) => /\.zip$/i.test(name) && ![...given.values()].includes(file),
  );
  const cautions = [
    ...(selection.example ? [workbench.example] : []),
    ...(appraisal.outline?.draft ? [layout.draftNote] : []),
    ...(absent.length > 0 ? [workbench.absentFiles(absent)] : []),
    ...unread.map(([name]) => workbench.zipUnread(name)),
  ];
  return (
    <div id="result">
      <div id="summary" tabIndex={-1}>
        <Headline judged={judged} />
        {cautions.map((words) => (
          <Notice tone="warn">{t(words)}</Notice>
        ))}
        <Facts {...judged} />
      </div>
      {children}
      <div id="details">
        <ProblemList title={workbench.errors} problems={errors} />
        <ProblemList
          title={workbench.warnings}
          problems={appraisal.problems.filter(({ severity }) => severity === 'warning')}
        />
        {(errors.length === 0 || appraisal.timeline.length > 0) && <FindingTables appraisal={appraisal} />}
      </div>
    </div>
  );
}
