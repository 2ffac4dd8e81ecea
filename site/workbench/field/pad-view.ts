import { addReading, correctReading } from '../../../workflows/entry/field/edits.ts';
import type { GroupCount, Tally } from '../../../workflows/entry/field/needs.ts';
import type { NotebookRow } from '../../../workflows/entry/field/notebook.ts';
import type { ReadingProgress } from '../../../workflows/entry/field/progress.ts';
import { fold } from '../../../workflows/base/text/fold.ts';
import { field } from '../../labels/field.ts';
import { fill, h, type Content } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import { keypad } from './keypad.ts';
import type { OpenTest } from './open-test.ts';
import { alarm, button, chip, linkTo, type View } from './parts.ts';
import { isShort, readingsInOrder, statusTag } from './readings-view.ts';
import { findingsOfReading, takenRow, type Picked } from './taken-view.ts';

const isOpen = ({ found, least }: GroupCount): boolean => least === null || found < least;

/** The screen on which one item's readings are taken. The sample and the group change only when the user says so. */
export class PadView implements View {
  readonly element: HTMLElement;
  private readonly test: OpenTest;
  private readonly first: ReadingProgress;
  private readonly input = h('input', { type: 'text', id: 'reading', autocomplete: 'off', maxlength: '200' });
  private readonly head = h('div', { class: 'pad-head' });
  private readonly taken = h('div', { class: 'pad-taken', tabindex: '0' });
  private readonly findings = h('div', { class: 'pad-findings', role: 'status', tabindex: '0' });
  private readonly prompt = h('label', { for: 'reading' });
  private readonly beside = h('span');
  private sample: string;
  private group: string;
  private picked: Picked | null = null;

  constructor(test: OpenTest, first: ReadingProgress) {
    this.test = test;
    this.first = first;
    const open = first.tallies.find(({ groups }) => groups.some(isOpen)) ?? first.tallies[0];
    this.sample = this.isShared ? '' : (open?.sample ?? '');
    this.group = (open?.groups.find(isOpen) ?? open?.groups[0])?.group ?? '';
    const entry = h('form', { class: 'pad-entry' }, this.prompt, this.input, this.beside);
    entry.addEventListener('submit', (event) => {
      event.preventDefault();
      this.record().catch(alarm);
    });
    const keys = keypad(first.reading, this.input, () => this.record());
    this.element = h(
      'section',
      { class: 'pad', 'aria-label': first.reading.name },
      this.head,
      this.taken,
      this.findings,
      entry,
      keys,
    );
    this.update();
  }

  private get now(): ReadingProgress {
    return this.test.progress.readings.find(({ reading }) => reading === this.first.reading) ?? this.first;
  }

  /** Whether a reading may name no sample. */
  private get isShared(): boolean {
    const { reading, tallies } = this.now;
    return reading.role === 'condition' || tallies.every(({ sample, groups }) => !sample && groups.length > 0);
  }

  private get tally(): Tally | undefined {
    return this.now.tallies.find(({ sample }) => sample === this.sample) ?? this.now.tallies[0];
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
  }

