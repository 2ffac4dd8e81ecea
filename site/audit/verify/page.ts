import { published } from '../../../workflows/judge/results/index.ts';
import type { CopyStatus, KnownDocument } from '../../../workflows/station/review/hashes.ts';
import { certificateStatusOn, copyStatusOn } from '../../../workflows/station/review/hashes.ts';
import type { Label } from '../../labels/label.ts';
import { statusName } from '../../labels/status.ts';
import { issuedFile, verify } from '../../labels/verify.ts';
import { byId, enableControls, fill, h, siteUrl, type Content } from '../../scripts/dom.ts';
import { readersDay, recordsDay } from '../../scripts/today.ts';
import { checkFile, type Check } from './check.ts';

interface Answer {
  tone: string;
  title: Label;
  body: Content;
}

const input = byId('files', HTMLInputElement);
const results = byId('results', HTMLDivElement);

const TONES: Record<CopyStatus, string> = {
  current: 'success',
  draft: 'warning',
  superseded: 'warning',
  expired: 'warning',
  doubtful: 'warning',
  revoked: 'error',
  cancelled: 'error',
};

/** A genuine file is not a valid certificate, so the heading gives its status, and only a current pass is green. */
function identical(document: KnownDocument): Answer {
  const { kind, id, number, product, producer, present, verdict, certificate, issue } = document;
  const today = readersDay();
  const [status, ofCertificate] = [copyStatusOn(today, document), certificateStatusOn(today, document)];
  const folder =
    kind === 'certificate' && certificate ? published.certificate(certificate.number) : published.appraisal(id);
  const link = (path: string, text: Content): HTMLElement => h('a', { href: siteUrl(path) }, text);
  // A seal is a picture that nobody here has judged, so a sealed copy is never called identical to the document.
  const isSignedCopy = issue?.signature === 'unchecked';
  const { signedCopy } = verify;
  const body = [
    isSignedCopy
      ? [
          h('p', {}, signedCopy.checked),
          h('p', {}, h('b', {}, signedCopy.unchecked)),
          h('p', {}, link(`${folder}${kind}-${issue.revision}.pdf`, signedCopy.original)),
        ]
      : h('p', {}, number === null ? verify.draft : verify.identical),
    h('p', {}, issue ? issuedFile.name(kind, issue.revision) : verify[kind], ' ', number, issue && ` · ${issue.date}`),
    h('p', {}, present && verify.printed, product, ' · ', producer),
    present && h('p', {}, h('b', {}, verify.present, present.product, ' · ', present.producer)),
    issue?.status === 'superseded' && h('p', {}, link(`${folder}${kind}.pdf`, verify.latest)),
    verdict === 'fail' && h('p', {}, h('b', {}, verify.failedAppraisal)),
    certificate &&
      ofCertificate &&
      h(
        'p',
        {},
        verify.today,
        link(published.certificate(certificate.number), certificate.number),
        ' ',
        h('span', { class: `tag ${ofCertificate}` }, statusName(ofCertificate)),
        (ofCertificate === 'valid' || ofCertificate === 'expired') && [' ', verify.until(certificate.validUntil)],
      ),
    issue?.signature === 'pades' && h('p', {}, issuedFile.signature.pades, ' ', verify.uncheckedPades),
    h('p', {}, link(published.appraisal(id), verify.trail)),
  ];
  return {
    tone: status === 'current' && verdict === 'fail' ? 'warning' : TONES[status],
    title: isSignedCopy && status === 'current' ? signedCopy.title : verify.status[status],
    body,
  };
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
  await recordsDay();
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
  // The field is cleared, so that choosing the same file again checks it again.
  if (files.length > 0) void show(files).finally(() => (input.value = ''));
});
// A drop is taken anywhere on the page, since a browser would open a PDF that just missed the box.
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0) void show(files);
});
enableControls();
