import type { Problem } from '../../workflows/base/messages/index.ts';
import { LIMITS } from '../../workflows/records/tables/index.ts';
import type { Label } from '../labels/label.ts';
import { editor } from '../labels/outline-editor.ts';
import { workbench } from '../labels/workbench.ts';
import { byId, enableControls, fill, h } from '../scripts/dom.ts';
import { language } from '../scripts/language.ts';
import { bytesOf, chosen, type Selection } from '../workbench/selection.ts';
import { download, offline } from '../workbench/transfer.ts';
import { Trouble } from '../workbench/trouble.ts';

const element = (id: string): HTMLElement => byId(id, HTMLElement);
const source = byId('source', HTMLTextAreaElement);
const variant = byId('variant', HTMLSelectElement);
/** The engine is most of this page's weight, so it waits for the first text. */
const engine = (): Promise<typeof import('./preview.ts')> => import('./preview.ts').catch(offline);
const PAUSE_MS = 400;
const KEPT_AS = 'nongjian-outline';

let records: Selection | null = null;
let latest = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function tell(words: Label, kind = ''): void {
  element('status').className = `notice ${kind}`;
  fill(element('status'), words);
}

function attempt(work: () => Promise<void>): void {
  work().catch((error) => tell(error instanceof Trouble ? error.words : workbench.failed(String(error)), 'error'));
}

function numberLines(problems: readonly Problem[] = []): void {
  const marked = new Set(problems.map(({ line }) => line));
  const numbers = source.value.split('\n').map((_, index) => String(index + 1));
  fill(
    element('line-numbers'),
    numbers.map((text) => [marked.has(Number(text)) ? h('mark', {}, text) : text, '\n']),
  );
  element('line-numbers').scrollTop = source.scrollTop;
}

function goToLine(line: number): void {
  const lines = source.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
  source.focus();
  source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0), 'backward');
  source.scrollTop = (line - 4) * parseFloat(getComputedStyle(source).lineHeight);
}

/** A result that arrives after a later change is dropped, so the page never shows one for an older text. */
async function refresh(): Promise<void> {
  const turn = (latest += 1);
  const text = source.value;
  const preview = text.trim() ? await (await engine()).previewOf(text, variant.value, records, goToLine) : null;
  if (turn !== latest) return;
  tell(preview?.status ?? editor.empty, preview ? (preview.outline ? 'success' : 'error') : '');
  numberLines(preview?.problems);
  fill(element('mistakes'), preview?.mistakes);
  element('sound').hidden = !preview?.outline;
  if (!preview?.outline) return;
  const opened = [...element('forms').querySelectorAll('details')].map(({ open }) => open);
  fill(element('forms'), preview.forms);
  element('forms')
    .querySelectorAll('details')
    .forEach((form, index) => (form.open = opened[index] ?? false));
  fill(
    variant,
    preview.outline.variants.map((name) => h('option', {}, name)),
  );
  variant.value = preview.variant ?? '';
  element('variants').hidden = !preview.variant;
  fill(element('result'), preview.trial);
}

function changed(pause: number): void {
  try {
    sessionStorage.setItem(KEPT_AS, source.value);
  } catch {
    // A browser that keeps nothing still shows the outline, and loses it only when the page is loaded again.
  }
  numberLines();
  clearTimeout(timer);
  timer = setTimeout(() => attempt(refresh), pause);
}

function replaceWith(text: string): void {
  if (source.value.trim() && !confirm(editor.replace[language()])) return;
  source.value = text;
  changed(0);
}

function whenChosen(id: string, take: (files: [File, ...File[]]) => Promise<void>): void {
  const input = byId(id, HTMLInputElement);
  element(`choose-${id}`).addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    const [first, ...others] = input.files ?? [];
    // Otherwise choosing the same file again, once it is mended, would not be a change.
    input.value = '';
    if (first) attempt(() => take([first, ...others]));
  });
}

whenChosen('outline', async ([file]) => replaceWith(new TextDecoder().decode(await bytesOf(file, LIMITS.fileBytes))));
whenChosen('records', (files) => ((records = chosen(files)), refresh()));
source.addEventListener('input', () => changed(PAUSE_MS));
source.addEventListener('scroll', () => (element('line-numbers').scrollTop = source.scrollTop));
variant.addEventListener('change', () => attempt(refresh));
element('starter').addEventListener('click', () =>
  attempt(async () => replaceWith((await engine()).starterIn(language()))),
);
element('workbook').addEventListener('click', () =>
  attempt(async () => (await engine()).saveWorkbook(source.value, variant.value)),
);
element('save').addEventListener('click', () => {
  const id = /^id:\s*([a-z\d-]+)/m.exec(source.value)?.[1] ?? 'outline';
  download(`${id}.md`, 'text/markdown', new TextEncoder().encode(source.value));
});

try {
  source.value ||= sessionStorage.getItem(KEPT_AS) ?? '';
} catch {
  // Nothing was kept.
}
changed(0);
enableControls();
