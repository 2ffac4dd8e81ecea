// One person may void a test with its conditions while another still holds readings of it. Merged, those would count.

import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { namesOf } from '../../records/dossier/outline-names.ts';
import type { Reading } from '../../records/outline/index.ts';
import { errorAt, type Table, type Tables } from '../../records/tables/index.ts';
import { factsOf, identified, type MergeRecord, mergeRecordsOf, readingsIn, type Subject, valueIn } from './records.ts';

interface Series {
  record: MergeRecord;
  reading: Reading | undefined;
  day: string;
  /** It is the same for one row on both sides, whether or not the row is void. */
  names: string[];
}

function seriesIn(table: Table, subject: Subject): Series[] {
  return identified(table, mergeRecordsOf(table, subject))
    .filter((record) => readingsIn(record).length > 0)
    .map((record) => ({
      record,
      reading: subject.outline ? namesOf(subject.outline).readings.find(valueIn(record, '项目').text) : undefined,
      day: valueIn(record, '日期').text,
      names: [record.id, factsOf([{ ...record, reason: '' }]).join()].filter(Boolean),
    }));
}

/** Warns of each row that one side has from a day whose conditions the other has voided, each unknown to the other. */
export function retestWarnings(
  { measurements: ours }: Tables,
  { measurements: theirs }: Tables,
  subject: Subject,
): Problem[] {
  if (!ours || !theirs) return [];
  const mistyped = render(say('field.enteredInError'), 'zh');
  const [own, given] = [seriesIn(ours, subject), seriesIn(theirs, subject)];
  const lackedBy = (side: Series[]): ((series: Series) => boolean) => {
    const known = new Set(side.flatMap(({ names }) => names));
    return ({ names }) => !names.some((name) => known.has(name));
  };
  const isVoid = ({ record }: Series): boolean => record.reason !== '';
  const warn = (voiding: Series[], other: Series[], table: Table): Problem[] => {
    const voided = voiding
      .filter(
        (each) => each.reading?.role === 'condition' && each.day && isVoid(each) && each.record.reason !== mistyped,
      )
      .filter(lackedBy(other.filter(isVoid)));
    return other.filter(lackedBy(voiding)).flatMap((each) => {
      const condition = voided.find(({ day, reading }) => day === each.day && reading?.stage === each.reading?.stage);
      if (!condition?.reading || isVoid(each) || each.reading?.role !== 'reading') return [];
      const message = say('merge.ofVoidTest', {
        day: each.day,
        condition: condition.reading.name,
        item: each.reading.name,
      });
      return asWarning(errorAt(table, each.record.rows[0]?.line ?? 1, message));
    });
  };
  return [...warn(given, own, ours), ...warn(own, given, theirs)];
}
