import { vi } from 'vitest';
import { run } from '../../workflows/apps/cli/program.ts';
import { AS_OF, orchard, type Records } from '../support/dossiers.ts';
import { writeStation } from '../support/register.ts';
import { TestRepository } from './repository.ts';

/** Runs the command line in this process, in English. */
export async function nongjian(...args: string[]) {
  const lines: string[] = [];
  const spies = (['log', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => void lines.push(line)),
  );
  const written = vi.spyOn(process.stdout, 'write').mockImplementation((text) => lines.push(String(text)) > 0);
  const progress = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  try {
    return { status: await run([...args, '--lang', 'en']), output: lines.join('\n') };
  } finally {
    process.exitCode = undefined;
    for (const spy of [...spies, written, progress]) spy.mockRestore();
  }
}

/** A station's repository with its data in `data/`. */
export class StationRepository extends TestRepository {
  readonly data = this.path('data');

  constructor(...dossiers: Records[]) {
    super();
    writeStation(this.data);
    this.save(...dossiers);
    this.commit('open');
  }

  folder({ id }: Records) {
    return this.path(`data/appraisals/${id}`);
  }

  save(...dossiers: Records[]) {
    for (const records of dossiers) records.write(this.folder(records));
    return this;
  }

  run(...args: string[]) {
    return nongjian(...args, '--data', this.data, '--as-of', AS_OF);
  }
}

/**
 * Nineteen segments of 100 g and one of `last`. With d = last − 100 the mean is 100 + d/20 and the deviation d/√20,
 * so the coefficient of variation is 6.6 % for 130 g and 44.7 % for 322 g, against a limit of 40 %.
 */
export function spreading(last: number, records = orchard().until('送达报告')) {
  return records.readings('小段肥料质量', [...Array(19).fill(100), last]);
}
