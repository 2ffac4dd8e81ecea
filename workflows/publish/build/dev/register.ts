import { today } from '../../../base/calendar/day.ts';
import type { FoundProblem } from '../../../base/messages/index.ts';
import { VERSION } from '../../../base/package.ts';
import type { Output, Site } from '../../pages/output.ts';
import { makeAllDossiers } from '../dossiers/all.ts';
import { makeDossier } from '../dossiers/make.ts';
import { readInputs } from '../inputs.ts';
import { formOutputs } from '../outputs/forms.ts';
import { registerOutputs } from '../register/outputs.ts';

export interface DevRegister {
  site: Site;
  /** The pages are not rendered yet, so that a change to a template shows without judging anything again. */
  outputs: Map<string, Output>;
  errors: FoundProblem[];
}

/** Makes in memory, by their paths, all the outputs that a build would publish today. */
export async function readRegister(data: string): Promise<DevRegister> {
  const inputs = await readInputs({ data, asOf: today(), cache: null, workers: 1 });
  const { station } = inputs;
  const site = { station: station.details, asOf: today(), version: VERSION };
  const context = { site, library: station.library, judge: station, repositoryDir: data };
  const { published, status, errors, memory } = await makeAllDossiers(inputs, data, (tasks) =>
    Promise.all(tasks.map((task) => makeDossier(task, context))),
  );
  const outputs = [
    ...published.flatMap((dossier) => dossier.outputs),
    ...registerOutputs(published, status.lists, memory, context),
    ...(await formOutputs(context, station.setup.outlines)),
  ];
  return { site, outputs: new Map(outputs.map((output) => [output.path, output])), errors };
}
