// A model may be covered long after the report, by a 换证. Its rows are kept apart, so that the report stays as it was.

import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { errorAt, type Table } from '../tables/index.ts';
import type { Application, Dossier, LogRow } from './dossier.ts';
import { modelsNamedBy } from './reissue.ts';
import { rowsOf } from './row.ts';

/**
 * A model that a 换证 names is an addition, unless it brought materials before the verdict. The application may list it too.
 * On a certified dossier, a model that first brought its materials after the verdict is one as well, and waits for its 换证.
 */
export function withAddedModels(
  application: Application,
  log: readonly LogRow[],
  materials: Table | undefined,
  problems: Problem[],
): Application {
  if (!log.some(({ event }) => event === '发证' || event === '换证')) return application;
  const verdictOn = log.find(({ event }) => event === '综合判定')?.date ?? '';
  const ofModels = rowsOf(materials, []).filter((row) => !row.blank('型号'));
  const early = ofModels.flatMap((row) => ((row.day('收到日期') ?? '9') <= verdictOn ? row.raw('型号') : []));
  const known = new Set([application.model, ...early].map(fold));
  const isNew = (model: string): boolean => !known.has(fold(model)) && Boolean(known.add(fold(model)));
  const added = log.flatMap(modelsNamedBy).filter(isNew);
  for (const model of application.covered) known.add(fold(model));
  for (const row of ofModels.filter((each) => each.day('收到日期') && isNew(each.raw('型号')))) {
    added.push(row.raw('型号'));
    problems.push(asWarning(errorAt(row.table, row.row.line, say('office.awaitsReissue', { model: row.raw('型号') }))));
  }
  if (added.length === 0) return application;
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
