import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { fold } from '../../../workflows/base/text/fold.ts';
import { readingOf, type TakenReading } from '../../../workflows/entry/field/pairs.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { field } from '../../labels/field.ts';
import { readersDay } from '../../scripts/today.ts';
import { attempt, choose } from '../../ui/dialog.tsx';
import { Button, Tag } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { t } from '../../ui/words.ts';
import { DayField } from './day.tsx';
import { EMPTY, type Entry, useEntry } from './entry.ts';
import { Keypad } from './keypad.tsx';
import { type InTest, isShort, readingGroups, Status } from './readings.tsx';
import { type Chosen, isOffered, isShared, SeriesChips, tallyOf } from './series.tsx';
import { findingsOfReading, TakenRow } from './taken.tsx';

type Props = InTest & { now: ReadingProgress };

/** Gives the rows of the chosen series, and those of its partners. */
function rowsShown({ test, outline, now }: Props, { sample, group, partners }: Entry): number[] {
  return (test.notebook.tables.measurements ?? []).flatMap((each, row) => {
    const { 组 = '', 样机 } = each.cells;
    // A row that is in no group on offer, as a void one may be, is shown under all of them.
    const isOfGroup = !now.reading.leastGroups || fold(组) === fold(group) || !isOffered(tallyOf(now, sample), 组);
    const isOfSample = !sample || !样机 || fold(样机) === fold(sample);
    return isOfGroup && isOfSample && partners.some((reading) => reading === readingOf(each, outline)) ? row : [];
  });
}

/** Asks about a figure that is still on the pad, and says whether the pad is then clear. */
async function isCleared({ text, held, picked, together, record, set }: Entry): Promise<boolean> {
  if (held.length === 0 && (!text.trim() || text === picked?.text)) return (set(EMPTY), true);
  const isWhole = picked !== null || (text.trim() !== '' && held.length + 1 === together.length);
  const title = field.askUnrecorded([...held, text].filter(Boolean));
  const answer = await choose<string>(title, { ...(isWhole && { record: field.record }), drop: field.drop });
  if (answer === 'drop') set(EMPTY);
  return answer === 'record' ? record(text) : answer === 'drop';
}

function Title({ entry, ...props }: Props & { entry: Entry }): VNode {
  const { test, now } = props;
  const order = readingGroups(test).flat();
  const at = order.indexOf(now);
  const next = [...order.slice(at + 1), ...order.slice(0, at)].find(isShort);
  const link = (words: string, ...route: string[]): VNode => {
    const href = pathTo(test.stored.id, ...route);
    const leave = (event: Event): void => {
      event.preventDefault();
      void attempt(async () => (await isCleared(entry)) && (location.hash = href));
    };
    return (
      <a href={href} onClick={leave}>
        {words}
      </a>
    );
  };
  return (
    <div class="pad-title">
      {link(t(field.back), 'readings')}
      <h2>
        {now.reading.name} <Status {...props} />
      </h2>
      {next ? link(t(field.next), 'readings', next.reading.name) : link(t(field.tabs.results), 'results')}
    </div>
  );
}

function Pairing({ partners, together, isEven, held, setApart }: Entry): VNode | null {
  if (partners.length === 1) return null;
  const isPaired = together.length > 1;
  if (held.length > 0) return <small>{held.map((text, at) => `${partners[at]?.name} ${text}`).join('，')}</small>;
  if (!isEven) return <small>{t(field.uneven)}</small>;
  return (
    <Button kind="quiet" act={() => setApart(isPaired)}>
      {t(isPaired ? field.apart : field.inPairs)}
    </Button>
  );
}

/** The screen on which one item's readings are taken. */
export function Pad(props: Props): VNode {
  const { test, outline, now } = props;
  const entry = useEntry(props, now);
  const { text, held, picked, sample, group, together, partners, count, set, record } = entry;
  const [input, taken] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), [entry.isReady, picked, sample, group]);
  useLayoutEffect(
    () => void (picked || taken.current?.scrollTo(0, taken.current.scrollHeight)),
    [test.stored.edits, entry.isReady],
  );
  if (!entry.isReady) return <section class="pad" />;

  const pickedRow = picked && test.notebook.tables.measurements?.[picked.row];
  const reading = (pickedRow ? readingOf(pickedRow, outline) : together[held.length]) ?? now.reading;
  // The figure of one group must not be recorded in another, and picking a reading must not wipe it out.
  const pick = (each: TakenReading): unknown =>
    attempt(async () => (await isCleared(entry)) && set({ picked: each, text: each.text }));
  const chooseSeries = (chosen: Chosen): unknown =>
    picked || held.length > 0 || (text && (sample || isShared(now)))
      ? attempt(async () => (await isCleared(entry)) && set(chosen))
      : set(chosen);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void attempt(() => record(text));
  };
  return (
    <section class="pad" aria-label={now.reading.name}>
      <div class="pad-head">
        <Title {...props} entry={entry} />
        <SeriesChips {...{ now, sample, group }} samples={test.progress.samples} choose={chooseSeries} />
      </div>
      <div class="pad-taken" tabIndex={0} ref={taken}>
        {rowsShown(props, entry).map((row) => (
          <TakenRow key={row} {...{ test, outline, row, picked, pick }} isNamed={partners.length > 1} />
        ))}
      </div>
      <div class="pad-findings" role="status" tabIndex={0}>
        {findingsOfReading(now, tallyOf(now, sample))}
      </div>
      <div class="pad-day">
        <DayField test={test} />
        {test.day > readersDay(null) ? <Tag tone="bad">{t(field.laterDay)}</Tag> : <Pairing {...entry} />}
      </div>
      <form class="pad-entry" onSubmit={onSubmit}>
        <label for="reading">
          {partners.length > 1 && <small>{reading.name}</small>}
          {t(picked ? field.correcting(picked.reading + 1) : field.nth(count + 1))}
        </label>
        <input
          {...{ type: 'text', id: 'reading', autocomplete: 'off', maxLength: 200, value: text, ref: input }}
          inputMode={reading.type === '文字' ? 'text' : 'none'}
          onInput={({ currentTarget }) => set({ text: currentTarget.value })}
        />
        {picked ? (
          <span>
            <Button act={() => entry.remove(picked)}>{t(field.remove)}</Button>
            <Button act={() => set(EMPTY)}>{t(field.cancel)}</Button>
          </span>
        ) : (
          <span>{reading.unit.text}</span>
        )}
      </form>
      <Keypad {...{ reading, text, record }} setText={(typed) => set({ text: typed })} />
    </section>
  );
}
