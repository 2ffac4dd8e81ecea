import { distance } from 'fastest-levenshtein';
import { fold } from '../../../base/text/fold.ts';
import type { CertificateRecord } from '../../certificates/record.ts';
import { breaksDiffer, modelKey, modelsOf, numberKey } from '../../search/models.ts';

/** One of the models that a certificate names. */
export interface NamedModel {
  record: CertificateRecord;
  model: string;
  role: 'own' | 'covered' | 'former';
}

/** A long series is not searched to its end for a model that is merely near. */
const MOST_COMPARED = 500;

function namedModels(record: CertificateRecord): NamedModel[] {
  const models = modelsOf({
    name: record.product,
    model: record.model,
    covered: record.coveredModels,
    formerModels: record.formerModels,
  });
  return (['own', 'covered', 'former'] as const).flatMap((role) =>
    models[role].map((model) => ({ record, model, role })),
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
  private readonly series = new Map<string, string[]>();

  /** Rewrites traditional characters. */
  readonly simplify: (text: string) => string;

  constructor(simplify: (text: string) => string) {
    this.simplify = simplify;
  }

  add(record: CertificateRecord): void {
    file(this.numbers, numberKey(record.number), record);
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

  /** A model in the register that this one may be a slip for. */
  nearModel(model: string): string | undefined {
    const key = modelKey(model);
    const others = (this.series.get(seriesOf(key)) ?? []).slice(0, MOST_COMPARED);
    const near = [0, 1, 2].map((apart) => others.find((other) => distance(key, other) === apart)).find(Boolean);
    return this.models.get(near ?? '')?.[0]?.model;
  }
}
