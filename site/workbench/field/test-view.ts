import { isDay } from '../../../workflows/base/calendar/day.ts';
import { field } from '../../labels/field.ts';
import { h } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import { readersDay } from '../../scripts/today.ts';
import { exportView } from './export-view.ts';
import { titleOf } from './home-view.ts';
import type { OpenTest } from './open-test.ts';
import { PadView } from './pad-view.ts';
import { linkTo, redrawn, type View } from './parts.ts';
import { readingList } from './readings-view.ts';
import { resultsView, summaryLine } from './results-view.ts';
import { tablesView } from './tables-view.ts';

function dayField(test: OpenTest): View {
  const input = h('input', { type: 'date', max: '9999-12-31' });
  const update = (): void => {
    if (input !== document.activeElement) input.value = test.day;
  };
  input.addEventListener('change', () => {
    test.chosenDay = isDay(input.value) && input.value !== readersDay(null) ? input.value : null;
    void test.refresh();
  });
  update();
  return { element: h('label', { class: 'day' }, h('span', { class: 'visually-hidden' }, field.day), input), update };
}

function tabViews(test: OpenTest, tab: string, part: string): View[] {
  const { outline, readings } = test.progress;
  if (!outline || tab === 'export') return [redrawn(() => exportView(test))];
  if (tab === 'machine' || tab === 'checks') return [tablesView(test, outline, tab, part)];
  if (tab === 'results') return [redrawn(() => resultsView(test))];
  const current = readings.find(({ reading }) => reading.name === part);
  const list = redrawn(() => readingList(test, part), { class: 'reading-list' });
  return [list, current ? new PadView(test, current) : redrawn(() => field.pick, { class: 'no-pad' })];
}

/** The screen of a test: one of its tabs, and in that perhaps one reading or one table. */
export function testView(test: OpenTest, tab: string, part: string): View & { shown(): void } {
  const [day, summary] = [dayField(test), redrawn(() => summaryLine(test), { id: 'summary' })];
  const views = tabViews(test, tab, part);
  const pad = views.find((view) => view instanceof PadView);
  const tabs = Object.entries(field.tabs).map(([name, words]) =>
    h('a', { href: linkTo(test.stored.id, name), ...(name === tab && { 'aria-current': 'page' }) }, words),
  );
  const element = h(
    'div',
    { class: pad ? 'with-pad' : '' },
    h(
      'div',
      { class: 'test-head' },
      h('div', {}, h('a', { href: '#' }, field.all), h('h1', {}, titleOf(test.notebook))),
      day.element,
    ),
    h('nav', { class: 'tabs', 'aria-label': field.title[language()] }, tabs),
    summary.element,
    h(
      'div',
      { class: views.length > 1 ? 'split' : '' },
      views.map((view) => view.element),
    ),
  );
  return {
    element,
    update: () => [day, summary, ...views].forEach((view) => view.update()),
    shown() {
      pad?.update();
      pad?.focus();
    },
  };
}
