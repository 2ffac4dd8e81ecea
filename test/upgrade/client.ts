import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Appraisal,
  appraise,
  type Certificate,
  type Day,
  type Dossier,
  type DossierSource,
  type Finding,
  type Lang,
  Library,
  loadOutline,
  type Message,
  openLibrary,
  type Outline,
  type Problem,
  readDossier,
  readDossierFolder,
  Refusal,
  render,
  type SourceFile,
  type StageResult,
  summarise,
  type Summary,
  type Text,
  today,
} from '../../workflows/index.ts';

// This program was written against 0.3.0 and uses each of its exports. It must go on working without being edited.

const [AS_OF, LANG]: [Day, Lang] = ['2026-06-01', 'zh'];

function describeFinding({ item, observed, outcome, figure, cells }: Finding) {
  const shown: Text = observed ?? '';
  return [render(item, LANG), render(shown, LANG), outcome, figure?.value, `${cells[0]?.file}:${cells[0]?.line}`];
}

function describeStage({ stage, outcome, date, findings }: StageResult) {
  return { stage, outcome, date, indicators: findings.filter(({ kind }) => kind === 'indicator').map(describeFinding) };
}

function describeCertificate({ number, status, validUntil, holder, ended }: Certificate) {
  return { number, status, validUntil, producer: holder.producer, ended: ended && [ended.date, ended.words] };
}

function describe(dossier: Dossier) {
  const appraisal: Appraisal = appraise(dossier, AS_OF);
  const summary: Summary = summarise(appraisal, LANG);
  return {
    id: appraisal.id,
    model: appraisal.product.model,
    verdict: summary.verdict,
    report: appraisal.report?.number,
    events: appraisal.timeline.map(({ event }) => event).join(),
    stages: appraisal.stages.map(describeStage),
    certificate: appraisal.certificate && describeCertificate(appraisal.certificate),
    errors: appraisal.problems.filter(({ severity }: Problem) => severity === 'error').length,
  };
}

/** `root` holds `data/` and the `site/` that was built from it. */
export async function runClient(root: string) {
  const data = join(root, 'data');
  const cancelled = await readDossierFolder(join(data, 'appraisals/ZX2025-002'), openLibrary(data).library);

  const setup = JSON.parse(readFileSync(join(root, 'site/workbench/setup.json'), 'utf8'));
  const loaded = setup.outlines.map(({ text, file }) => loadOutline(text, file));
  const outlines: Outline[] = loaded.map(({ outline }) => outline);
  const dir = join(data, 'appraisals/ZX2025-003');
  const files: SourceFile[] = readdirSync(dir).map((name) => ({ name, bytes: readFileSync(join(dir, name)) }));
  const source: DossierSource = { id: 'from-bytes', files };
  const failed = await readDossier(source, new Library(outlines));

  const reason: Message = { key: 'verdict.pass' };
  return {
    outlines: outlines.map(({ info }) => [info.id, info.digest]),
    outlineProblems: loaded.flatMap(({ problems }) => problems),
    dossiers: [cancelled, failed].map(describe),
    refusal: [new Refusal(reason).status, render(new Refusal(reason).reason, LANG)],
    todayIsADay: /^\d{4}-\d\d-\d\d$/.test(today()),
  };
}
