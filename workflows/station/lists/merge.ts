import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import { ENDINGS, groundNamed } from '../../judge/machines/law.ts';
import { changesStatus, isEnding } from '../../records/dossier/events.ts';
import { provinceOf } from '../../records/dossier/provinces.ts';
import { type CertificateFact, type CertificateRecord, HISTORY_EVENTS } from '../certificates/record.ts';
import { normalise } from '../search/fold.ts';
import { modelKey, modelsIn, modelsOf, splitRenamed } from '../search/models.ts';
import { firmKey } from '../search/names.ts';
import { dayOf } from './agreement.ts';
import type { Facts, ListRow } from './list-row.ts';

const compare = byText<string>((text) => text);

/** A row as it stood on a day, or nothing if all that it says came later. */
export function asItStood(listRow: ListRow, asOf: Day): ListRow | null {
  const { event, events, issuedOn, date, statusAsOf } = listRow;
  const changes = event !== null && event !== '发证';
  if (issuedOn > asOf && (!changes || isEnding(event))) return null;
  const toCome = changes && (date || (issuedOn > asOf ? issuedOn : statusAsOf)) > asOf;
  // The row of an ending still shows what the certificate was until then.
  if (toCome && !(isEnding(event) && listRow.validUntil && listRow.model)) return null;
  if (!toCome && statusAsOf <= asOf && events.every((each) => each.date <= asOf)) return listRow;
  const past = events.filter((each) => each.date <= asOf);
  const { producer, model, validUntil } = (past.length < events.length && past.at(-1)) || listRow;
  const stood = {
    ...listRow,
    producer,
    model,
    validUntil,
    events: past,
    expired: false,
    statusAsOf: statusAsOf > asOf ? asOf : statusAsOf,
  };
  // An ending that was overturned only later still stood on that day.
  const then = past.findLast((each) => changesStatus(each.event));
  if (then && isEnding(then.event) && (toCome || !isEnding(event)))
    return { ...stood, event: then.event, date: then.date, item: null };
  return toCome ? { ...stood, event: null, date: '', item: null } : stood;
}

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

/** Gives the day of the latest 恢复 that another station's export tells of. It is empty when there is none. */
function lastRestoration(listRows: readonly ListRow[]): Day {
  const restorations = listRows.flatMap(({ events }) => events.filter(({ event }) => event === '恢复'));
  return (
    restorations
      .map(({ date }) => date)
      .sort()
      .at(-1) ?? ''
  );
}

function eventsOf(
  ordered: readonly ListRow[],
  issuedOn: Day,
  producers: string[],
  models: string[],
): CertificateFact[] {
  const events = new Map<string, CertificateFact>();
  const restoredOn = lastRestoration(ordered);
  let validUntil = '';
  ordered.forEach((listRow, index) => {
    const renewed = validUntil !== '' && listRow.validUntil > validUntil;
    validUntil = listRow.validUntil > validUntil ? listRow.validUntil : validUntil;
    const state = { producer: producers[index] ?? '', model: models[index] ?? '', validUntil };
    const event =
      listRow.event && listRow.event !== '发证' ? listRow.event : renewed && !listRow.events.length ? '注册' : null;
    const ownDay = !isEnding(event) && listRow.issuedOn > issuedOn ? listRow.issuedOn : '';
    const date = listRow.date || ownDay || (listRow.event === event && !listRow.url ? listRow.statusAsOf : '');
    const own = [
      ...listRow.events,
      ...(index === 0 && issuedOn ? [{ date: issuedOn, event: '发证' as const, ...state }] : []),
      ...(event && date ? [{ date, event, ...state }] : []),
    ];
    for (const each of own) {
      // A certificate is granted once, and ends once unless that is overturned. Each registration has its own expiry.
      const isOfItsDay = each.event === '换证' || (changesStatus(each.event) && each.date <= restoredOn);
      const key = `${each.event} ${isOfItsDay ? each.date : each.event === '注册' ? each.validUntil : ''}`;
      if (!events.has(key) || (isEnding(each.event) && listRow.date)) events.set(key, each);
    }
  });
  return [...events.values()].sort(
    (a, b) => compare(a.date, b.date) || HISTORY_EVENTS.indexOf(a.event) - HISTORY_EVENTS.indexOf(b.event),
  );
}

/** Lists print a renamed firm as `现:X(原:Y)`, and each of its names needs its own place among the producers. */
function withoutRenaming(names: {
  current: string;
  former: string[];
}): Pick<CertificateRecord, 'producer' | 'formerProducers'> {
  const { current, former } = splitRenamed(normalise(names.current));
  if (current.length !== 1 || former.length === 0) return { producer: names.current, formerProducers: names.former };
  return { producer: current.join(''), formerProducers: [...new Set([...names.former, ...former])] };
}

/** One certificate from all the rows that name it. They agree with each other. */
export function merge(listRows: readonly ListRow[], asOf: Day): CertificateRecord {
  const restoredOn = lastRestoration(listRows);
  const isOverturned = ({ event, date, events }: ListRow): boolean =>
    isEnding(event) &&
    date !== '' &&
    date <= restoredOn &&
    !events.some((each) => each.event === '恢复' && each.date === restoredOn);
  const ordered = inOrder(
    listRows.map((each) => (isOverturned(each) ? { ...each, event: null, date: '', item: null } : each)),
  );
  const latest = <Key extends keyof Facts>(key: Key): Facts[Key] =>
    (ordered.findLast((each) => String(each[key])) ?? (ordered[0] as Facts))[key];
  const days = (key: 'issuedOn' | 'validUntil' | 'statusAsOf'): Day[] =>
    ordered
      .map((each) => each[key])
      .filter(Boolean)
      .sort();
  const [issuedOn = '', validUntil = ''] = [days('issuedOn')[0], days('validUntil').at(-1)];
  const [producers, models] = [namesOf(ordered, 'producer', firmKey), namesOf(ordered, 'model', modelKey)];
  const events = eventsOf(ordered, issuedOn, producers.after, models.after);

  const ending = ordered.findLast(({ event, item }) => isEnding(event) && item) ?? ordered.at(-1);
  const kind = ending && isEnding(ending.event) ? ending.event : null;
  const endedOn = events.findLast(({ event }) => event === kind)?.date ?? '';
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
    ...withoutRenaming(producers),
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
