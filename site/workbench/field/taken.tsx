import type { ComponentChildren, VNode } from 'preact';
import type { Tally } from '../../../workflows/entry/field/needs.ts';
import { partnersAt, type TakenReading } from '../../../workflows/entry/field/pairs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { field } from '../../labels/field.ts';
import { said } from '../../ui/text.ts';
import { t } from '../../ui/words.ts';
import { Chip, FindingLine, problemLine, problemsAt } from './parts.tsx';
import type { InTest } from './readings.tsx';
import { type Along, Voiding } from './voiding.tsx';

interface Props extends InTest {
  row: number;
  isNamed?: boolean;
  picked?: TakenReading | null;
  pick?: (picked: TakenReading) => void;
}

function alongWith({ test: { notebook, progress }, outline }: InTest, row: number, taken: TakenReading[]): Along {
  const others = progress.invalidToday.filter((each) => each !== row);
  if (progress.invalidToday.includes(row)) return { rows: others, words: field.voidWholeTest(others.length) };
  const partners = taken.flatMap((each) => partnersAt(notebook, outline, each).map((partner) => partner.row));
  return { rows: [...new Set(partners)], words: field.voidPartners };
}

/** One row of `measurements`: its readings, each of which can be picked for correction, and what is wrong with it. */
export function TakenRow({ test, outline, row, isNamed, picked, pick }: Props): VNode {
  const { cells = {}, readings = [] } = test.notebook.tables.measurements?.[row] ?? {};
  const address = { table: 'measurements', row } as const;
  const taken = readings.map((text, reading) => ({ ...address, reading, text }));
  const [problems, uncounted] = [problemsAt(test.progress, address), test.progress.uncounted.get(row)];
  const labels = [isNamed && cells.项目, cells.日期, cells.样机, cells.组, cells.单位 !== '/' && cells.单位];
  return (
    <div class={uncounted || cells.作废 ? 'taken void' : 'taken'}>
      <div>
        <small>{labels.filter(Boolean).join(' · ')}</small>{' '}
        <Voiding {...{ test, address }} along={alongWith({ test, outline }, row, taken)} />
      </div>
      <div class="values">
        {taken.map((each) => (
          <Chip
            key={each.reading}
            isPressed={picked?.row === row && picked.reading === each.reading}
            kind={problems.find((problem) => problem.address?.reading === each.reading)?.severity}
            disabled={Boolean(cells.作废) || !pick}
            act={() => pick?.(each)}
          >
            <small>{each.reading + 1}</small> {each.text || '—'}
          </Chip>
        ))}
      </div>
      {uncounted && !cells.作废 && <p class="notice error">{said(uncounted)}</p>}
      {problems.map(problemLine)}
    </div>
  );
}

/** What the checks say of a reading and of the figures that rest on it. */
export function findingsOfReading(
  { reading, tallies, findings }: ReadingProgress,
  tally: Tally | undefined,
): ComponentChildren {
  // While readings are short, the counts say so, and the findings' notes would only repeat them.
  const counting = tallies.some(({ needed }) => needed);
  if (!findings.length)
    return !counting && !reading.optional && tally?.lacks.map((lack) => <small class="note">{said(lack)}</small>);
  return findings.map((finding) => {
    const isNamed = finding.item !== reading.name;
    if (!counting) return <FindingLine {...{ finding, isNamed }} />;
    const running = typeof finding.item === 'string' && tally?.needed && tally.running.get(finding.item);
    const shown = running ? `${t(field.soFar)} ${running}` : undefined;
    return (
      (shown || isNamed || finding.outcome !== 'pass') && (
        <FindingLine finding={{ ...finding, notes: [] }} {...{ isNamed, shown }} />
      )
    );
  });
}
