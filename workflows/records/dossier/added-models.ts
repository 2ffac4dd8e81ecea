// A model may be covered long after the report, by a 换证. Its rows are kept apart, so that the report stays as it was.

import { fold } from '../../base/text/fold.ts';
import type { Table } from '../tables/index.ts';
import type { Application, Dossier, LogRow } from './dossier.ts';
import { modelsNamedBy } from './reissue.ts';
import { rowsOf } from './row.ts';

/** A model that a 换证 names is an addition, unless it brought materials before the verdict. The application may list it too. */
export function withAddedModels(
  application: Application,
  log: readonly LogRow[],
  materials: Table | undefined,
): Application {
  const named = log.flatMap(modelsNamedBy);
  if (named.length === 0) return application;
  const verdictOn = log.find(({ event }) => event === '综合判定')?.date ?? '';
  const early = rowsOf(materials, []).flatMap((row) =>
    (row.day('收到日期') ?? '9') <= verdictOn ? fold(row.raw('型号')) : [],
  );
  const added = named.filter(
    (model, at) => ![fold(application.model), ...early, ...named.slice(0, at).map(fold)].includes(fold(model)),
  );
  const isAdded = (model: string): boolean => added.some((each) => fold(each) === fold(model));
  const [items, listed] = [new Map(application.items), application.items.get('涵盖型号')];
  const typed = listed?.value?.split(/(?=[、,，;；])/).filter((part) => !isAdded(part.replace(/^[、,，;；]/, '')));
  if (listed && typed) items.set('涵盖型号', { ...listed, value: typed.join('').replace(/^[、,，;；]/, '') || null });
  return { ...application, items, added, covered: application.covered.filter((model) => !isAdded(model)) };
}

export function partedByModel<All extends Dossier['ofAddedModels']>(
  records: All,
  { added }: Application,
): All & Pick<Dossier, 'ofAddedModels'> {
  const serials = records.samples.flatMap(({ model, serial }) => (added.includes(model) ? serial : []));
  const rowsFor = (isAdded: boolean): Dossier['ofAddedModels'] => {
    const isWanted = ({ model }: { model: string }): boolean => added.includes(model) === isAdded;
    return {
      materials: records.materials.filter(isWanted),
      specification: records.specification.filter(isWanted),
      samples: records.samples.filter(isWanted),
      consistency: records.consistency.filter(isWanted),
      measurements: records.measurements.filter(({ sample }) => serials.includes(sample ?? '') === isAdded),
    };
  };
  return { ...records, ...rowsFor(false), ofAddedModels: rowsFor(true) };
}
