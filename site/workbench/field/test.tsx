import type { VNode } from 'preact';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { namesOf } from '../../../workflows/records/dossier/outline-names.ts';
import { field } from '../../labels/field.ts';
import { useListener, useSnapshot } from '../../ui/hooks.ts';
import { Tabs } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { t } from '../../ui/words.ts';
import { DayField, isDayInDoubt, WhichDay } from './day.tsx';
import { Export } from './export.tsx';
import { titleOf } from './home.tsx';
import { type OpenTest, type TestActor, testOf } from './open-test.ts';
import { Pad } from './pad.tsx';
import { ReadingList, strayRows } from './readings.tsx';
import { Results, Summary } from './results.tsx';
import { Stray } from './stray.tsx';
import { Tables } from './tables.tsx';

interface Place {
  tab: string;
  /** It names one reading, or one table. */
  part: string;
}

/** Finds a reading by any of its names, or else the rows of an item that the outline no longer has. */
function itemNamed(test: OpenTest, name: string): { now?: ReadingProgress; strays?: number[] } {
  const { outline, readings } = test.progress;
  if (!outline || !name) return {};
  const named = namesOf(outline).readings.find(name);
  return { now: readings.find(({ reading }) => reading === named), strays: strayRows(test, outline).get(name) };
}

function Tab({ test, tab, part }: Place & { test: OpenTest }): VNode {
  const { outline } = test.progress;
  if (!outline || tab === 'export') return <Export test={test} />;
  if (tab === 'results') return <Results test={test} />;
  if (isDayInDoubt(test)) return <WhichDay test={test} />;
  if (tab === 'machine' || tab === 'checks') return <Tables key={tab} {...{ test, outline, tab }} open={part} />;
  const { now, strays } = itemNamed(test, part);
  return (
    <div class="split">
      <ReadingList {...{ test, outline }} current={now?.reading.name ?? part} />
      {now ? (
        <Pad key={now.reading.name} {...{ test, outline, now }} />
      ) : strays ? (
        <Stray {...{ test, outline }} name={part} rows={strays} />
      ) : (
        <div class="no-pad">{t(field.pick)}</div>
      )}
    </div>
  );
}

export function TestScreen({ actor, tab, part }: Place & { actor: TestActor }): VNode {
  useSnapshot(actor);
  const test = testOf(actor);
  useListener(document, 'visibilitychange', () => document.hidden || test.refresh());
  useListener(window, 'hashchange', test.refresh);
  const hasPad = tab === 'readings' && !isDayInDoubt(test) && Object.values(itemNamed(test, part)).some(Boolean);
  const tabs = Object.entries(field.tabs).map(([name, words]) => [name, t(words)] as const);
  return (
    <div class={hasPad ? 'with-pad' : undefined}>
      <div class="test-head">
        <div>
          <a href="#/">{t(field.all)}</a>
          <h1>{titleOf(test.notebook)}</h1>
        </div>
        <DayField test={test} />
      </div>
      <Tabs label={t(field.title)} tabs={tabs} current={tab} pathOf={(name) => pathTo(test.stored.id, name)} />
      <Summary test={test} />
      <Tab {...{ test, tab, part }} />
    </div>
  );
}
