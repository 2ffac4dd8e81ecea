import type { Finding } from '../../judge/results/index.ts';
import type { Block, Field, TableRow } from '../content.ts';
import { fieldsOf } from '../layout/fields.ts';
import { chinese, longDate, outlineTitle, zh } from '../wording.ts';
import { coveredModels, type Facts, stageName } from './facts.ts';
import { remarks } from './remarks.ts';
import { MEASURED_STAGES } from '../../records/outline/index.ts';

const MOST_DAYS = 4;

function period({ steps, state }: Facts): string | null {
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) return null;
  const from = longDate(first.date);
  const over = state === 'passed' || state === 'failed' || state === 'terminated';
  return over ? zh('pdf.report.period', { from, to: longDate(last.date) }) : zh('pdf.case.since', { from });
}

/** A stage whose rows have no days of their own was done on the day of its event. */
function testDays({ stages, trail }: Facts): string | null {
  const tests = stages.filter(({ stage }) => MEASURED_STAGES.includes(stage) || stage === 'consistency');
  const days = [...new Set(tests.flatMap(({ stage, date }) => trail.work?.days[stage] ?? date ?? []))]
    .sort()
    .map(longDate);
  return days.length > MOST_DAYS
    ? zh('pdf.case.manyDays', { from: days[0] ?? '', to: days.at(-1) ?? '', count: days.length })
    : chinese(days);
}

function particulars(facts: Facts): Field[] {
  const {
    product,
    outline,
    trail: { work },
  } = facts;
  return fieldsOf([
    [zh('pdf.head.name'), product.name],
    [zh('pdf.head.model'), product.model],
    [zh('pdf.head.coveredModels'), chinese(coveredModels(facts, 'pass'))],
    [zh('pdf.head.variant'), chinese([product.variant, product.sizeClass].filter((part) => part !== null))],
    [zh('pdf.head.producer'), product.producer],
    [zh('pdf.head.creditCode'), work?.creditCode ?? null],
    [zh('pdf.head.address'), product.address],
    [zh('pdf.head.factory'), product.factory],
    [zh('pdf.head.factoryAddress'), product.factoryAddress],
    [zh('pdf.head.outline'), outlineTitle(outline)],
    [zh('pdf.head.period'), period(facts)],
    [zh('pdf.head.testDays'), testDays(facts)],
    [zh('pdf.head.place'), work?.place ?? null],
  ]);
}

function nameOf({ kind, clause, item }: Finding): string {
  return kind === 'clause' ? zh('pdf.case.clause', { clause }) : chinese(item);
}

/** Gives the verdict in a few words, and the sentences that explain it. */
export function verdictOf(facts: Facts): { headline: string; reasons: string[] } {
  const { state, stages, steps, outline: info, trail } = facts;
  const kind = zh(`kind.${info.kind}`);
  const outline = outlineTitle(info);
  const failed = stages.filter(({ outcome }) => outcome === 'fail');
  const names = (some: typeof stages): string[] => some.map(({ stage }) => stageName(facts, stage));
  const last = steps.at(-1);

  if (state === 'passed') {
    const reason = zh('pdf.report.passed', {
      outline,
      stages: names(stages.filter(({ stage }) => stage !== 'materials' && stage !== 'sampling')),
    });
    const items = stages.flatMap(({ findings }) => findings.filter(({ tolerated }) => tolerated).map(nameOf));
    const reasons = items.length > 0 ? [reason, zh('note.toleratedItems', { items })] : [reason];
    const regions = trail.work?.regions.length ? [zh('pdf.case.regions', { regions: trail.work.regions })] : [];
    return { headline: zh('pdf.title.passed', { kind }), reasons: [...reasons, ...regions] };
  }
  if (state === 'failed') {
    const misses = failed.flatMap(({ findings }) =>
      findings.filter(({ outcome, tolerated }) => outcome === 'fail' && !tolerated),
    );
    const items = [...new Set(misses.map(nameOf))];
    const reasons = [zh('pdf.case.failed', { outline, stages: names(failed) }), zh('pdf.case.failedItems', { items })];
    return { headline: zh('pdf.title.failed', { kind }), reasons };
  }
  if (state === 'terminated' && last) {
    const reasons = [zh('pdf.case.terminated', { date: longDate(last.date) })];
    return { headline: zh('pdf.title.terminated'), reasons };
  }
  return {
    headline: zh('pdf.title.unfinished'),
    reasons: [zh('pdf.case.unfinished', { state: zh(`state.${state}`) })],
  };
}

const SIGNERS = ['lead', 'reviewer', 'approver'] as const;

function signatures({ trail, signed }: Facts): Block {
  const names = { lead: trail.work?.lead, reviewer: signed.reviewer?.by, approver: signed.approver?.by };
  const days: Partial<Record<keyof typeof names, string>> = {
    reviewer: signed.reviewer?.date,
    approver: signed.approver?.date,
  };
  const head = (signer: keyof typeof names): string =>
    [zh(`pdf.head.${signer}`), names[signer]].filter(Boolean).join('：');
  const dated = (day: string | undefined): string => (day ? longDate(day) : zh('pdf.report.signedOn'));
  return {
    kind: 'table',
    // A page of signatures alone could be put behind any conclusion.
    keepWithPrevious: true,
    columns: SIGNERS.map(() => ({ share: 1, align: 'centre' })),
    head: [{ cells: SIGNERS.map((signer) => ({ text: head(signer) })) }],
    rows: [{ cells: SIGNERS.map((signer) => ({ text: dated(days[signer]), align: 'right', reserve: signer })) }],
    density: 'form',
  };
}

export function conclusion(facts: Facts): Block[] {
  const { headline, reasons } = verdictOf(facts);
  const title = zh('pdf.title.conclusion');
  const field = ({ label, value }: Field): TableRow => ({ cells: [{ text: label, look: 'label' }, { text: value }] });
  const side = { text: title, look: 'label', merge: title } as const;
  const dated = facts.issued ? longDate(facts.issued.date) : zh('pdf.report.signedOn');
  const rows: TableRow[] = [
    ...particulars(facts).map(field),
    { cells: [side, { text: headline, look: 'verdict', align: 'centre' }], minHeight: 40, keepWithNext: true },
    { cells: [side, { text: reasons.join('\n'), open: true }], keepWithNext: true },
    { cells: [side, { text: `${zh('pdf.report.stamp')}\n${dated}`, align: 'right', open: true, reserve: 'seal' }] },
    ...fieldsOf([[zh('pdf.head.remarks'), remarks(facts).join('\n')]]).map(field),
  ];
  const columns = [
    { share: 1, align: 'centre' },
    { share: 4.6, align: 'left' },
  ] as const;
  return [
    { kind: 'heading', level: 1, text: title },
    { kind: 'table', columns: [...columns], head: [], rows, density: 'form' },
    signatures(facts),
  ];
}
