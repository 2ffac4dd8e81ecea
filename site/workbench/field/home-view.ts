import { errorsIn, hasErrors } from '../../../workflows/base/messages/index.ts';
import { applicationItem, type Notebook } from '../../../workflows/entry/field/notebook.ts';
import { blankNotebook, notebookOf } from '../../../workflows/entry/field/start.ts';
import type { Library } from '../../../workflows/records/outline/library.ts';
import { field } from '../../labels/field.ts';
import { workbench } from '../../labels/workbench.ts';
import { type Content, fill, h } from '../../scripts/dom.ts';
import { open } from '../engine.ts';
import { problemList } from '../problems-view.ts';
import { chosen } from '../selection.ts';
import { alarm, button, linkTo } from './parts.ts';
import { addStored, type Stored } from './store.ts';

export function titleOf(notebook: Notebook): string {
  return (
    [notebook.name, applicationItem(notebook, '产品型号')].filter(Boolean).join(' ') ||
    applicationItem(notebook, '大纲')
  );
}

export function exportTag({ edits, exportedAt }: Stored): Content {
  if (edits > exportedAt) return h('span', { class: 'tag warning' }, field.unexported);
  return edits > 0 && h('span', { class: 'tag pass' }, field.exported);
}

async function begin(notebook: Notebook): Promise<void> {
  const id = await addStored(notebook).catch(() => alarm(field.notSaved));
  if (id !== undefined) location.hash = linkTo(id, 'readings');
}

function fromDossier(): Content {
  const input = h('input', { type: 'file', multiple: '', hidden: '' });
  const problems = h('div');
  const take = async (files: File[]): Promise<void> => {
    const { dossier } = await open(chosen(files));
    if (dossier.outline && !hasErrors(dossier.problems)) return begin(notebookOf(dossier, dossier.outline));
    fill(problems, problemList(field.mendFirst, errorsIn(dossier.problems)));
  };
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length) take(files).catch(alarm);
  });
  return h(
    'section',
    {},
    h('h2', {}, field.fromDossier),
    h('p', {}, field.fromDossierNote),
    button(workbench.chooseFiles, () => input.click(), {}),
    input,
    problems,
  );
}

function fromOutline({ outlines }: Library): Content {
  const option = (text: string, value = text): Content => h('option', { value }, text);
  const outline = h(
    'select',
    { required: '' },
    option(''),
    outlines.map(({ info }) => option([info.name, info.number].filter(Boolean).join(' '), info.id)),
  );
  const variant = h('select');
  const variantField = h('label', { hidden: '' }, field.variant, variant);
  const model = h('input', { type: 'text', required: '', pattern: '.*\\S.*', maxlength: '100', autocomplete: 'off' });
  const name = h('input', { type: 'text', maxlength: '60', autocomplete: 'off' });
  const picked = (): Library['outlines'][0] | undefined => outlines.find(({ info }) => info.id === outline.value);
  outline.addEventListener('change', () => {
    const variants = picked()?.variants ?? [];
    fill(
      variant,
      option(''),
      variants.map((each) => option(each)),
    );
    variant.required = variants.length > 0;
    variantField.hidden = !variant.required;
  });
  const form = h(
    'form',
    { class: 'stacked' },
    h('label', {}, workbench.outline, outline),
    variantField,
    h('label', {}, field.model, model),
    h('label', {}, field.dossierId, name),
    h('div', {}, h('button', {}, field.start)),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const from = picked();
    if (from) void begin(blankNotebook(from, variant.value || null, name.value.trim(), model.value.trim()));
  });
  return h('section', {}, h('h2', {}, field.fromOutline), form);
}

export function homeView(stored: Stored[], library: Library): Content {
  const item = (each: Stored): Content => {
    const outline = library.find(applicationItem(each.notebook, '大纲'));
    const words = h('span', {}, h('b', {}, titleOf(each.notebook)), h('small', {}, outline?.info.name));
    return h('li', {}, h('a', { href: linkTo(each.id, 'readings') }, words, exportTag(each)));
  };
  return [
    stored.length > 0 && [h('h2', {}, field.notebooks), h('ul', { class: 'items' }, stored.toReversed().map(item))],
    h('div', { class: 'columns' }, fromDossier(), fromOutline(library)),
  ];
}
