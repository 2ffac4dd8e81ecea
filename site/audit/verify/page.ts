import { published } from '../../../workflows/findings/paths.ts';
import type { KnownDocument } from '../../../workflows/review/hashes.ts';
import type { Label } from '../../labels/label.ts';
import { statusName } from '../../labels/status.ts';
import { verify } from '../../labels/verify.ts';
import { byId, fill, h, siteUrl, type Content } from '../../scripts/dom.ts';
import { readersDay } from '../../scripts/today.ts';
import { checkFile, type Check } from './check.ts';

interface Answer {
  tone: string;
  title: Label;
  body: Content;
}

const input = byId('files', HTMLInputElement);
const results = byId('results', HTMLDivElement);

/** A genuine file is not a valid certificate, so one that has ended is not shown in the colour of success. */
function identical({ kind, id, number, product, producer, certificate }: KnownDocument): Answer {
  const status =
    certificate?.status === 'valid' && readersDay() > certificate.validUntil ? 'expired' : certificate?.status;
  const body = [
    h('p', {}, verify[kind], ' ', number, ' · ', product, ' · ', producer),
    number === null && h('p', {}, verify.unissued),
    certificate &&
      status &&
      h(
        'p',
        {},
        verify.today,
        h('a', { href: siteUrl(published.certificate(certificate.number)) }, certificate.number),
        ' ',
        h('span', { class: `tag ${status}` }, statusName(status)),
      ),
    h('p', {}, h('a', { href: siteUrl(published.appraisal(id)) }, verify.trail)),
  ];
  const current = number !== null && (status ?? 'valid') === 'valid';
  return { tone: current ? 'success' : 'warning', title: verify.identical, body };
}

function answer(check: Check): Answer {
  switch (check.result) {
    case 'identical':
      return identical(check.document);
    case 'unknown': {
      const body = [h('p', {}, verify.unknownWhy), h('p', {}, h('a', { href: siteUrl('') }, verify.search))];
      return { tone: 'error', title: verify.unknown, body };
    }
    case 'notPdf':
      return { tone: 'error', title: verify.notPdf, body: h('p', {}, verify.notPdfWhy) };
    default:
      return { tone: 'warning', title: verify.failed, body: h('p', {}, verify[check.result]) };
  }
}

/** Each file has its own box, so a slow check can never overwrite a later one's answer. */
async function show(files: readonly File[]): Promise<void> {
  const boxes = files.map((file) => ({
    file,
    box: h('section', { class: 'notice' }, file.name, ' ', verify.checking),
  }));
  fill(results, ...boxes.map(({ box }) => box));
  for (const { file, box } of boxes) {
    const check = await checkFile(file, Number(input.dataset.digits));
    const { tone, title, body } = answer(check);
    const hash = 'hash' in check && [' · SHA-256 ', h('code', {}, check.hash)];
    box.className = `notice ${tone}`;
    fill(box, h('h2', {}, title), body, h('p', {}, h('small', {}, file.name, hash)));
  }
}

input.addEventListener('change', () => {
  const files = [...(input.files ?? [])];
  // Cleared, so that choosing the same file again checks it again.
  if (files.length > 0) void show(files).finally(() => (input.value = ''));
});
// Anywhere on the page, since a browser would open a PDF that just missed the box.
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0) void show(files);
});
