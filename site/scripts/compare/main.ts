import type { CertificateData } from '../../../workflows/publish/pages/exports.ts';
import { certificateDataPath } from '../../../workflows/publish/pages/paths.ts';
import { isTooVague } from '../../../workflows/station/search/search.ts';
import { compare as words } from '../../labels/compare.ts';
import type { Label } from '../../labels/label.ts';
import { search } from '../../labels/search.ts';
import { byId, fill, h, markStarted } from '../dom.ts';
import { fetchJson } from '../fetch.ts';
import { find } from '../search/finder.ts';
import { hitItem } from '../search/hits.ts';
import { onPause } from '../search/typing.ts';
import { failure } from '../search/views.ts';
import { BESIDE_NAMES, comparisonTable } from './table.ts';

const MOST_PRODUCTS = 4;
const MOST_OFFERED = 10;

const outline = byId('outline', HTMLSelectElement);
const input = byId('q', HTMLInputElement);
const comparison = byId('comparison', HTMLElement);
const candidates = byId('candidates', HTMLElement);
let chosen: string[] = [];
const turns = { table: 0, candidates: 0 };

async function load(number: string): Promise<CertificateData | null> {
  return (await fetchJson(certificateDataPath(number), 'no-cache').catch(() => null)) as CertificateData | null;
}

async function offerCandidates(): Promise<void> {
  const turn = (turns.candidates += 1);
  if (chosen.length >= MOST_PRODUCTS) return fill(candidates, h('p', { class: 'notice' }, words.full(MOST_PRODUCTS)));
  if (isTooVague(input.value)) return fill(candidates, h('p', { class: 'notice' }, search.tooShort));
  const found = await find({ text: input.value, outline: outline.value, pageSize: MOST_OFFERED }).catch(() => null);
  if (turn !== turns.candidates) return;
  if (!found)
    return fill(
      candidates,
      failure(() => void offerCandidates()),
    );
  const items = found.hits
    .filter(({ number }) => !chosen.includes(number))
    .map((hit) => {
      const name = h('span', { class: 'visually-hidden' }, ` ${hit.model}`);
      const button = h('button', { type: 'button', class: 'secondary small' }, words.addOne, name);
      button.addEventListener('click', () => change([...chosen, hit.number]));
      return hitItem(hit, button);
    });
  fill(
    candidates,
    items.length > 0 ? h('ul', { class: 'certificates' }, items) : h('p', {}, words.noOthers),
    found.pages > 1 && h('p', {}, words.narrow(found.total)),
  );
}

/** The first product settles the outline. */
async function show(numbers: string[]): Promise<void> {
  const turn = (turns.table += 1);
  const wanted = [...new Set(numbers)].slice(0, MOST_PRODUCTS);
  const loaded = await Promise.all(wanted.map(load));
  if (turn !== turns.table) return;
  outline.value = loaded.find(Boolean)?.outline.id ?? outline.value;
  const products = loaded.flatMap((product) => (product?.outline.id === outline.value ? product : []));
  chosen = products.map(({ number }) => number);
  const omissions = wanted
    .map(
      (number, index): Label | false =>
        !chosen.includes(number) && words[loaded[index] ? 'otherOutline' : 'notLoaded'](number),
    )
    .map((omission) => omission && h('p', { class: 'notice warning' }, omission));
  const remove = (number: string): void => change(chosen.filter((each) => each !== number));
  fill(comparison, omissions, products.length > 0 ? comparisonTable(products, remove) : h('p', {}, words.empty));
  byId('draft', HTMLElement).hidden = !products.some((product) => product.outline.draft);
  await offerCandidates();
}

function remember(numbers: string[]): void {
  const pairs = numbers.length > 0 ? numbers.map((number) => ['c', number]) : [['outline', outline.value]];
  history.replaceState(null, '', `?${new URLSearchParams(pairs)}`);
}

function change(numbers: string[]): void {
  remember(numbers);
  void show(numbers).then(() => comparison.focus());
}

async function showLatest(): Promise<void> {
  const found = await find({ text: '', outline: outline.value, pageSize: BESIDE_NAMES }).catch(() => null);
  const numbers = found?.hits.map(({ number }) => number) ?? [];
  remember(numbers);
  await show(numbers);
}

byId('adding', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  void offerCandidates();
});
onPause(input, () => void offerCandidates());
outline.addEventListener('change', () => void showLatest());

const asked = new URLSearchParams(location.search);
if ([...outline.options].some(({ value }) => value === asked.get('outline')))
  outline.value = asked.get('outline') ?? '';
void (asked.has('c') ? show(asked.getAll('c')) : showLatest());
markStarted();
