import type { Query, Results } from '../../../workflows/station/search/search.ts';
import { layout } from '../../labels/layout.ts';
import { pageNumbers } from '../../labels/paging.ts';
import { register } from '../../labels/register.ts';
import { search as words } from '../../labels/search.ts';
import { h, type Content } from '../dom.ts';
import { readersDay } from '../today.ts';
import { addressOf } from './address.ts';
import type { Found } from './finder.ts';
import { hitItem } from './hits.ts';

/** The home page follows these links without loading again. */
function queryLink(query: Query, text: Content, attributes: Record<string, string> = {}): HTMLElement {
  return h('a', { href: addressOf(query), 'data-query': '', ...attributes }, text);
}

function suggestionsOf({ suggestions }: Found): Content {
  const links = suggestions.map((each) => h('li', {}, queryLink({ text: each }, each)));
  return links.length > 0 && [h('h3', {}, words.suggestions), h('ul', { class: 'plain', id: 'suggestions' }, links)];
}

function notice(kind: string, heading: Content, ...paragraphs: Content[]): HTMLElement {
  const body = paragraphs.map((each) => each && h('p', {}, each));
  return h('div', { class: `notice ${kind}` }, h('h2', {}, heading), body);
}

/** Says first what the register lacks, so that the results below it are not taken for a yes. */
function headline({ total, absent, incomplete, asOf, hits, page }: Found): Content {
  const { models, numbers } = absent;
  if (models.length + numbers.length === 0) {
    const isDoubtful = page === 1 && hits.some(({ same }) => same) && !hits.some(({ exact }) => exact);
    return incomplete || isDoubtful
      ? notice('warning', words.partly, words.partlyFound(total))
      : h('h2', {}, words.found(total));
  }
  return notice(
    'error',
    numbers.length > 0 ? words.none : words.noSuchModel,
    words.noneFor([...numbers, ...models].join('、'), asOf),
    hits.some(({ near }) => near) ? words.nearFound(total) : words.partlyFound(total),
  );
}

/** What a screen reader announces. */
export function summaryOf(query: Query, found: Found): Content {
  const { total, unfiltered, asOf, setAside, sharedModels } = found;
  const text = query.text.trim();
  const unfilter = (label: Content): HTMLElement => queryLink({ text: query.text }, label);
  if (unfiltered === 0) {
    const reasons = text ? [words.noneFor(text, asOf), words.noneHelp] : [register.none];
    return [notice('error', words.none, ...reasons), suggestionsOf(found)];
  }
  if (total === 0) return notice('', words.filteredOut, unfilter(words.withoutFilters(unfiltered)));
  const records = asOf && [' · ', h('span', { class: 'nowrap' }, layout.asOf(asOf))];
  return [
    headline(found),
    suggestionsOf(found),
    found.twoReadings.map(({ typed, model }) => h('p', { class: 'caution' }, words.twoReadings(typed, model))),
    sharedModels.length > 0 && h('p', { class: 'notice warning', id: 'check-maker' }, words.checkMaker(sharedModels)),
    unfiltered > total && h('p', {}, unfilter(words.hidden(unfiltered - total))),
    setAside.length > 0 && h('p', { class: 'caution', id: 'set-aside' }, words.setAside(setAside)),
    found.pieced && h('p', { class: 'caution' }, words.pieced),
    h('p', { class: 'dating' }, register.statusOn, h('time', { 'data-today': '' }, readersDay()), records),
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
