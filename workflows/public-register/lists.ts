import type { PageOutput, RegisterContext } from './output.ts';
import type { PublicEntry } from './entry.ts';
import {
  summaryOf,
  outlineName,
  pageAt,
  type ListPage,
  type ListSubject,
  type Paging,
  type ProducersPage,
} from './pages.ts';
import { lists, pageFolder } from './paths.ts';
import { producerList, producersOf, renamedTo, type Producer } from './producers.ts';

const CERTIFICATES_A_PAGE = 50;
const PRODUCERS_A_PAGE = 100;

/** An empty list still has its page. */
function paged<Item, Props extends Paging>(
  folder: string,
  items: readonly Item[],
  size: number,
  propsOf: (paging: Paging, shown: Item[]) => Props,
): PageOutput[] {
  const pages = Math.max(1, Math.ceil(items.length / size));
  return Array.from({ length: pages }, (_, index) => {
    const shown = items.slice(index * size, (index + 1) * size);
    return pageAt(pageFolder(folder, index + 1), propsOf({ folder, page: index + 1, pages }, shown));
  });
}

function list(folder: string, subject: ListSubject, entries: readonly PublicEntry[]): PageOutput[] {
  return paged<PublicEntry, ListPage>(folder, entries, CERTIFICATES_A_PAGE, (paging, shown) => ({
    ...paging,
    subject,
    count: entries.length,
    certificates: shown.map(summaryOf),
  }));
}

function producerIndex(producers: Producer[]): PageOutput[] {
  const rows = producers.map((producer) => ({
    name: producer.name,
    path: producerList(producer.name),
    count: producer.entries.length,
    renamedTo: renamedTo(producer),
    letter: /^[a-z]/.exec(producer.spelling)?.[0].toUpperCase() ?? '#',
  }));
  const letters = [...new Set(rows.map(({ letter }) => letter))].map((letter) => ({
    letter,
    page: Math.floor(rows.findIndex((row) => row.letter === letter) / PRODUCERS_A_PAGE) + 1,
  }));
  return paged('producers/', rows, PRODUCERS_A_PAGE, (paging, shown): ProducersPage => {
    return { ...paging, producers: shown, letters };
  });
}

export function listOutputs(entries: readonly PublicEntry[], { library }: RegisterContext): PageOutput[] {
  const producers = producersOf(entries);
  const byOutline = Map.groupBy(entries, ({ outline }) => outline);
  return [
    ...producerIndex(producers),
    ...producers.flatMap(({ name, entries: its }) => list(producerList(name), { producer: name }, its)),
    ...library.outlines.flatMap(({ info }) =>
      list(lists.outline(info.id), { outline: outlineName(info) }, byOutline.get(info.id) ?? []),
    ),
    ...[...Map.groupBy(entries, ({ year }) => year)].flatMap(([year, its]) => list(lists.year(year), { year }, its)),
  ];
}
