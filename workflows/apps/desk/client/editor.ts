import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierView, EditCheck, SheetView } from '../views.ts';
import { ask, attempt, messageOf, send, toast } from './dialogs.ts';
import { badge, bullets, type Child, fill, h, notice, pathTo, problemList, select } from './dom.ts';
import { UnsavedTable, type UnsavedRow } from './unsaved.ts';
import { Grid } from './grid.ts';
import { page } from './page.ts';
import { get, post, Refused } from './server.ts';
import { CHANGED_MEANWHILE } from './statuses.ts';
import { stageList } from './stages.ts';

const TYPING_MS = 250;

/** Edits one table. The desk judges the draft as it is typed, and nothing is written until it is saved. */
class Editor {
  readonly element = h('section', { class: 'editor' });
  readonly #dossier: DossierView;
  readonly #notices = h('div');
  readonly #problems = h('div');
  readonly #stages = h('div');
  readonly #status = h('span', { role: 'status' });
  readonly #note = h('input', { placeholder: words.editor.note, 'aria-label': words.editor.note });
  readonly #actions = h('fieldset', { class: 'actions' });
  #draft!: UnsavedTable;
  #grid!: Grid;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #turn = 0;

  constructor(dossier: DossierView, sheet: SheetView) {
    this.#dossier = dossier;
    this.#open(new UnsavedTable(sheet));
    this.#show({ ...dossier, lines: sheet.rows.map(({ line }) => line) }, this.#draft.rows);
    page.hasEdits = () => this.#draft.isEdited;
    page.watch = () => this.#watch();
  }

  /** Marks the cell that a link led to, which gets the focus once the page is drawn. */
  want(line: number, column: number): void {
    const row = this.#draft.rows[this.#draft.sheet.rows.findIndex((each) => each.line === line)];
    this.#grid.inputAt(row, column - 1)?.setAttribute('data-wanted', '');
  }

