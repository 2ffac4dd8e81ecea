import { words } from '../../../base/messages/zh/desk-page.ts';
import type { ProblemView } from '../views.ts';
import { ask } from './dialogs.ts';
import { type Child, field, fill, h, select } from './dom.ts';
import { type UnsavedTable, type UnsavedRow, pastedBlock } from './unsaved.ts';

const [HINT, VOID] = ['填写说明', '作废'];
const FIRST_ROWS = 300;
const NARROW = /^(\d+|单位|组|盖章)$/;
const WIDE = /^(内容|说明|描述|地址|材料|文件|设计值|检查结果|变更后|出具单位|名称)$/;
const MOVES: Record<string, number | undefined> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** A draft's cells as inputs. Titles above the header are not shown, and stay as they are. */
export class Grid {
  readonly element = h('div', { class: 'grid' });
  /** The blank form's hint for the row that has the focus. */
  readonly hint = h('p', { class: 'hint' }, words.editor.legend);
  readonly #draft: UnsavedTable;
  readonly #onEdit: () => void;
  readonly #inputs = new Map<UnsavedRow, HTMLInputElement[]>();
  #shown = FIRST_ROWS;

  constructor(draft: UnsavedTable, onEdit: () => void) {
    this.#draft = draft;
    this.#onEdit = onEdit;
    this.#draw();
  }

  inputAt(row: UnsavedRow | undefined, column: number): HTMLInputElement | undefined {
    if (row && this.#draft.rows.indexOf(row) > this.#shown) this.#showAll();
    return row && this.#inputs.get(row)?.[column];
  }

  /** Puts each problem under its row, and returns those that have no row here. */
  mark(problems: readonly ProblemView[], rowAt: (line: number) => UnsavedRow | undefined): ProblemView[] {
    for (const old of this.element.querySelectorAll('tr.problem')) old.remove();
    for (const input of this.element.querySelectorAll('[data-problem]')) {
      for (const name of ['data-problem', 'aria-invalid', 'aria-describedby']) input.removeAttribute(name);
    }
    return problems.filter(({ severity, message, line, column }, index) => {
      const row = rowAt(line);
      const inputs = row && this.#inputs.get(row);
      const tr = inputs?.find(Boolean)?.closest('tr');
      if (!tr) return true;
      const text = h('span', { id: `problem-${index}` }, `${words[severity]}：${message}`);
      tr.after(h('tr', { class: `problem ${severity}` }, h('td', { colspan: tr.cells.length }, text)));
      const input = inputs?.[(column ?? 0) - 1];
      if (input?.dataset.problem !== 'error') input?.setAttribute('data-problem', severity);
      if (severity === 'error') input?.setAttribute('aria-invalid', 'true');
      input?.setAttribute('aria-describedby', text.id);
      return false;
    });
  }

  addRow(above?: UnsavedRow): void {
    const row = this.#draft.insertAfter(above);
    this.#changed();
    this.inputAt(row, 0)?.focus();
  }

  addColumn(key: string): void {
    const column = this.#draft.columnFor(key);
    this.#changed();
    this.inputAt(this.#draft.rows[this.#draft.sheet.header + 1], column)?.focus();
  }

  /** The readings come before the void mark and the hints, wherever the file has those. */
  get #columns(): number[] {
    const { keys } = this.#draft;
    const rank = (column: number): number => [VOID, HINT].indexOf(keys[column] ?? '');
    return [...keys.keys()].sort((a, b) => rank(a) - rank(b));
  }

  #changed(): void {
    this.#draw();
    this.#onEdit();
  }

