import type { Lang, Problem } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import type { Appraisal, Summary } from '../results/index.ts';

export function summariseProblem(
  { severity, file, sheet, line, column, header, message }: Problem,
  lang: Lang,
): Summary['problems'][number] {
  return {
    severity,
    file,
    ...(sheet && { sheet }),
    line,
    ...(column && { column, header }),
    code: message.key,
    message: render(message, lang),
  };
}

/** A stage that is still pending lists its indicators with no value. */
export function figuresOf({ stages }: Appraisal): Pick<Summary, 'indicators' | 'figures'> {
  const indicators: [string, Summary['indicators'][string]][] = [];
  const figures: [string, Summary['figures'][string]][] = [];
  for (const stage of stages) {
    const pending = stage.outcome === 'pending';
    for (const { kind, item, figure, outcome } of pending ? stage.preview : stage.findings) {
      if (!figure || typeof item !== 'string') continue;
      const entry = { value: pending ? null : figure.value, unit: figure.unit };
      if (kind === 'figure') figures.push([item, entry]);
      if (kind === 'indicator')
        indicators.push([
          item,
          { ...entry, outcome: pending && outcome !== 'not-applicable' ? 'incomplete' : outcome },
        ]);
    }
  }
  return { indicators: Object.fromEntries(indicators), figures: Object.fromEntries(figures) };
}

/** Gives what `check --json` prints of a dossier. */
export function summarise(appraisal: Appraisal, lang: Lang): Summary {
  const { id, outline, state, verdict, stages, covered, certificate, changes, deadlines, problems } = appraisal;
  return {
    id,
    outline: outline?.id ?? null,
    state,
    verdict,
    stages: Object.fromEntries(stages.map(({ stage, outcome }) => [stage, outcome])),
    ...figuresOf(appraisal),
    covered: Object.fromEntries(covered.map(({ model, outcome }) => [model, outcome])),
    certificate: certificate && {
      number: certificate.number,
      status: certificate.status,
      validUntil: certificate.validUntil,
    },
    changes: changes.map(({ item, outcome }) => ({ item, outcome })),
    deadlines,
    problems: problems.map((problem) => summariseProblem(problem, lang)),
  };
}
