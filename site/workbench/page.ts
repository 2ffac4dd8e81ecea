import './app/polyfills.ts';
import type { Label } from '../labels/label.ts';
import { workbench } from '../labels/workbench.ts';
import { byId, enableControls, fill } from '../scripts/dom.ts';
import { chosen, dropped, type Selection } from './selection.ts';
import type { Session } from './session.ts';
import { fetchResource, offline } from './transfer.ts';
import { Trouble } from './trouble.ts';

const element = (id: string): HTMLElement => byId(id, HTMLElement);
let session: Session | undefined;
let latest = 0;

/** Says that work is going on, and then how it ended. */
async function narrate(
  statusId: string,
  busy: Label | null,
  work: () => Promise<Label | null | undefined>,
): Promise<void> {
  const status = element(statusId);
  const tell = (words: Label | null | undefined, className = ''): void => {
    status.className = className;
    fill(status, words);
  };
  tell(busy);
  try {
    tell(await work());
  } catch (error) {
    tell(error instanceof Trouble ? error.words : workbench.failed(String(error)), 'notice error');
  }
}

/** New files replace the old ones, so two dossiers never mix, and an old verdict is never shown for new files. */
function take(select: () => Selection | Promise<Selection>): void {
  const turn = (latest += 1);
  element('result').hidden = true;
  fill(element('download-status'));
  void narrate('status', workbench.reading, async () => {
    // The engine is most of this page's weight, so it waits for the first dossier.
    const [selection, { Session }] = await Promise.all([select(), import('./session.ts').catch(offline)]);
    const opened = await Session.open(selection);
    if (turn !== latest) return null;
    session = opened;
    byId('dossier-id', HTMLInputElement).value = selection.name;
    session.show();
    element('result').hidden = false;
    element('summary').focus();
    element('result').scrollIntoView();
    return null;
  });
}

async function example(): Promise<Selection> {
  return { ...chosen([new File([await fetchResource('example')], 'example.xlsx')]), example: true };
}

for (const id of ['files', 'folder']) {
  const input = byId(id, HTMLInputElement);
  element(`choose-${id}`).addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, once it is mended, would not be a change.
    input.value = '';
    if (files.length) take(() => chosen(files));
  });
}

// The whole page takes a drop: one that just missed the box would make the browser leave for the file.
document.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  element('drop').classList.add('over');
});
document.addEventListener('dragleave', () => element('drop').classList.remove('over'));
document.addEventListener('drop', (event) => {
  const transfer = event.dataTransfer;
  if (!transfer?.types.includes('Files')) return;
  event.preventDefault();
  element('drop').classList.remove('over');
  take(() => dropped(transfer));
});

element('example').addEventListener('click', () => take(example));
element('as-of').addEventListener('change', () => session?.show());
element('draft').addEventListener('click', () =>
  narrate('download-status', workbench.printing, async () => session?.saveDraft()),
);
element('tables').addEventListener('click', () =>
  narrate('download-status', null, async () => session?.saveTables().then(() => null)),
);
enableControls();
