import { hasErrors, type Problem, say } from '../../base/messages/index.ts';
import type { Library } from '../outline/library.ts';
import { readTables } from '../tables/read.ts';
import { readApplication } from './application.ts';
import { readChanges } from './changes.ts';
import { readConsistency } from './consistency.ts';
import { Context } from './context.ts';
import { readSpecification } from './design-values.ts';
import type { Dossier, DossierSource, Records } from './dossier.ts';
import { readFaults } from './faults.ts';
import { readInstruments } from './instruments.ts';
import { readLog } from './log.ts';
import { readMaterials } from './materials.ts';
import { readMeasurements } from './measurements.ts';
import { checkOneMachine } from './one-machine.ts';
import { readInspections, readVotes } from './opinions.ts';
import { withoutPersonalData } from './privacy.ts';
import { readReports } from './reports.ts';
import { readSamples } from './samples.ts';
import { readUsers } from './survey.ts';

type Evidence = Omit<Records, 'log'>;

const NO_EVIDENCE: Evidence = {
  ...{ materials: [], specification: [], samples: [], instruments: [], consistency: [], votes: [] },
  ...{ inspections: [], measurements: [], users: [], faults: null, reports: [], changes: [], struckRows: [] },
};

function readEvidence(context: Context): Evidence {
  const samples = readSamples(context);
  context.samples = samples;
  const specification = readSpecification(context);
  const evidence = {
    samples,
    specification,
    materials: readMaterials(context),
    instruments: readInstruments(context),
    consistency: readConsistency(context, specification),
    votes: readVotes(context),
    inspections: readInspections(context),
    measurements: readMeasurements(context),
    users: readUsers(context),
    faults: readFaults(context),
    reports: readReports(context),
    changes: readChanges(context, specification),
    struckRows: context.struckRows(),
  };
  checkOneMachine(context, evidence);
  return evidence;
}

/** Reads every table to its end, so that all of a dossier's errors come in one run. */
export async function readDossier(
  { id, files, problems: fetching = [] }: DossierSource,
  library: Library,
): Promise<Dossier> {
  const { tables, problems: unreadable } = await readTables(files);
  const problems: Problem[] = [...fetching, ...unreadable];
  if (!tables.application && !hasErrors(problems)) {
    problems.push({ severity: 'error', file: 'application.csv', line: 1, message: say('dossier.noApplication') });
  }
  const { application, outline } = readApplication(tables.application, library, problems);
  const log = readLog(tables.log, problems);
  const evidence = outline ? readEvidence(new Context(outline, application, tables, problems)) : NO_EVIDENCE;
  const successor = (outline && library.successor(outline)) ?? null;
  const { calendar } = library;
  return withoutPersonalData({ id, outline, successor, calendar, application, log, ...evidence, tables, problems });
}
