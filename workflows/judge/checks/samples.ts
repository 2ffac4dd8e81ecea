import { say, type Text } from '../../base/messages/index.ts';
import type { Dated } from '../../records/dossier/index.ts';
import { applicable, type Expression, type Requirement, Unknown } from '../../records/outline/index.ts';
import type { Derivation, Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { worstFirst } from './finding.ts';
import { counted, rowsOfReading, samplesUnderTest } from './selection.ts';

function askedCount({ selection: { model, outline }, scope }: Examination): number {
  if (model || outline.sampling.every(({ tested }) => tested < 2)) return 1;
  const rule = applicable(outline.sampling, scope);
  return rule && !(rule instanceof Unknown) ? rule.tested : 1;
}

/** How many samples are judged one by one: as many as the outline asks for, or as are listed if those are more. */
export function testedCount(examination: Examination): number {
  const { selection } = examination;
  return selection.sample === undefined ? Math.max(askedCount(examination), samplesUnderTest(selection).length) : 1;
}

/** An outline pools only the samples that it asks for, so that a further one cannot lift their figure. */
export function isPooled({ pooled }: Requirement, examination: Examination): boolean {
  return pooled && testedCount(examination) === askedCount(examination);
}

/** Lists each sample's steps and inputs under its serial number. */
function joinedDerivation(results: readonly [string, Finding][], worst: Finding): Derivation {
  const named = <Part extends { name: string }>(pick: (derivation: Derivation) => Part[]): Part[] =>
    results.flatMap(([serial, { figure }]) =>
      (figure?.derivation ? pick(figure.derivation) : []).map((part) => ({
        ...part,
        name: `${part.name} (${serial})`,
      })),
    );
  const plot = worst.figure?.derivation?.plot ?? null;
  const [plotted] = results.find(([, result]) => result === worst) ?? [];
  return {
    steps: named(({ steps }) => steps),
    inputs: named(({ inputs }) => inputs),
    plot: plot && { ...plot, label: `${plot.label} (${plotted})` },
  };
}

/** The worst sample's result stands for the item, and the finding shows them all. */
function joined(results: readonly [string, Finding][], worst: Finding): Finding {
  const ofSample = (serial: string, text: Text): Text => say('observed.ofSample', { serial, text });
  // A sample that has another target than the worst has another limit too.
  const shown = ({ observed, requirement }: Finding): Text =>
    JSON.stringify(requirement) === JSON.stringify(worst.requirement)
      ? (observed ?? '—')
      : say('observed.ofItem', { name: observed ?? '—', notes: requirement });
  const observed = results.map(([serial, result]) => ofSample(serial, shown(result)));
  const { figure } = worst;
  return {
    ...worst,
    observed: results.some(([, result]) => result.observed) ? say('observed.list', { items: observed }) : null,
    notes: results.flatMap(([serial, { notes }]) => notes.map((note) => ofSample(serial, note))),
    cells: [...new Set(results.flatMap(([, { cells }]) => cells))],
    ...(figure?.derivation && { figure: { ...figure, derivation: joinedDerivation(results, worst) } }),
  };
}

/** Where several samples are tested, judges an item on each by itself. It passes only if all of them do. */
export function onEachSample(examination: Examination, judge: (examination: Examination) => Finding): Finding {
  const least = testedCount(examination);
  if (least < 2) return judge(examination);
  const serials = [...new Set(samplesUnderTest(examination.selection).map(({ serial }) => serial))];
  const results = serials.map((serial): [string, Finding] => [serial, judge(examination.ofSample(serial))]);
  const [worst] = results.map(([, result]) => result).sort(worstFirst);
  const result = worst ? joined(results, worst) : judge(examination);
  if (serials.length >= least || result.outcome === 'fail' || result.outcome === 'not-applicable') return result;
  return {
    ...result,
    outcome: 'incomplete',
    notes: [say('lack.testedSamples', { found: serials.length, least }), ...result.notes],
  };
}

/** A finding or an opinion that names no sample is of them all. Once a row names one, each sample needs its own. */
export function onNamedSamples(
  rows: readonly Dated[],
  examination: Examination,
  judge: (examination: Examination) => Finding,
): Finding {
  const isNamed = counted(rows, examination.selection).some(({ sample }) => sample);
  return isNamed ? onEachSample(examination, judge) : judge(examination);
}

/** Readings that are pooled must still come from every sample. A row that names none may be of them all. */
export function missingFromPool(root: Expression, examination: Examination): Text[] {
  const { selection } = examination;
  return examination.inputsBehind([root]).flatMap((input) => {
    if (input.kind !== 'reading' || input.reading.role !== 'reading') return [];
    const named = counted(rowsOfReading(selection, input.reading), selection).map(({ sample }) => sample);
    if (!named.length || named.includes(null)) return [];
    return samplesUnderTest(selection)
      .filter(({ serial }) => !named.includes(serial))
      .map(({ serial }) => say('observed.ofSample', { serial, text: say('lack.record', { name: input.name }) }));
  });
}
