// What the keys of the pad do: they enter a reading or a pair of them, correct one, or take one out.

import { useRef, useState } from 'preact/hooks';
import { addReading, correctReading } from '../../../workflows/entry/field/edits.ts';
import {
  pairedWith,
  partnersAt,
  readingOf,
  removeReadings,
  takenIn,
  type TakenReading,
} from '../../../workflows/entry/field/pairs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import type { Reading } from '../../../workflows/records/outline/index.ts';
import { field } from '../../labels/field.ts';
import { choose, tell } from '../../ui/dialog.tsx';
import { useDraft } from '../../ui/drafts.ts';
import type { InTest } from './readings.tsx';
import { type Chosen, firstOpen, isShared } from './series.tsx';
import { voidInvalidTest } from './voiding.tsx';

interface Typed extends Chosen {
  text: string;
  /** These are the first values of a pair. They are recorded with its last. */
  held: string[];
  /** The text is to replace this reading. */
  picked: TakenReading | null;
}

export interface Entry extends Typed {
  isReady: boolean;
  /** The readings that go with this one, and those of them that are now entered together. */
  partners: Reading[];
  together: Reading[];
  /** A series that is longer than its partner's cannot take pairs. */
  isEven: boolean;
  count: number;
  set(change: Partial<Typed>): void;
  setApart(isApart: boolean): void;
  /** Says whether the text was taken. */
  record(text: string): Promise<boolean>;
  remove(picked: TakenReading): Promise<void>;
}

export const EMPTY = { text: '', held: [], picked: null };

/** The drafts of a test's pads have this before their reading's name. */
export const padDraft = (id: number): string => `pad ${id} `;

export function useEntry({ test, outline }: InTest, now: ReadingProgress): Entry {
  const draft = useDraft<Typed>(padDraft(test.stored.id) + now.reading.name);
  const [chosen, setChosen] = useState(() => test.stored.series?.[now.reading.name] ?? firstOpen(now));
  const [isApart, setApart] = useState(false);
  const typed = draft.value ?? { ...chosen, ...EMPTY };
  const latest = useRef({ typed, goesOn: false });
  latest.current.typed = typed;
  const set = (change: Partial<Typed>): void => {
    const next = (latest.current.typed = { ...latest.current.typed, ...change });
    const series = { sample: next.sample, group: next.group };
    setChosen(series);
    if ('group' in change)
      void test.write((stored) => (stored.series = { ...stored.series, [now.reading.name]: series }));
    draft.set(next.text || next.held.length > 0 || next.picked ? next : undefined);
  };

  const { sample, group, held, picked } = typed;
  const seriesOf = (reading: Reading): Parameters<typeof addReading>[1] => ({ reading, sample, group, day: test.day });
  const countOf = (reading: Reading): number => takenIn(test.notebook, outline, seriesOf(reading)).length;
  const partners = pairedWith(now.reading, outline).filter((each) =>
    test.progress.readings.some(({ reading }) => reading === each),
  );
  const isEven = partners.every((each) => countOf(each) === countOf(now.reading));
  const together = held.length > 0 || (isEven && !isApart) ? partners : [now.reading];

  /** After a test that is not valid, a reading may be more of it or the start of the next. The user is asked once. */
  async function mayGoOn(): Promise<boolean> {
    const rows = test.progress.invalidToday.flatMap((row) => test.notebook.tables.measurements?.[row] ?? []);
    if (latest.current.goesOn || !rows.some((row) => readingOf(row, outline)?.stage === now.reading.stage)) return true;
    const answer = await choose(field.askRetest, { retest: field.retest, same: field.sameTest });
    latest.current.goesOn = answer === 'same';
    return answer === 'retest' ? Boolean(await voidInvalidTest(test)) : answer === 'same';
  }

  async function record(given: string): Promise<boolean> {
    const text = given.trim();
    if (!text) return false;
    if (!picked && !sample && !isShared(now)) return tell(field.chooseSample).then(() => false);
    if (!picked && held.length === 0 && !(await mayGoOn())) return false;
    const texts = [...held, text];
    const isWhole = picked !== null || texts.length >= together.length;
    set(isWhole ? EMPTY : { text: '', held: texts });
    if (!isWhole) return false;
    if (!test.stored.series?.[now.reading.name]) set({ sample, group });
    const saved = await test.edit((notebook) => {
      if (!picked) together.forEach((reading, at) => addReading(notebook, seriesOf(reading), texts[at] ?? ''));
      else if (!correctReading(notebook, picked, picked.text, text)) void tell(field.changedElsewhere);
    });
    if (!saved && !latest.current.typed.text) set({ text, held, picked });
    return saved !== null;
  }

  async function remove(one: TakenReading): Promise<void> {
    const others = partnersAt(test.notebook, outline, one);
    const title = field.askRemovePair([one, ...others].map(({ text }) => text));
    const answer = others.length === 0 ? 'one' : await choose(title, { pair: field.removePair, one: field.removeOne });
    if (!answer) return;
    set(EMPTY);
    await test.edit(
      (notebook) =>
        removeReadings(notebook, answer === 'pair' ? [one, ...others] : [one]) || tell(field.changedElsewhere),
    );
  }

  return {
    ...typed,
    isReady: draft.isReady,
    partners,
    together,
    isEven,
    count: countOf(now.reading),
    set,
    setApart,
    record,
    remove,
  };
}
