import type { VNode } from 'preact';
import { type Day, isDay } from '../../../workflows/base/calendar/day.ts';
import { field } from '../../labels/field.ts';
import { readersDay } from '../../scripts/today.ts';
import { Button, Notice } from '../../ui/parts.tsx';
import { t } from '../../ui/words.ts';
import type { OpenTest } from './open-test.ts';

function chooseDay(test: OpenTest, chosen: Day): void {
  const on = readersDay(null);
  void test.write((stored) => (stored.day = chosen === on ? undefined : { chosen, on }));
  test.refresh();
}

export function DayField({ test }: { test: OpenTest }): VNode {
  return (
    <input
      {...{ type: 'date', max: '9999-12-31', 'aria-label': t(field.day), defaultValue: test.day }}
      class={test.stored.day ? 'day chosen' : 'day'}
      // A day that is being typed is left alone.
      ref={(input) => void (input && input !== document.activeElement && (input.value = test.day))}
      onChange={({ currentTarget: { value } }) => chooseDay(test, isDay(value) ? value : readersDay(null))}
    />
  );
}

/** A day that was chosen yesterday may be meant for today's entries or not, so nothing is entered until the user says. */
export function isDayInDoubt({ stored: { day } }: OpenTest): boolean {
  return day !== undefined && day.on !== readersDay(null) && day.chosen !== readersDay(null);
}

export function WhichDay({ test }: { test: OpenTest }): VNode {
  return (
    <Notice tone="warn">
      <p>{t(field.whichDay(test.day))}</p>
      <div class="actions">
        <Button act={() => chooseDay(test, readersDay(null))}>{t(field.today(readersDay(null)))}</Button>
        <Button act={() => chooseDay(test, test.day)}>{t(field.stillDay(test.day))}</Button>
      </div>
    </Notice>
  );
}