  #showAll(): void {
    this.#shown = Infinity;
    this.#changed();
  }

  #draw(): void {
    const { rows, headers, keys, sheet } = this.#draft;
    const columns = this.#columns;
    const widthOf = (key = ''): string =>
      key === HINT ? 'hints' : NARROW.test(key) ? 'small' : WIDE.test(key) ? 'wide' : '';
    const head = columns.map((column) => h('th', { scope: 'col', class: widthOf(keys[column]) }, headers[column]));
    const body = rows.slice(sheet.header + 1, this.#shown + 1);
    const hidden = rows.length - sheet.header - 1 - body.length;
    const { scrollLeft, scrollTop } = this.element;
    this.#inputs.clear();
    fill(
      this.element,
      h(
        'table',
        {},
        h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, words.editor.row), head)),
        h(
          'tbody',
          {},
          body.map((row, index) => this.#row(row, sheet.header + index + 2, columns, keys)),
        ),
      ),
      hidden > 0 && h('button', { onclick: () => this.#showAll() }, words.editor.showAll(hidden)),
      Object.entries(sheet.choices).map(([key, choices = []]) =>
        h(
          'datalist',
          { id: `choices-${key}` },
          choices.map((value) => h('option', { value })),
        ),
      ),
    );
    this.element.scrollTo(scrollLeft, scrollTop);
  }

  #row(row: UnsavedRow, number: number, columns: readonly number[], keys: readonly string[]): HTMLElement {
    const { sheet, headers } = this.#draft;
    const inputs: HTMLInputElement[] = [];
    this.#inputs.set(row, inputs);
    const cell = (column: number): Child => {
      const [key = '', value = ''] = [keys[column], row.cells[column]];
      if (key === HINT) return h('td', { class: 'hints' }, value);
      const chosenBy = sheet.table === 'application' && key === '内容' ? (row.cells[keys.indexOf('项目')] ?? '') : key;
      const input = h('input', {
        ...{ value, readonly: sheet.locked !== null, autocomplete: 'off', spellcheck: 'false', maxlength: 2000 },
        'aria-label': words.editor.cell(number, headers[column] ?? ''),
        list: Object.hasOwn(sheet.choices, chosenBy) && `choices-${chosenBy}`,
        oninput: () => {
          this.#draft.set(row, column, input.value);
          this.#onEdit();
        },
        onfocus: () => fill(this.hint, row.cells[keys.indexOf(HINT)] || words.editor.legend),
        onkeydown: (event: KeyboardEvent) => this.#move(event, row, column),
        onpaste: (event: ClipboardEvent) => this.#paste(event, row, column),
      });
      inputs[column] = input;
      return h('td', { class: key === VOID ? 'reason' : key === '项目' && 'item' }, input);
    };
    const isVoid = !['', '/'].includes(row.cells[keys.indexOf(VOID)] ?? '');
    return h('tr', { class: isVoid && 'void' }, h('th', { scope: 'row' }, this.#menu(row, number)), columns.map(cell));
  }

  #menu(row: UnsavedRow, number: number): Child {
    const { keys, sheet } = this.#draft;
    if (sheet.locked !== null) return String(number);
    const canVoid = [...keys, ...sheet.absent].includes(VOID);
    const actions = {
      ...(canVoid && { [words.editor.void]: () => this.#void(row, number) }),
      [words.editor.insert]: () => this.addRow(row),
      [words.editor.remove]: () => this.#remove(row, canVoid),
    };
    const onchange = (): void => {
      const action = actions[menu.value];
      menu.value = '';
      void action?.();
    };
    const options = Object.keys(actions).map((text) => [text, text] as const);
    const menu = select([['', String(number)], ...options], { 'aria-label': words.editor.actions(number), onchange });
    return menu;
  }

  async #void(row: UnsavedRow, number: number): Promise<void> {
    const reason = h('input', { required: true });
    const { voidTitle, voidReason, voidHint } = words.editor;
    if (!(await ask({ title: voidTitle(number), body: field(voidReason, reason, voidHint) }))) return;
    this.#draft.set(row, this.#draft.columnFor(VOID), reason.value.trim());
    this.#changed();
  }

  async #remove(row: UnsavedRow, canVoid: boolean): Promise<void> {
    if (canVoid && row.from !== null && !(await ask({ title: words.editor.askRemove, grave: true }))) return;
    this.#draft.rows.splice(this.#draft.rows.indexOf(row), 1);
    this.#changed();
  }

  #move(event: KeyboardEvent, row: UnsavedRow, column: number): void {
    const step = MOVES[event.key];
    // The arrow keys belong to a list of choices, and every key to an input method that is composing.
    if (!step || event.isComposing || (event.key !== 'Enter' && (event.target as HTMLInputElement).list)) return;
    event.preventDefault();
    const { rows } = this.#draft;
    const next = this.inputAt(rows[rows.indexOf(row) + step], column);
    next?.focus();
    next?.select();
  }

  #paste(event: ClipboardEvent, first: UnsavedRow, column: number): void {
    const block = pastedBlock(event.clipboardData?.getData('text/plain') ?? '');
    if (block.flat().length < 2 || this.#draft.sheet.locked !== null) return;
    event.preventDefault();
    const draft = this.#draft;
    const isReading = /^\d+$/.test(draft.keys[column] ?? '');
    const shown = this.#columns.slice(this.#columns.indexOf(column)).filter((at) => draft.keys[at] !== HINT);
    const top = draft.rows.indexOf(first);
    for (const [down, cells] of block.entries()) {
      const row = draft.rows[top + down] ?? draft.insertAfter(undefined);
      for (const [across, value] of cells.entries()) {
        // Readings run on into new columns. Any other cell past the last column shows up there without a header.
        const at = isReading ? draft.columnFor(String(Number(draft.keys[column]) + across)) : shown[across];
        draft.set(row, at ?? (shown[across] = draft.width), value);
      }
    }
    this.#changed();
    this.inputAt(first, column)?.focus();
  }
}
