import type { Query, Results } from '../../../workflows/search/search.ts';
import { layout } from '../../labels/layout.ts';
import { pageNumbers } from '../../labels/paging.ts';
import { register } from '../../labels/register.ts';
import { search as words } from '../../labels/search.ts';
import { h, type Content } from '../dom.ts';
import { readersDay } from '../today.ts';
import { addressOf } from './address.ts';
import { hitItem } from './hits.ts';

/** The home page follows these links without loading again. */
function queryLink(query: Query, text: Content, attributes: Record<string, string> = {}): HTMLElement {
  return h('a', { href: addressOf(query), 'data-query': '', ...attributes }, text);
}

function nothingFound({ text }: Query, { asOf, suggestions }: Results): Content {
  return [
    h(
      'div',
      { class: 'notice error' },
      h('h2', {}, words.none),
      (text.trim() ? [words.noneFor(text.trim(), asOf), words.noneHelp] : [register.none]).map((each) =>
        h('p', {}, each),
      ),
    ),
    suggestions.length > 0 && [
      h('h3', {}, words.suggestions),
      h(
        'ul',
        { class: 'plain', id: 'suggestions' },
        suggestions.map((each) => h('li', {}, queryLink({ text: each }, each))),
      ),
    ],
  ];
}

/** What a screen reader announces. */
export function summaryOf(query: Query, results: Results): Content {
  const { total, unfiltered, asOf } = results;
  const unfilter = (text: Content): HTMLElement => h('p', {}, queryLink({ text: query.text }, text));
  const records = h('span', { class: 'nowrap' }, layout.asOf(asOf));
  if (unfiltered === 0) return nothingFound(query, results);
  if (total === 0)
    return h('div', { class: 'notice' }, h('h2', {}, words.filteredOut), unfilter(words.withoutFilters(unfiltered)));
  return [
    h('h2', {}, words.found(total)),
    unfiltered > total && unfilter(words.hidden(unfiltered - total)),
    results.pieced && h('p', { class: 'pieced' }, words.pieced),
    h('p', { class: 'dating' }, register.statusOn, h('time', { 'data-today': '' }, readersDay(asOf)), ' · ', records),
  ];
}

function pager(query: Query, { page, pages }: Results): HTMLElement {
  return h(
    'nav',
    { class: 'pager', 'aria-labelledby': 'page-of' },
    h('span', { id: 'page-of', hidden: '' }, register.pageOf(page, pages)),
    page > 1 && queryLink({ ...query, page: page - 1 }, register.previous, { rel: 'prev' }),
    pageNumbers(page, pages).map((number) => {
      if (number === null) return h('span', {}, '…');
      return queryLink({ ...query, page: number }, String(number), number === page ? { 'aria-current': 'page' } : {});
    }),
    page < pages && queryLink({ ...query, page: page + 1 }, register.next, { rel: 'next' }),
  );
}

export function listOf(query: Query, results: Results): Content {
  const items = results.hits.map((hit) => hitItem(hit));
  return [items.length > 0 && h('ul', { class: 'certificates' }, items), results.pages > 1 && pager(query, results)];
}

export function failure(retry: () => void): Content {
  const button = h('button', { type: 'button' }, words.retry);
  button.addEventListener('click', retry);
  return h('div', { class: 'notice warning' }, h('h2', {}, words.failed), h('p', {}, words.failedHelp), button);
}
