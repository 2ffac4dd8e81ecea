import type { Day } from '../../../base/calendar/day.ts';
import { showAmount } from '../../../base/quantities/index.ts';
import type { Dated, Dossier, Instrument } from '../../../records/dossier/index.ts';
import { instrumentsUsed, REPAIR_TIME, showBare, showValue } from '../../../records/dossier/index.ts';
import type { Outline } from '../../../records/outline/index.ts';
import { samplesInUse } from '../../checks/selection.ts';
import type { InstrumentRecord, RowDecision, Trail } from '../../results/index.ts';
import { answerCounts } from './totals.ts';

type Records = Pick<Trail, 'specification' | 'samples' | 'instruments' | 'survey' | 'faults' | 'photographs'>;

/** What was understood is written in clean form, so that another way of typing it leaves a report unchanged. */
function instrumentRecord(
  { name, parameter, range, accuracy, calibratedUntil, ...typed }: Instrument,
  outline: Outline,
): InstrumentRecord {
  const rule = outline.accuracy.find((each) => each.parameter === parameter);
  return {
    name,
    parameter,
    range:
      rule && range
        ? showValue({ kind: 'amount', shape: 'range', parts: [range.min, range.max] }, rule.unit)
        : typed.rangeText.normalize('NFKC'),
    accuracy: rule && accuracy ? showAmount(accuracy.value, rule.accuracy.unit) : typed.accuracyText.normalize('NFKC'),
    calibratedUntil,
    ...(typed.number && { number: typed.number }),
    ...(typed.calibration && { certificate: typed.calibration.certificate, calibratedOn: typed.calibration.from }),
  };
}

/** The tables that a report reprints, as they stood on `until`. */
export function recordsOf(
  dossier: Dossier,
  outline: Outline,
  until: Day,
  backupSince: Day | null,
  decisions: ReadonlyMap<Dated, RowDecision>,
): Records {
  const { application } = dossier;
  const models = ['', ...application.covered];
  const named = (model: string): string => model || application.model;
  const inUse = models.flatMap((model) => samplesInUse({ dossier, backupSince, model }));
  return {
    specification: models.flatMap((model) =>
      outline.specification.flatMap((item) => {
        const value = dossier.specification.find((row) => row.item === item && row.model === model)?.value;
        return value
          ? { model: named(model), item: item.name, unit: item.unit.text, value: showBare(value, item.unit) }
          : [];
      }),
    ),
    samples: dossier.samples.map((sample) => {
      const { serial, model, use, madeOn, obtained, lot } = sample;
      return {
        serial,
        model: named(model),
        use: use ?? '',
        madeOn,
        obtained: obtained ?? '',
        lot: String(lot ?? ''),
        inUse: inUse.includes(sample),
      };
    }),
    instruments: instrumentsUsed(dossier)
      .filter(({ since = '' }) => since <= until)
      .map((instrument) => instrumentRecord(instrument, outline)),
    survey: answerCounts(dossier),
    faults:
      dossier.faults
        ?.filter(({ date }) => (date ?? '') <= until)
        .flatMap((fault) => {
          const { source, level, repair, description, date } = fault;
          const repairTime = repair.value ? showValue(repair.value, REPAIR_TIME.unit) : '';
          const decision = decisions.get(fault);
          return decision
            ? { source: source.value ?? '', level: level.value ?? '', repairTime, description, date, decision }
            : [];
        }) ?? null,
    photographs: models.flatMap((model) =>
      outline.materials.flatMap(({ name, accepts, photograph }) =>
        dossier.materials.flatMap(({ file, received, ...row }) =>
          photograph && row.model === model && accepts.includes(row.name) && file.value && received && received <= until
            ? { caption: name, model: named(model), path: file.value, cell: file.cell }
            : [],
        ),
      ),
    ),
  };
}
