import { distance } from 'fastest-levenshtein';
import { fold } from '../../../base/text/fold.ts';
import type { CertificateFact, CertificateRecord } from '../../certificates/record.ts';
import { breaksDiffer, modelKey, modelsOf, numberKey } from '../../search/models.ts';
import { coreOfFirm } from './names.ts';

/** One of the models that a certificate names. */
export interface NamedModel {
  record: CertificateRecord;
  model: string;
  role: 'own' | 'covered' | 'former';
}

/** A long series is not searched to its end for a model that is merely near. */
const MOST_COMPARED = 500;

/** Gives the models that a certificate named after one of its events. */
export function modelsNamed(
  record: CertificateRecord,
  { model, coveredModels = record.coveredModels }: CertificateFact,
): Record<NamedModel['role'], string[]> {
  return modelsOf({ name: record.product, model, covered: coveredModels, formerModels: [] });
}

function namedModels(record: CertificateRecord): NamedModel[] {
  const { product: name, model, coveredModels: covered, formerModels, history } = record;
  const models = modelsOf({ name, model, covered, formerModels });
  const dropped = history.flatMap((fact) => (fact.coveredModels ? modelsNamed(record, fact).covered : []));
  models.covered = [...new Set([...models.covered, ...dropped])];
  return (['own', 'covered', 'former'] as const).flatMap((role) =>
    models[role].map((each) => ({ record, model: each, role })),
  );
}

function file<T>(index: Map<string, T[]>, key: string, value: T): void {
  if (!index.get(key)?.push(value)) index.set(key, [value]);
}

function seriesOf(key: string): string {
  return key.slice(0, 3);
}

/** Finds certificates by a whole number or a whole model, never by a part of one. */
export class Lookup {
  private readonly numbers = new Map<string, CertificateRecord[]>();
  private readonly models = new Map<string, NamedModel[]>();
  private readonly firms = new Set<string>();
  private firmCores: Set<string> | undefined;
  private readonly series = new Map<string, string[]>();

  /** Rewrites traditional characters. */
  readonly simplify: (text: string) => string;

  constructor(simplify: (text: string) => string) {
    this.simplify = simplify;
  }

  add(record: CertificateRecord): void {
    file(this.numbers, numberKey(record.number), record);
    for (const firm of [record.producer, ...record.formerProducers, record.factory ?? '']) this.firms.add(firm);
    for (const named of namedModels(record)) {
      const key = modelKey(named.model);
      if (!this.models.has(key)) file(this.series, seriesOf(key), key);
      file(this.models, key, named);
    }
  }

  byNumber(number: string): CertificateRecord | undefined {
    const alike = this.numbers.get(numberKey(number)) ?? [];
    const loosely = alike.filter((record) => !breaksDiffer(number, record.number));
    return (
      alike.find((record) => fold(record.number) === fold(number)) ?? (loosely.length === 1 ? loosely[0] : undefined)
    );
  }

  byModel(model: string): NamedModel[] {
    return (this.models.get(modelKey(model)) ?? []).filter((named) => !breaksDiffer(model, named.model));
  }

  /** Tells whether a text is the name of a firm in the register, or the telling part of one. */
  knowsFirm(text: string): boolean {
    this.firmCores ??= new Set([...this.firms].flatMap((firm) => [coreOfFirm(firm), coreOfFirm(firm).slice(2)]));
    const core = coreOfFirm(this.simplify(text));
    return core.length > 1 && this.firmCores.has(core);
  }

  /** A model in the register that this one may be a slip for. */
  nearModel(model: string): string | undefined {
    const key = modelKey(model);
    const others = (this.series.get(seriesOf(key)) ?? []).slice(0, MOST_COMPARED);
    const near = [0, 1, 2].map((apart) => others.find((other) => distance(key, other) === apart)).find(Boolean);
    return this.models.get(near ?? '')?.[0]?.model;
  }
}
