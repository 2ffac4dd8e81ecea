import type { Finding } from '../../../judge/results/index.ts';
import type { Dossier } from '../../../records/dossier/index.ts';
import { stageNamed } from '../../../records/outline/index.ts';
import { disagreements, type PublicFacts } from '../facts.ts';
import { loggedEvent } from '../issuing-rows.ts';
import type { OldCertificate, OldResults } from './old-site.ts';

/** An indicator that today's program prints the same is taken whole. Of any other, only the printed figure is known. */
function indicator({ item, clause, limit, result }: OldResults['results'][number], today: PublicFacts): Finding {
  const findings = today.stages.flatMap((stage) => stage.findings);
  const same = findings.find((each) => each.item === item && each.observed === result && each.outcome === 'pass');
  if (same) return same;
  const [, value = null, unit = ''] = /^(-?[\d.]+) ?(.*)$/.exec(result) ?? [];
  const figure = { value, shown: null, unit, min: null, max: null, margin: null };
  const found = { kind: 'indicator', clause, item, requirement: limit, observed: result, outcome: 'pass' } as const;
  return { ...found, notes: [], cells: [], interpretations: [], figure };
}

/**
 * The facts that an earlier site published. Where today's program gives the same, its fuller account of them is kept.
 * Only a certified product's results were published as data, so of any other report the verdict alone is known.
 */
export function oldFacts(
  today: PublicFacts,
  { log }: Dossier,
  verdict: 'pass' | 'fail',
  certified: (OldCertificate & OldResults) | null,
): PublicFacts {
  if (!certified && today.verdict === verdict) return today;
  const stages = today.stages.map(({ stage }, index): PublicFacts['stages'][number] => {
    const row = log.findLast(({ event }) => stageNamed(event) === stage);
    // The published results do not name their stage, so they are put under the last.
    const results = index === today.stages.length - 1 ? (certified?.results ?? []) : [];
    const findings = results.map((result) => indicator(result, today));
    const outcome = verdict === 'pass' ? 'pass' : 'pending';
    return { stage, outcome, date: row?.date ?? null, by: row ? loggedEvent(row).by : null, findings };
  });
  const covered = today.covered.map(({ model }) => {
    const outcome = !certified ? 'pending' : certified.coveredModels.includes(model) ? 'pass' : 'fail';
    return { model, outcome, findings: [] } satisfies PublicFacts['covered'][number];
  });
  const specification = certified?.specification.map((value) => ({ model: today.product.model, ...value }));
  const state = verdict === 'pass' ? 'passed' : 'failed';
  const old: PublicFacts = { ...today, state, verdict, stages, covered, ...(specification && { specification }) };
  return disagreements(old, today).length > 0 ? old : today;
}