  #open(draft: UnsavedTable): void {
    const { title, locked } = draft.sheet;
    const grid = new Grid(draft, () => this.#edited());
    [this.#draft, this.#grid] = [draft, grid];
    const discard = async (): Promise<unknown> =>
      (await ask({ title: words.editor.leave, yes: words.editor.discard, grave: true })) && page.refresh();
    fill(
      this.#actions,
      this.#note,
      h('button', { class: 'primary', onclick: attempt(() => this.#save()) }, words.save),
      h('button', { onclick: discard }, words.editor.discard),
    );
    this.#actions.disabled = !draft.isEdited;
    fill(
      this.element,
      h('div', { class: 'heading' }, h('h2', {}, title), this.#status, locked === null && this.#actions),
      locked !== null && notice('warn', locked),
      this.#notices,
      grid.hint,
      grid.element,
      locked === null &&
        h(
          'div',
          { class: 'actions' },
          h('button', { onclick: () => grid.addRow() }, words.editor.addRow),
          this.#columnMenu(),
        ),
      this.#problems,
      h('h2', {}, words.dossier.stages),
      this.#stages,
    );
  }

  #columnMenu(): Child {
    const { table, absent } = this.#draft.sheet;
    const names = [...absent, ...(table === 'measurements' ? [words.editor.addReading] : [])];
    const onchange = (): void => {
      const last = Math.max(0, ...this.#draft.keys.map(Number).filter(Number.isInteger));
      this.#grid.addColumn(menu.value === words.editor.addReading ? String(last + 1) : menu.value);
      menu.value = '';
    };
    const options = names.map((name) => [name, name] as const);
    const menu = select([['', words.editor.addColumn], ...options], { 'aria-label': words.editor.addColumn, onchange });
    return names.length > 0 && menu;
  }

  #request(): { key: string; table: string; version: string; rows: UnsavedRow[] } {
    const { sheet, kept } = this.#draft;
    return { key: this.#dossier.key, table: sheet.table, version: sheet.version, rows: kept };
  }

  #edited(): void {
    const turn = ++this.#turn;
    this.#actions.disabled = !this.#draft.isEdited;
    clearTimeout(this.#timer);
    if (this.#draft.sheet.locked !== null) return;
    this.#timer = setTimeout(async () => {
      const request = this.#request();
      try {
        const check = await post<EditCheck>('check', request);
        if (turn === this.#turn) this.#show(check, request.rows);
      } catch (error) {
        if (turn === this.#turn) this.#failed(error);
      }
    }, TYPING_MS);
  }

  #show({ lines, problems, stages }: EditCheck, rows: readonly UnsavedRow[]): void {
    const { sheet, isEdited } = this.#draft;
    const own = problems.filter(({ table }) => table === sheet.table);
    const unplaced = this.#grid.mark(own, (line) => rows[lines.indexOf(line)]);
    const elsewhere = problems.filter((each) => !own.includes(each) && each.severity === 'error');
    const errors = own.filter(({ severity }) => severity === 'error').length;
    fill(this.#problems, problemList(unplaced), problemList(elsewhere, this.#dossier.key));
    fill(
      this.#status,
      errors > 0 && badge({ text: words.editor.errors(errors), tone: 'bad' }),
      isEdited && badge({ text: words.editor.unsaved, tone: 'warn' }),
    );
    const opened = [...this.#stages.querySelectorAll<HTMLElement>('.stage[open]')].map(({ dataset }) => dataset.name);
    fill(this.#stages, stageList(stages, null));
    for (const stage of this.#stages.querySelectorAll<HTMLDetailsElement>('.stage'))
      stage.open = opened.includes(stage.dataset.name);
  }

  #failed(error: unknown): void {
    if (error instanceof Refused && error.status === CHANGED_MEANWHILE) this.#offerLatest();
    else fill(this.#problems, notice('bad', messageOf(error)));
  }

  async #save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#turn += 1;
    this.element.inert = true;
    try {
      if (!(await send('sheet', { ...this.#request(), note: this.#note.value }))) return;
      await page.refresh();
      toast(words.saved);
    } catch (error) {
      if (!(error instanceof Refused) || error.status !== CHANGED_MEANWHILE) throw error;
      this.#offerLatest();
    } finally {
      this.element.inert = false;
    }
  }

  #latest(): Promise<SheetView> {
    return get<SheetView>('sheet', { key: this.#dossier.key, table: this.#draft.sheet.table });
  }

  async #watch(): Promise<void> {
    const { version } = await this.#latest();
    if (version === this.#draft.sheet.version || !this.element.isConnected || this.element.inert) return;
    if (this.#draft.isEdited) this.#offerLatest();
    else await page.refresh();
  }

  #offerLatest(): void {
    const carry = async (): Promise<void> => {
      const latest = await this.#latest();
      if (latest.locked !== null) throw new Error(latest.locked);
      const { draft, lost } = this.#draft.carryTo(latest);
      const rows = lost.map(({ cells, removed }) => {
        const text = cells.filter(Boolean).join('　');
        return removed ? words.editor.removed(text) : text;
      });
      this.#open(draft);
      fill(this.#notices, rows.length > 0 && notice('warn', words.editor.lost, bullets(rows)));
      this.#edited();
    };
    if (this.#notices.querySelector('button')) return;
    const button = h('button', { onclick: attempt(carry) }, words.editor.carryOver);
    fill(this.#notices, notice('bad', h('p', {}, words.editor.meanwhile), button));
  }
}

export async function tablesPage(
  dossier: DossierView,
  [table = 'application', line, column]: string[],
): Promise<Child> {
  const { key, tables, problems } = dossier;
  const editor = new Editor(dossier, await get<SheetView>('sheet', { key, table }));
  if (line) editor.want(Number(line), Number(column));
  const links = tables.map((each) => {
    const errors = problems.filter((problem) => problem.table === each.table && problem.severity === 'error').length;
    return h(
      'a',
      { href: pathTo('dossier', key, 'tables', each.table), 'aria-current': each.table === table && 'page' },
      each.title,
      !each.present && words.editor.absent,
      errors > 0 && badge({ text: String(errors), tone: 'bad' }),
    );
  });
  return h('div', { class: 'tables' }, h('nav', { 'aria-label': words.dossier.tabs.tables }, links), editor.element);
}
