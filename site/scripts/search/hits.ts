import type { CertificateStatus } from '../../../workflows/findings/certificate.ts';
import { published } from '../../../workflows/findings/paths.ts';
import type { Results } from '../../../workflows/search/search.ts';
import { layout } from '../../labels/layout.ts';
import { register } from '../../labels/register.ts';
import { statusName } from '../../labels/status.ts';
import { factsOf } from '../../labels/summary.ts';
import { h, siteUrl, type Content } from '../dom.ts';

export function statusTag(status: CertificateStatus, validUntil: string): HTMLElement {
  const until: Record<string, string> = status === 'valid' ? { 'data-valid-until': validUntil } : {};
  return h('span', { class: `tag ${status}`, ...until }, statusName(status));
}

/** An item of `ul.certificates`, as in `CertificateList.astro`. */
export function hitItem(hit: Results['hits'][number], action?: Content): HTMLElement {
  const link = h('a', { href: siteUrl(published.certificate(hit.number)) }, `${hit.model} ${hit.name}`);
  return h(
    'li',
    {},
    h('p', { class: 'heading' }, link, statusTag(hit.status, hit.validUntil)),
    h('p', {}, hit.producer),
    h(
      'p',
      { class: 'particulars' },
      factsOf(hit).map(([name, value]) => h('span', {}, name, ' ', h('b', {}, value))),
      hit.draft && h('span', { class: 'tag outlined' }, layout.draft),
      hit.exact && h('span', { class: 'tag outlined' }, register.exact),
    ),
    action,
  );
}
