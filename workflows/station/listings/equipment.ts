import { type Day, shift } from '../../base/calendar/day.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { byText, groupBy } from '../../base/text/group.ts';
import type { Calibration } from '../../records/dossier/index.ts';
import type { CheckedDossier } from '../checked.ts';
import type { Listing } from './listing.ts';

/** An instrument is named from this many days before its last calibration runs out, and for as long after. */
const NOTICE_DAYS = 60;

export function runningOut(equipment: readonly Calibration[], asOf: Day): (Calibration & { what: Message })[] {
  const [from, to] = [shift(asOf, { days: -NOTICE_DAYS }), shift(asOf, { days: NOTICE_DAYS })];
  return [...groupBy(equipment, ({ number }) => fold(number)).values()]
    .flatMap((own) => own.toSorted(byText(({ until }) => until)).slice(-1))
    .filter(({ until }) => from <= until && until <= to)
    .sort(byText(({ until }) => until))
    .map((each) => ({ ...each, what: say(each.until < asOf ? 'office.ranOut' : 'office.runsOut', each) }));
}

/** Lists every dossier that cites the instrument and had work done in the span, whichever reading that work was. */
export function relianceOn(
  dossiers: readonly CheckedDossier[],
  equipment: readonly Calibration[],
  { number, from, to }: { number: string; from: Day; to: Day },
): Listing {
  const citing = dossiers.filter(({ instruments }) => instruments.numbers.some((each) => fold(each) === fold(number)));
  const known = equipment.find((each) => fold(each.number) === fold(number));
  if (!known && citing.length === 0) throw new Refusal(say('office.unknownInstrument', { number }));
  if (from > to) throw new Refusal(say('office.endsEarly', { from, until: to }));
  const isWithin = (day: Day): boolean => from <= day && day <= to;
  const rows = citing.flatMap(({ appraisal: { id, product, verdict, report, certificate }, instruments }) => {
    const days = instruments.days.filter(isWithin);
    const status = certificate
      ? say('observed.list', { items: [certificate.number, say(`certificate.${certificate.status}`)] })
      : '';
    return days.length > 0
      ? [
          [
            id,
            product.model,
            product.producer,
            days.join(' '),
            verdict ? say(`verdict.${verdict}`) : '',
            report?.number ?? '',
            status,
          ],
        ]
      : [];
  });
  // A dossier that cannot be read may cite it too.
  const untraced = dossiers.filter(
    ({ instruments, digest }) => (instruments.hasUnnumbered && instruments.days.some(isWithin)) || digest === null,
  );
  return {
    title: say('office.reliance.title', { number, name: known?.name ?? '', from, to }),
    notes: [
      say('office.reliance.note'),
      ...(untraced.length > 0 ? [say('office.reliance.untraced', { count: untraced.length })] : []),
    ],
    parts: [
      {
        title: say('office.reliance.part', { count: rows.length }),
        rows,
        columns: (['id', 'model', 'producer', 'days', 'verdict', 'report', 'certificate'] as const).map((name) =>
          say(`office.column.${name}`),
        ),
      },
      ...(untraced.length > 0
        ? [
            {
              title: say('office.reliance.byHand'),
              columns: [say('office.column.id')],
              rows: untraced.map(({ appraisal }) => [appraisal.id]),
            },
          ]
        : []),
    ],
  };
}
