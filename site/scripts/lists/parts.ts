import { published } from '../../../workflows/judge/results/index.ts';
import type { Label } from '../../labels/label.ts';
import { listPages } from '../../labels/lists.ts';
import { byId, fill, h, siteUrl, type Content } from '../dom.ts';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const DOWNLOAD_PATIENCE_MS = 60_000;

/** Says how the work is going, where a screen reader hears it. */
export function tell(...content: Content[]): void {
  fill(byId('progress', HTMLElement), ...content);
}

export function tellError(...content: Content[]): void {
  tell(h('p', { class: 'notice error' }, ...content));
}

export function tellFailure(error: unknown): void {
  console.error(error);
  tellError(listPages.failed);
}

export function certificateLink(number: string): HTMLAnchorElement {
  return h('a', { href: siteUrl(published.certificate(number)) }, number);
}

/** A table whose rows become blocks on a phone. */
export function stackedTable(columns: Label[], body: HTMLTableSectionElement): HTMLTableElement {
  const head = h(
    'tr',
    {},
    columns.map((column) => h('th', { scope: 'col' }, column)),
  );
  return h('table', { class: 'stack list-table' }, h('thead', {}, head), body);
}

export function stackedRow(columns: Label[], cells: Content[]): HTMLTableRowElement {
  return h(
    'tr',
    {},
    columns.map(({ zh, en }, at) => h('td', { 'data-zh': zh, 'data-en': en }, h('div', {}, cells[at]))),
  );
}

/** A button that makes its file only when it is pressed. */
export function downloadButton(text: Label, make: () => Promise<File>): HTMLButtonElement {
  const button = h('button', { type: 'button' }, text);
  const download = async (): Promise<void> => {
    const file = await make();
    const link = h('a', { href: URL.createObjectURL(file), download: file.name });
    document.body.append(link);
    link.click();
    link.remove();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_PATIENCE_MS);
  };
  button.addEventListener('click', () => {
    button.disabled = true;
    void download()
      .catch(tellFailure)
      .finally(() => (button.disabled = false));
  });
  return button;
}
