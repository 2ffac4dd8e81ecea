import { notebookForms } from '../../../workflows/entry/field/forms.ts';
import { FIELD_TABLES } from '../../../workflows/entry/field/notebook.ts';
import { pathSegment } from '../../../workflows/judge/results/index.ts';
import { csvFile } from '../../../workflows/entry/forms/csv.ts';
import { workbookOf } from '../../../workflows/entry/forms/workbook.ts';
import { zip } from '../../../workflows/base/zip.ts';
import type { Outline } from '../../../workflows/records/outline/outline.ts';
import { field } from '../../labels/field.ts';
import { h, type Content } from '../../scripts/dom.ts';
import { language } from '../../scripts/language.ts';
import { download } from '../transfer.ts';
import { exportTag, titleOf } from './home-view.ts';
import type { OpenTest } from './open-test.ts';
import { button } from './parts.ts';
import { deleteStored } from './store.ts';

const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** A test with errors may leave too: they can be mended at the desk. */
async function exportTest(test: OpenTest, asWorkbook: Outline | null): Promise<void> {
  await test.refresh();
  const { notebook, edits } = test.stored;
  const forms = notebookForms(notebook, FIELD_TABLES);
  const name = field.fileName(pathSegment(notebook.name || titleOf(notebook)), test.day);
  if (asWorkbook) download(`${name}.xlsx`, WORKBOOK, await workbookOf(forms, asWorkbook));
  else download(`${name}.zip`, 'application/zip', zip(forms.map((form) => csvFile(form, 'english'))));
  await test.markExported(edits);
}

async function discard(test: OpenTest): Promise<void> {
  await test.refresh();
  const { id, edits, exportedAt } = test.stored;
  if (!confirm((edits > exportedAt ? field.confirmUnexported : field.confirmDiscard)[language()])) return;
  await deleteStored(id);
  location.hash = '';
}

export function exportView(test: OpenTest): Content {
  const { outline } = test.progress;
  return [
    !outline && h('p', { class: 'notice warning' }, field.noOutline),
    h('p', {}, field.exportNote),
    h('p', { role: 'status' }, exportTag(test.stored)),
    h(
      'div',
      { class: 'actions' },
      outline && button(field.workbook, () => exportTest(test, outline), {}),
      button(field.csv, () => exportTest(test, null)),
    ),
    h(
      'p',
      { class: 'discard' },
      button(field.discard, () => discard(test), { class: 'quiet' }),
    ),
  ];
}
