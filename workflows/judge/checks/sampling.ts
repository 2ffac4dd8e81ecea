import { shift } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import type { Sample } from '../../records/dossier/index.ts';
import { applicable, type Definition, type SamplingRule, Unknown, unknownIn } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { finding, lacking } from './finding.ts';

export function classOf({ selection, scope }: Examination): Definition | undefined {
  return selection.outline.classes.find((each) => scope.defined(each) === true);
}

function classFindings(examination: Examination): Finding[] {
  const { classes } = examination.selection.outline;
  const found = classOf(examination);
  const shown = found ?? classes[0];
  if (!shown) return [];
  const lacks = unknownIn(classes.map((each) => examination.scope.defined(each)))?.lacks ?? [say('lack.noClass')];
  return [
    finding(
      {
        kind: 'sample',
        clause: shown.clause,
        item: say('item.class'),
        requirement: classes.map(({ name }) => name).join(' / '),
      },
      {
        ...lacking(found ? [] : lacks),
        observed: found?.name ?? null,
        cells: examination.cellsBehind([shown.formula.root]),
      },
    ),
  ];
}

function sampleFinding({ serial, use, madeOn, obtained, lot, cell }: Sample, rule: SamplingRule, day: string): Finding {
  const earliest = shift(day, { months: -rule.months });
  // A covered model's sample is simply supplied, whatever the main model's class.
  const drawn = use !== '涵盖';
  const leastLot = drawn ? rule.leastLot : null;
  const notes: Text[] = Object.entries({
    出厂编号: serial,
    用途: use,
    生产日期: madeOn,
    获取方式: obtained,
    抽样基数: !leastLot || lot !== null,
  })
    .filter(([, given]) => !given)
    .map(([name]) => say('lack.value', { name }));
  if (madeOn && madeOn < earliest) notes.push(say('lack.sampleTooOld', { earliest }));
  if (madeOn && madeOn > day) notes.push(say('lack.sampleNotYetMade', { day }));
  if (drawn && obtained && !rule.obtained.includes(obtained))
    notes.push(say('lack.obtained', { allowed: rule.obtained }));
  if (leastLot && lot !== null && lot < leastLot) notes.push(say('lack.lot', { found: lot, least: leastLot }));

  const age = say('requirement.sampleAge', { months: rule.months });
  const made = say('observed.sample', { date: madeOn ?? '—', obtained: obtained ?? '—' });
  return finding(
    {
      kind: 'sample',
      clause: rule.clause,
      item: say('item.sample', { use: use ?? '', serial }),
      requirement: leastLot ? say('requirement.drawn', { age, obtained: rule.obtained, lot: leastLot }) : age,
    },
    { ...lacking(notes), observed: lot === null ? made : say('observed.fromLot', { made, lot }), cells: [cell] },
  );
}

/** The number of a model's samples, and each of them. */
export function sampleFindings({ selection, scope }: Examination): Finding[] {
  const { dossier, outline, model, day } = selection;
  const rule = applicable(outline.sampling, scope);
  const item = say('item.sampleCount');
  if (!rule || rule instanceof Unknown) {
    const subject = { kind: 'sample', clause: outline.sampling[0]?.clause ?? '', item, requirement: '/' } as const;
    return [finding(subject, lacking(rule?.lacks ?? [say('lack.noRule')]))];
  }
  const samples = dossier.samples.filter((sample) => sample.model === model);
  const needed = Object.entries(model ? { 涵盖: 1 } : { 试验: rule.tested, 备用: rule.backups })
    .filter(([, least]) => least > 0)
    .map(([use, least]) => ({ use, least, found: samples.filter((sample) => sample.use === use).length }));
  const listed = (key: 'least' | 'found'): Text =>
    say('observed.list', {
      items: needed.map((each) => say('observed.sampleCount', { use: each.use, count: each[key] })),
    });
  const notes = needed.filter(({ found, least }) => found < least).map((each) => say('lack.samples', each));
  return [
    finding(
      { kind: 'sample', clause: rule.clause, item, requirement: listed('least') },
      { ...lacking(notes), observed: listed('found') },
    ),
    ...samples.map((sample) => sampleFinding(sample, rule, day)),
  ];
}

export function samplingFindings(examination: Examination): Finding[] {
  return [...classFindings(examination), ...sampleFindings(examination)];
}