  update(): void {
    const { test, now, picked, tally } = this;
    const { name, unit } = now.reading;
    const groups = tally?.groups ?? [];
    const order = readingsInOrder(test);
    const at = order.indexOf(now);
    const next = [...order.slice(at + 1), ...order.slice(0, at)].find(isShort);
    const onward = next ? linkTo(test.stored.id, 'readings', next.reading.name) : linkTo(test.stored.id, 'results');
    fill(
      this.head,
      h(
        'div',
        { class: 'pad-title' },
        h('a', { href: linkTo(test.stored.id, 'readings') }, field.back),
        h('h2', {}, name, ' ', statusTag(now, test)),
        h('a', { href: onward }, next ? field.next : field.tabs.results),
      ),
      this.sampleChips(),
      this.groupChips(),
      groups.some(isOpen) &&
        groups.some((each) => each.group === this.group && !isOpen(each)) &&
        h('p', { class: 'notice success' }, field.groupDone),
    );

    const rows = (test.notebook.tables.measurements ?? []).flatMap(({ cells }, row) => {
      const ofGroup =
        !now.reading.leastGroups || fold(cells.组 ?? '') === fold(this.group) || !this.isOffered(cells.组);
      const ofSample = !this.sample || !cells.样机 || fold(cells.样机) === fold(this.sample);
      return cells.项目 === name && ofGroup && ofSample ? row : [];
    });
    fill(
      this.taken,
      rows.map((row) => takenRow(test, row, picked, (each) => this.pick(each))),
    );
    if (!picked) this.taken.scrollTop = this.taken.scrollHeight;
    fill(this.findings, findingsOfReading(now, tally));

    const isToday = ({ cells }: NotebookRow): boolean =>
      cells.日期 === test.day && !cells.作废 && (cells.样机 ?? '') === this.sample;
    const open = rows.flatMap((row) => test.notebook.tables.measurements?.[row] ?? []).findLast(isToday);
    const found = open?.readings?.length ?? 0;
    fill(this.prompt, picked ? field.correcting(picked.reading + 1) : field.nth(found + 1));
    fill(
      this.beside,
      picked
        ? [button(field.remove, () => this.correct(picked, '')), button(field.cancel, () => this.pick(null))]
        : unit.text,
    );
  }

  /** A row that is in no group on offer, as a void one may be, is shown under all of them. */
  private isOffered(name = ''): boolean {
    return this.tally?.groups.some(({ group }) => fold(group) === fold(name)) ?? false;
  }

  private choose(sample: string, group: string): void {
    [this.sample, this.group] = [sample, group];
    if (this.picked) this.pick(null);
    else this.update();
    this.focus();
  }

  private sampleChips(): Content {
    const { samples } = this.test.progress;
    if (!samples.length || this.now.reading.role === 'target') return null;
    const one = (serial: string): Content => {
      const groups = this.now.tallies.find(({ sample }) => sample === serial)?.groups;
      const group = groups?.find(isOpen)?.group ?? this.group;
      return chip(
        serial || field.everySample,
        serial === this.sample,
        () => this.choose(serial, group),
        groups && !groups.some(isOpen) ? 'done' : '',
      );
    };
    return h(
      'div',
      { class: 'chips' },
      h('small', {}, field.sample),
      [...(this.isShared ? [''] : []), ...samples].map(one),
    );
  }

  private groupChips(): Content {
    if (!this.now.reading.leastGroups) return null;
    const offered = this.tally?.groups ?? [];
    const groups = this.isOffered(this.group)
      ? offered
      : [...offered, { group: this.group, found: 0, least: offered[0]?.least ?? null }];
    const one = (count: GroupCount): Content => {
      const words = [count.group || '—', ' ', h('small', {}, `${count.found}/${count.least ?? '?'}`)];
      return chip(
        words,
        fold(count.group) === fold(this.group),
        () => this.choose(this.sample, count.group),
        isOpen(count) ? '' : 'done',
      );
    };
    const add = (): void => {
      const name = prompt(field.groupName[language()], String(groups.length + 1))?.trim();
      if (name) this.choose(this.sample, name);
    };
    return h(
      'div',
      { class: 'chips' },
      h('small', {}, field.group),
      groups.map(one),
      button(field.addGroup, add, { class: 'quiet' }),
    );
  }

  private pick(picked: Picked | null): void {
    this.picked = picked;
    this.input.value = picked?.text ?? '';
    this.update();
    this.focus();
  }

  private async correct(picked: Picked, text: string): Promise<void> {
    this.pick(null);
    await this.test.edit(
      (notebook) => correctReading(notebook, picked, picked.text, text) || alarm(field.changedElsewhere),
    );
  }

  private async record(): Promise<void> {
    const text = this.input.value.trim();
    if (!text) return;
    if (this.picked) return this.correct(this.picked, text);
    if (!this.sample && !this.isShared) return alarm(field.chooseSample);
    const series = { reading: this.first.reading, group: this.group, sample: this.sample, day: this.test.day };
    this.input.value = '';
    const saved = await this.test.edit((notebook) => addReading(notebook, series, text));
    if (!saved) this.input.value ||= text;
  }
}
