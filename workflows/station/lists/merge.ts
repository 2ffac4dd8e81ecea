import type { Day } from '../../base/calendar/day.ts';
import { groundOf } from '../../judge/machines/law.ts';
import { modelKey, modelsIn } from '../search/models.ts';
import { firmKey } from '../search/names.ts';
import { dayOf } from './agreement.ts';
import {
  EVENTS,
  isEnding,
  type CertificateEvent,
  type Facts,
  type ListedCertificate,
  type ListRow,
} from './certificate.ts';

const ARTICLES = { 撤销: 25, 注销: 26 } as const;
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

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

function eventsOf(
  ordered: readonly ListRow[],
  issuedOn: Day,
  producers: string[],
  models: string[],
): CertificateEvent[] {
  const events = new Map<string, CertificateEvent>();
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
      // A certificate is granted once and ends once, and each registration has its own expiry.
      const key = `${each.event} ${{ 换证: each.date, 注册: each.validUntil }[each.event as string] ?? ''}`;
      if (!events.has(key) || (isEnding(each.event) && listRow.date)) events.set(key, each);
    }
  });
  return [...events.values()].sort(
    (a, b) => compare(a.date, b.date) || EVENTS.indexOf(a.event) - EVENTS.indexOf(b.event),
  );
}

/** One certificate from all the rows that name it. They agree with each other. */
export function merge(listRows: readonly ListRow[], asOf: Day): ListedCertificate {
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
  const events = eventsOf(ordered, issuedOn, producers.after, models.after);

  const ending = ordered.findLast(({ event, item }) => isEnding(event) && item) ?? ordered.at(-1);
  const kind = ending && isEnding(ending.event) ? ending.event : null;
  const endedOn = events.find(({ event }) => event === kind)?.date ?? '';
  return {
    number: ordered[0]?.number ?? '',
    name: ordered.find(({ name }) => name)?.name ?? '',
    model: models.current,
    covered: latest('covered'),
    formerModels: models.former,
    brand: latest('brand'),
    category: latest('category'),
    factory: latest('factory'),
    producer: producers.current,
    formerProducers: producers.former,
    variant: latest('variant'),
    address: latest('address'),
    province: latest('province'),
    kind: latest('kind'),
    outlineName: latest('outlineName'),
    outlineNumber: latest('outlineNumber'),
    draft: ordered.some(({ draft }) => draft),
    report: latest('report'),
    issuedOn,
    validUntil,
    events,
    issuer: latest('issuer'),
    url: latest('url'),
    statusAsOf: [...days('statusAsOf'), endedOn].sort().at(-1) ?? '',
    status: kind === '撤销' ? 'revoked' : kind ? 'cancelled' : validUntil < asOf ? 'expired' : 'valid',
    ended: kind && { date: endedOn, words: '', ...groundOf(kind, `第${ARTICLES[kind]}条第${ending?.item ?? 0}项`) },
    lists: [...new Set(ordered.map(({ place }) => place.file.replace(/^lists\//, '')))],
  };
}
