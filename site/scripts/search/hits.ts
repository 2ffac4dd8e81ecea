import { type CertificateStatus, published } from '../../../workflows/judge/results/index.ts';
import type { Marked } from '../../../workflows/station/search/difference.ts';
import type { Results } from '../../../workflows/station/search/search.ts';
import { search as words } from '../../labels/search.ts';
import { statusName } from '../../labels/status.ts';
import { factsOf, notesOf, titleOf } from '../../labels/summary.ts';
import { type Content, h, siteUrl } from '../dom.ts';

export function statusTag(status: CertificateStatus, validUntil: string): HTMLElement {
  const until: Record<string, string> = status === 'valid' ? { 'data-valid-until': validUntil } : {};
  return h('span', { class: `tag ${status}`, ...until }, statusName(status));
}

type Result = Results['hits'][number];

function marked([before, different, after]: Marked): HTMLElement {
  return h('b', {}, before, different && h('mark', {}, different), after);
}

function difference({ typed, recorded }: { typed: Marked; recorded: Marked }): Content {
  return [h('span', {}, words.recorded, ' ', marked(recorded)), h('span', {}, words.typed, ' ', marked(typed))];
}

/** How the certificate stands to the query. Only an exact match may look like a yes. */
function claimOf({ exact, same, near, homophone, namesakes, unmatched }: Result): Content {
  const tag = (kind: string, text: Content): HTMLElement => h('span', { class: `tag ${kind}` }, text);
  const parts = [
    exact && tag('exact', words.exact),
    near && tag('warning', words.near),
    !exact && !near && same && tag('warning', same === 'number' ? words.sameNumber : words.sameModel),
    homophone && tag('warning', words.homophone),
    (same === 'covered' || same === 'former') && h('span', {}, words.foundAs[same]),
    near && difference(near),
    homophone && difference(homophone),
    namesakes.length > 0 && h('span', {}, words.namesakes(namesakes)),
    (same || near || homophone) && unmatched.length > 0 && h('span', {}, words.unmatched(unmatched)),
  ];
  return parts.some(Boolean) && h('p', { class: 'particulars claim' }, parts);
}

/** An item of `ul.certificates`, as in `CertificateList.astro`. */
export function hitItem(hit: Result, action?: Content): HTMLElement {
  const link = h('a', { href: siteUrl(published.certificate(hit.number)) }, titleOf(hit));
  return h(
    'li',
    {},
    h('p', { class: 'heading' }, link, statusTag(hit.status, hit.validUntil)),
    claimOf(hit),
    h('p', {}, hit.producer),
    h(
      'p',
      { class: 'particulars' },
      factsOf(hit).map(([name, value]) => h('span', {}, name, ' ', h('b', {}, value))),
      notesOf(hit).map((note) => h('span', { class: 'tag outlined' }, note)),
    ),
    action,
  );
}
