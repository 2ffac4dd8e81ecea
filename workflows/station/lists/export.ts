import { type Day, isDay } from '../../base/calendar/day.ts';
import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { oneLine } from '../../base/text/one-line.ts';
import { errorAt, LIMITS, type SourceFile, tidy } from '../../records/tables/index.ts';
import { type CertificateFact, HISTORY_EVENTS } from '../certificates/record.ts';
import { hostOf, webAddress } from './link.ts';
import type { ListRow, RowOrUnreadable } from './list-row.ts';

type Json = Partial<Record<string, unknown>>;

const STATUSES = new Map<unknown, ListRow['event']>([
  ['valid', null],
  ['expired', null],
  ['revoked', '撤销'],
  ['cancelled', '注销'],
]);

/** Names the field that does not hold what a register's export has there. */
class BadField extends Error {}

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? value : {};
}

function textOf(record: Json, key: string): string {
  const value = record[key] ?? '';
  if (typeof value !== 'string' || value.length > LIMITS.cellCharacters) throw new BadField(key);
  return oneLine(tidy(value));
}

function dayOf(record: Json, key: string): Day {
  const day = textOf(record, key);
  if (day && !isDay(day)) throw new BadField(key);
  return day;
}

function arrayOf<T>(record: Json, key: string, read: (each: unknown) => T): T[] {
  const value = record[key] ?? [];
  if (!Array.isArray(value)) throw new BadField(key);
  return value.map(read);
}

function textsOf(record: Json, key: string): string[] {
  return arrayOf(record, key, (each) => textOf({ [key]: each }, key));
}

function eventOf(value: unknown): CertificateFact {
  const record = objectOf(value);
  const event = HISTORY_EVENTS.find((each) => each === record.event);
  if (!event) throw new BadField('events');
  const [producer, model] = [textOf(record, 'producer'), textOf(record, 'model')];
  const cover = record.coveredModels !== undefined && { coveredModels: textsOf(record, 'coveredModels') };
  return { date: dayOf(record, 'date'), event, producer, model, validUntil: dayOf(record, 'validUntil'), ...cover };
}

function listRowOf(record: Json, register: Json, place: ListRow['place']): ListRow {
  const texts = (key: string): string[] => textsOf(record, key);
  const [outline, ended, event] = [objectOf(record.outline), objectOf(record.ended), STATUSES.get(record.status)];
  // A certificate that is `doubtful` at its issuer is refused too, and so is never taken for valid.
  if (event === undefined) throw new BadField('status');
  const missing = ['number', 'model', 'producer', ...(event ? [] : ['validUntil'])].find((key) => !textOf(record, key));
  if (missing) throw new BadField(missing);
  const url = webAddress(textOf(record, 'url'));
  // What that station itself took from a list is known only to that list's day.
  const secondHand = texts('lists').length > 0;
  return {
    place,
    number: textOf(record, 'number'),
    name: textOf(record, 'product'),
    model: textOf(record, 'model'),
    covered: texts('coveredModels'),
    formerModels: texts('formerModels'),
    brand: textOf(record, 'brand'),
    category: textOf(record, 'category'),
    factory: textOf(record, 'factory'),
    producer: textOf(record, 'producer'),
    formerProducers: texts('formerProducers'),
    variant: textOf(record, 'variant'),
    address: textOf(record, 'address'),
    province: textOf(record, 'province'),
    kind: textOf(record, 'kind'),
    outlineName: textOf(outline, 'name'),
    outlineNumber: textOf(outline, 'number'),
    draft: outline.draft === true,
    report: textOf(record, 'report'),
    issuedOn: dayOf(record, 'issuedOn'),
    validUntil: dayOf(record, 'validUntil'),
    events: arrayOf(record, 'events', eventOf).filter(({ date }) => date),
    issuer: textOf(record, 'issuer') || textOf(register, 'station') || hostOf(url),
    url,
    statusAsOf: dayOf(record, 'statusAsOf') || (secondHand ? '' : dayOf(register, 'asOf')),
    event,
    date: dayOf(ended, 'date'),
    announcedOn: '',
    // 0.3.0 has no `item`, and its `ground` was guessed from words, so none is taken from it.
    item: Number.isInteger(ended.item) ? Number(ended.item) : null,
    expired: record.status === 'expired',
    year: '',
  };
}

/** Gives the line of each certificate in turn, by finding its number in the text. */
function lineFinder(text: string): (number: unknown) => number {
  let [line, from] = [1, 0];
  return (number) => {
    const at = typeof number === 'string' ? text.indexOf(JSON.stringify(number), from) : -1;
    for (; from <= at; from += 1) if (text[from] === '\n') line += 1;
    return line;
  };
}

/** Another station's `register.json`, of this version or of 0.3.0. */
export function exportedRows(
  { name: file, bytes }: SourceFile,
  sample: boolean,
  problems: Problem[],
): RowOrUnreadable[] {
  const text = new TextDecoder().decode(bytes);
  let register: Json = {};
  try {
    register = objectOf(JSON.parse(text));
  } catch {
    // What is not JSON has no certificates, and is refused just below.
  }
  if (!Array.isArray(register.certificates)) {
    problems.push(errorAt({ file }, 1, say('lists.notRegister')));
    return [];
  }
  if (register.sample === true && !sample) problems.push(asWarning(errorAt({ file }, 1, say('lists.sample'))));
  const lineOf = lineFinder(text);
  return register.certificates.map(objectOf).map((record): RowOrUnreadable => {
    const line = lineOf(record.number);
    try {
      return listRowOf(record, register, { file, line });
    } catch (error) {
      if (!(error instanceof BadField)) throw error;
      problems.push(errorAt({ file }, line, say('lists.badField', { field: error.message })));
      return { number: typeof record.number === 'string' ? record.number : '', unreadable: true };
    }
  });
}
