import { listPages, lookup } from '../../labels/lists.ts';
import { byId, enableControls, fill, h, markStarted } from '../dom.ts';
import { tell, tellError, tellFailure } from './parts.ts';

const pasted = byId('pasted', HTMLTextAreaElement);
const chooser = byId('file', HTMLInputElement);
let latest = 0;

/** The readers and the messages are fetched with the first table. A newer table takes the place of an unfinished one. */
async function check(name: string, content: Blob): Promise<void> {
  const turn = (latest += 1);
  fill(byId('results', HTMLElement));
  tell(h('p', {}, listPages.loading), h('progress'));
  try {
    // Old phones cannot take a blob's bytes directly.
    const bytes = new Uint8Array(await new Response(content).arrayBuffer());
    await (await import('./lookup.ts')).checkTable({ name, bytes }, () => turn === latest);
  } catch (error) {
    if (turn === latest) tellFailure(error);
  }
}

function checkFiles(files: FileList | null | undefined): void {
  const file = files?.[0];
  if (files && files.length > 1) tellError(lookup.oneFile);
  else if (file) void check(file.name, file).finally(() => (chooser.value = ''));
}

byId('asking', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  void check('', new Blob([pasted.value]));
});
chooser.addEventListener('change', () => checkFiles(chooser.files));
for (const name of ['dragover', 'drop'] as const) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (name === 'drop') checkFiles(event.dataTransfer.files);
  });
}
markStarted();
enableControls();
