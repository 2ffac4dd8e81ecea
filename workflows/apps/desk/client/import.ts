import { words } from '../../../base/messages/zh/desk-page.ts';
import type { DossierView, ImportView } from '../views.ts';
import { attempt, form, messageOf, send, toast } from './dialogs.ts';
import { badge, type Child, fill, h, notice, pathTo, problemList, select, table } from './dom.ts';
import { effectDetails } from './history.ts';
import { page } from './page.ts';
import { base64Of, get, getFile, post } from './server.ts';

const ACCEPTED = '.xlsx,.xlsm,.xls,.et,.ods,.csv,.zip';

interface Request {
  key: string;
  version: string;
  files: { name: string; bytes: string }[];
  decisions: Record<string, string>;
}

function changeRow(change: ImportView['changes'][number], { decisions }: Request, onDecided: () => void): Child[] {
  const { id, table: title, kind, ours, theirs, choices } = change;
  const text = words.import.kinds[kind];
  if (kind !== 'conflict')
    return [title, badge({ text, tone: kind === 'add' || kind === 'fill' ? 'good' : 'plain' }), ours, theirs];
  const onchange = (): void => {
    decisions[id] = menu.value;
    onDecided();
  };
  const options = choices.map((choice) => [choice, words.import.decisions[choice]] as const);
  const menu = select(id in decisions ? options : [['', words.choose], ...options], { 'aria-label': text, onchange });
  menu.value = decisions[id] ?? '';
  return [title, [badge({ text, tone: 'bad' }), menu], ours, theirs];
}

/** Shows what the import would change, and again after each decision. */
async function compare(request: Request, target: HTMLElement): Promise<void> {
  const view = await post<ImportView>('compare', request).catch((error: unknown) => messageOf(error));
  if (typeof view === 'string') return fill(target, notice('bad', view));
  const { changes, same, undecided, writes, effect, problems } = view;
  const rowsOf = (kinds: string[]): Child[][] =>
    kinds
      .flatMap((kind) => changes.filter((change) => change.kind === kind))
      .map((change) => changeRow(change, request, () => void compare(request, target)));
  const [changed, absent] = [rowsOf(['conflict', 'void', 'staysVoid', 'fill', 'add']), rowsOf(['absent'])];
  const apply = async (): Promise<void> => {
    if (!(await send('import', request))) return;
    location.hash = pathTo('dossier', request.key);
    toast(words.import.done);
  };
  const isRefused = problems.some(({ severity }) => severity === 'error');
  fill(
    target,
    problemList(problems),
    !isRefused && [
      h('h2', {}, words.import.summary(changed.length, same)),
      undecided > 0 && notice('warn', words.import.undecided(undecided)),
      effect && [effect.headlines.map((line) => notice('warn', line)), effectDetails(effect, words.import.effect)],
      form(apply, null, h('button', { class: 'primary', disabled: undecided > 0 || !writes }, words.import.apply)),
      changed.length > 0 && table(words.import.columns, changed),
      absent.length > 0 &&
        h('details', {}, h('summary', {}, words.import.absent(absent.length)), table(words.import.columns, absent)),
    ],
  );
}

export function importPage({ key, id, version, hasWorkbook }: DossierView): Child {
  const result = h('div', { class: 'comparison' });
  const choose = async (): Promise<void> => {
    const files = await Promise.all(
      [...(input.files ?? [])].map(async (file) => ({ name: file.name, bytes: await base64Of(file) })),
    );
    // The same file may be chosen again once it has been mended.
    input.value = '';
    if (files.length === 0) return;
    fill(result, words.loading);
    await compare({ key, version: await get<string>('version', { key }), files, decisions: {} }, result);
  };
  const download = async (): Promise<void> => {
    const href = URL.createObjectURL(await getFile('workbook', { key }));
    h('a', { href, download: `${id}.xlsx` }).click();
  };
  const convert = async (): Promise<unknown> => (await send('convert', { key, version })) && page.refresh();
  const input = h('input', { type: 'file', multiple: true, accept: ACCEPTED, onchange: attempt(choose) });
  return [
    h('p', {}, words.import.intro),
    h(
      'div',
      { class: 'actions' },
      h('label', { class: 'button primary' }, words.import.choose, input),
      hasWorkbook && h('button', { onclick: attempt(convert) }, words.import.convert),
      h('button', { onclick: attempt(download) }, words.import.download),
      h('small', {}, words.import.downloadHint),
    ),
    result,
  ];
}
