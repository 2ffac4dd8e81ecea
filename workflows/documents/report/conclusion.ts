import type { Finding } from '../../judge/results/index.ts';
import type { Block, Field, TableRow } from '../content.ts';
import { fieldsOf } from '../layout/fields.ts';
import { chinese, longDate, outlineTitle, zh } from '../wording.ts';
import { coveredModels, type Facts } from './facts.ts';
import { remarks } from './remarks.ts';

function period({ steps, state }: Facts): string | null {
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last) return null;
  const from = longDate(first.date);
  const over = state === 'passed' || state === 'failed' || state === 'terminated';
  return over ? zh('pdf.report.period', { from, to: longDate(last.date) }) : zh('pdf.case.since', { from });
}

function particulars(facts: Facts): Field[] {
  const { product, outline } = facts;
  return fieldsOf([
    [zh('pdf.head.name'), product.name],
    [zh('pdf.head.model'), product.model],
    [zh('pdf.head.coveredModels'), chinese(coveredModels(facts, 'pass'))],
    [zh('pdf.head.variant'), chinese([product.variant, product.sizeClass].filter((part) => part !== null))],
    [zh('pdf.head.producer'), product.producer],
    [zh('pdf.head.address'), product.address],
    [zh('pdf.head.factory'), product.factory],
    [zh('pdf.head.factoryAddress'), product.factoryAddress],
    [zh('pdf.head.outline'), outlineTitle(outline)],
    [zh('pdf.head.period'), period(facts)],
  ]);
}

function nameOf({ kind, clause, item }: Finding): string {
  return kind === 'clause' ? zh('pdf.case.clause', { clause }) : chinese(item);
}

/** Gives the verdict in a few words, and the sentences that explain it. */
export function verdictOf({ state, stages, steps, outline: info }: Facts): { headline: string; reasons: string[] } {
  const kind = zh(`kind.${info.kind}`);
  const outline = outlineTitle(info);
  const failed = stages.filter(({ outcome }) => outcome === 'fail');
  const names = (some: typeof stages): string[] => some.map(({ stage }) => zh(`stage.${stage}`));
  const last = steps.at(-1);

  if (state === 'passed') {
    const reason = zh('pdf.report.passed', { outline, stages: names(stages) });
    const items = stages.flatMap(({ findings }) => findings.filter(({ tolerated }) => tolerated).map(nameOf));
    const reasons = items.length > 0 ? [reason, zh('note.toleratedItems', { items })] : [reason];
    return { headline: zh('pdf.title.passed', { kind }), reasons };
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

function signatures(): Block {
  return {
    kind: 'table',
    columns: SIGNERS.map(() => ({ share: 1, align: 'centre' })),
    head: [{ cells: SIGNERS.map((signer) => ({ text: zh(`pdf.head.${signer}`), look: 'label' })) }],
    rows: [{ cells: SIGNERS.map((signer) => ({ text: zh('pdf.report.signedOn'), align: 'right', reserve: signer })) }],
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
    signatures(),
  ];
}
