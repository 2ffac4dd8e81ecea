import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import { ENDINGS, groundNamed } from '../../judge/machines/law.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { provinceOf } from '../../records/dossier/provinces.ts';
import type { CertificateRecord } from '../certificates/record.ts';
import { modelKey, modelsIn, modelsOf } from '../search/models.ts';
import { firmKey } from '../search/names.ts';
import { dayOf } from './agreement.ts';
import { historyOf, lastRestoration } from './history.ts';
import type { Facts, ListRow } from './list-row.ts';

const compare = byText<string>((text) => text);

/** Puts the oldest first. A row always comes after those whose term it extends or whose names it replaces. */
function inOrder(listRows: readonly ListRow[]): ListRow[] {
  const longest =
    listRows
      .map(({ validUntil }) => validUntil)
      .sort()
      .at(-1) ?? '';
  const renames = (each: ListRow): number =>
    Number(
      each.event === '换证' || each.formerProducers.length + each.formerModels.length > 0 || each.model.includes('原'),
    );
  return listRows.toSorted(
    (a, b) =>
      Number(isEnding(a.event)) - Number(isEnding(b.event)) ||
      compare(a.validUntil || longest, b.validUntil || longest) ||
      renames(a) - renames(b) ||
      compare(dayOf(a), dayOf(b)),
  );
}

/** The name in force: each new one takes over, but a row that repeats a name already replaced does not bring it back. */
function namesOf(
  ordered: readonly ListRow[],
  field: 'producer' | 'model',
  keyOf: (name: string) => string,
): { current: string; former: string[]; after: string[] } {
  const former = new Map<string, string>();
  let current = '';
  const after = ordered.map((listRow) => {
    const name = listRow[field];
    const replaced =
      field === 'producer' ? listRow.formerProducers : [...listRow.formerModels, ...modelsIn(name).former];
    const renames = listRow.event === '换证' || replaced.length > 0;
    // A row may name one covered model for the whole certificate, which renames nothing.
    const takesOver = !current || renames || (field === 'producer' && !former.has(keyOf(name)));
    if (name && takesOver && (!current || keyOf(name) !== keyOf(current) || renames)) {
      if (current) former.set(keyOf(current), current);
      current = name;
    }
    for (const each of replaced) former.set(keyOf(each), each);
    return current;
  });
  former.delete(keyOf(current));
  return { current, former: [...former.values()], after };
}

/** One certificate from all the rows that name it. They agree with each other. */
export function merge(listRows: readonly ListRow[], asOf: Day): CertificateRecord {
  const restoredOn = lastRestoration(listRows);
  const isOverturned = ({ event, date, announcedOn, events }: ListRow): boolean =>
    isEnding(event) &&
    (date || announcedOn) !== '' &&
    (date || announcedOn) <= restoredOn &&
    !events.some((each) => each.event === '恢复' && each.date === restoredOn);
  const ordered = inOrder(listRows);
  const latest = <Key extends keyof Facts>(key: Key): Facts[Key] =>
    (ordered.findLast((each) => String(each[key])) ?? (ordered[0] as Facts))[key];
  const days = (key: 'issuedOn' | 'validUntil' | 'statusAsOf'): Day[] =>
    ordered
      .map((each) => each[key])
      .filter(Boolean)
      .sort();
  const [issuedOn = '', validUntil = ''] = [days('issuedOn')[0], days('validUntil').at(-1)];
  const [producers, models] = [namesOf(ordered, 'producer', firmKey), namesOf(ordered, 'model', modelKey)];
  const events = historyOf(ordered, issuedOn, { producers: producers.after, models: models.after }, latest('covered'));

  const endings = ordered.filter((each) => isEnding(each.event) && !isOverturned(each));
  const ending = endings.findLast(({ item }) => item) ?? endings.at(-1);
  const kind = ending && isEnding(ending.event) ? ending.event : null;
  const endedOn = events.findLast(({ event, date }) => event === kind && date >= restoredOn)?.date ?? '';
  const [product, model, coveredModels] = [
    ordered.find(({ name }) => name)?.name ?? '',
    models.current,
    latest('covered'),
  ];
  const printedAsFormer = modelsOf({ name: product, model, covered: coveredModels, formerModels: [] }).former;
  const cited = kind && { article: ENDINGS[kind].article, item: ending?.item ?? null };
  return {
    number: ordered[0]?.number ?? '',
    status: kind === '撤销' ? 'revoked' : kind ? 'cancelled' : validUntil < asOf ? 'expired' : 'valid',
    ...{ product, model, coveredModels, variant: latest('variant') || null },
    ...{ producer: producers.current, formerProducers: producers.former },
    address: latest('address'),
    province: provinceOf(latest('province')) ?? provinceOf(latest('address')),
    kind: /专项|推广/.exec(latest('kind'))?.[0] ?? latest('kind'),
    outline: {
      id: '',
      number: latest('outlineNumber') || null,
      name: latest('outlineName'),
      draft: ordered.some(({ draft }) => draft),
    },
    ...{ report: latest('report'), appraisal: '', issuedOn, validUntil },
    ended: cited && { date: endedOn, article: cited.article, item: groundNamed(cited) && cited.item },
    url: latest('url'),
    formerModels: [...new Set([...models.former, ...printedAsFormer])],
    ...{ brand: latest('brand') || null, category: latest('category') || null, factory: latest('factory') || null },
    history: events,
    issuer: latest('issuer') || null,
    lists: [...new Set(ordered.map(({ place }) => place.file.replace(/^lists\//, '')))],
    statusAsOf: [...days('statusAsOf'), endedOn].sort().at(-1) || null,
  };
}
