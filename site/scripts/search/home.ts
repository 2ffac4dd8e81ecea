import { isTooVague, type Query } from '../../../workflows/station/search/search.ts';
import { search as words } from '../../labels/search.ts';
import { byId, fill, h, markStarted, type Content } from '../dom.ts';
import { addressOf, FILTERS, isFiltered, queryOf } from './address.ts';
import { find } from './finder.ts';
import { onPause } from './typing.ts';
import { failure, listOf, summaryOf } from './views.ts';

const form = byId('search', HTMLFormElement);
const input = byId('q', HTMLInputElement);
const filters = byId('filters', HTMLDetailsElement);
const summary = byId('summary', HTMLElement);
const results = byId('results', HTMLElement);
const browse = byId('browse', HTMLElement);
let latest = 0;

function display(said: Content, list?: Content): void {
  fill(summary, said);
  fill(results, list);
  results.removeAttribute('aria-busy');
}

async function show(query: Query): Promise<void> {
  const turn = (latest += 1);
  browse.hidden = query.text.trim() !== '' || isFiltered(query);
  if (!browse.hidden) return display(null);
  if (isTooVague(query.text)) return display(h('p', { class: 'notice' }, words.tooShort));
  fill(summary, h('p', { class: 'hint' }, words.searching));
  results.setAttribute('aria-busy', 'true');
  const found = await find(query).catch(() => null);
  // A slow answer must not replace that of a later question.
  if (turn !== latest) return;
  browse.hidden = found !== null;
  if (found) display(summaryOf(query, found), listOf(query, found));
  else display(failure(() => void show(query)));
}

function showAddress(): Promise<void> {
  const query = queryOf(new URLSearchParams(location.search));
  input.value = query.text;
  for (const name of FILTERS) byId(name, HTMLSelectElement).value = query[name] ?? '';
  if (isFiltered(query)) filters.open = true;
  return show(query);
}

function showForm(typing: boolean): void {
  const chosen = FILTERS.map((name) => [name, byId(name, HTMLSelectElement).value]);
  const query = queryOf(new URLSearchParams([['q', input.value], ...chosen]));
  const address = new URL(addressOf(query), location.href);
  // One spell of typing is one step of the browser's history.
  const replace = history.state === 'typing' || address.href === location.href;
  history[replace ? 'replaceState' : 'pushState'](typing ? 'typing' : null, '', address);
  void show(query);
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  showForm(false);
  // A phone's keyboard would hide the answer.
  if (matchMedia('(pointer: coarse)').matches) input.blur();
});
filters.addEventListener('change', () => showForm(false));
onPause(input, () => showForm(true));
addEventListener('popstate', () => void showAddress());
document.addEventListener('click', (event) => {
  const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>('a[data-query]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', link.href);
  void showAddress().then(() => summary.focus());
});

// On a slow connection, someone may have begun to type before this script arrived.
if (input.value && !location.search) showForm(true);
else void showAddress();
markStarted();
