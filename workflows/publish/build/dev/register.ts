import { today } from '../../../base/calendar/day.ts';
import { libraryOf } from '../../../records/outline/library.ts';
import type { Output, Site } from '../../pages/output.ts';
import { VERSION } from '../../../base/package.ts';
import { makeAllDossiers } from '../dossiers/all.ts';
import { makeDossier } from '../dossiers/make.ts';
import { errorsOf, type BuildError } from '../errors.ts';
import { readInputs } from '../inputs.ts';
import { formOutputs } from '../outputs/forms.ts';
import { listsBeside } from '../register/lists.ts';
import { registerOutputs } from '../register/outputs.ts';

export interface DevRegister {
  site: Site;
  /** The pages are not rendered yet, so that a change to a template shows without judging anything again. */
  outputs: Map<string, Output>;
  errors: BuildError[];
}

/** Makes in memory, by their paths, all the outputs that a build would publish today. */
export async function readRegister(data: string): Promise<DevRegister> {
  const inputs = await readInputs({ data });
  const site = { station: inputs.station, asOf: today(), version: VERSION };
  const context = { site, library: libraryOf(inputs.outlines).library, dataDir: data, repositoryDir: data };
  const dossiers = await makeAllDossiers(inputs.dossiers, (tasks) =>
    Promise.all(tasks.map((task) => makeDossier(task, context))),
  );
  const records = dossiers.map(({ record }) => record);
  const lists = await listsBeside(records, inputs, site.asOf);
  const outputs = [
    ...dossiers.flatMap((dossier) => dossier.outputs),
    ...registerOutputs(records, lists, context),
    ...(await formOutputs(context, inputs.outlines)),
  ];
  return {
    site,
    outputs: new Map(outputs.map((output) => [output.path, output])),
    errors: errorsOf(inputs, dossiers, lists.problems, data),
  };
}
