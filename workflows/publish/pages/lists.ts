import { hash } from 'node:crypto';
import { byText } from '../../base/text/group.ts';
import { type CertificateRecord, yearOf } from '../../station/certificates/record.ts';
import { hitOf } from '../../station/certificates/searchable.ts';
import type { PageOutput, RegisterContext } from './output.ts';
import { type ListPage, type ListSubject, outlineName, pageAt, type Paging, type ProducersPage } from './pages.ts';
import { lists, pageFolder } from './paths.ts';
import { type Producer, producerList, producersOf, renamedTo } from './producers.ts';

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

function list(folder: string, subject: ListSubject, records: readonly CertificateRecord[]): PageOutput[] {
  return paged<CertificateRecord, ListPage>(folder, records, CERTIFICATES_A_PAGE, (paging, shown) => ({
    ...paging,
    subject,
    count: records.length,
    certificates: shown.map(hitOf),
  }));
}

function producerIndex(producers: Producer[]): PageOutput[] {
  const rows = producers.map((producer) => ({
    name: producer.name,
    path: producerList(producer.name),
    count: producer.records.length,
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

/** A file's name may be too long for a folder's. */
export function sourceList(name: string): string {
  return `lists/source/${hash('sha256', name).slice(0, 12)}/`;
}

/** A list may not give the day of issue, and its certificates then belong to no year. */
export function byYear(records: readonly CertificateRecord[]): [year: string, records: CertificateRecord[]][] {
  return [...Map.groupBy(records, yearOf)].filter(([year]) => year !== '');
}

/** Each file under `lists/`, in name order, with the certificates that are known from it. */
export function bySource(records: readonly CertificateRecord[]): [name: string, records: CertificateRecord[]][] {
  const listRows = records.flatMap((record) => record.lists.map((name) => ({ name, record })));
  return [...Map.groupBy(listRows, ({ name }) => name)]
    .sort(byText(([name]) => name))
    .map(([name, its]) => [name, its.map(({ record }) => record)]);
}

export function listOutputs(records: readonly CertificateRecord[], { library }: RegisterContext): PageOutput[] {
  const producers = producersOf(records);
  const byOutline = Map.groupBy(records, ({ outline }) => outline.id);
  return [
    ...producerIndex(producers),
    ...producers.flatMap(({ name, records: its }) => list(producerList(name), { producer: name }, its)),
    ...library.outlines.flatMap(({ info }) =>
      list(lists.outline(info.id), { outline: outlineName(info) }, byOutline.get(info.id) ?? []),
    ),
    ...byYear(records).flatMap(([year, its]) => list(lists.year(year), { year }, its)),
    ...bySource(records).flatMap(([source, its]) => list(sourceList(source), { source }, its)),
  ];
}
