import { asWarning, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import type { Library } from '../outline/library.ts';
import { readTables } from '../tables/read.ts';
import { readApplication } from './application.ts';
import { readChanges } from './changes.ts';
import { readConsistency, readSupervision } from './consistency.ts';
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
import { errorAt } from '../tables/index.ts';
import { partedByModel, withAddedModels } from './added-models.ts';
import { NO_REGISTERS, readEquipment, type Registers } from './registers.ts';

type Evidence = Omit<Records, 'log'>;

const NO_EVIDENCE: Evidence = {
  ...{ materials: [], specification: [], samples: [], instruments: [], consistency: [], votes: [] },
  ...{
    inspections: [],
    measurements: [],
    users: [],
    faults: null,
    reports: [],
    changes: [],
    supervision: [],
    struckRows: [],
  },
};

function readEvidence(context: Context, { equipment }: Registers): Evidence {
  const samples = readSamples(context);
  context.samples = samples;
  const specification = readSpecification(context);
  const evidence = {
    samples,
    specification,
    materials: readMaterials(context),
    instruments: readInstruments(context, equipment),
    consistency: readConsistency(context, specification),
    votes: readVotes(context),
    inspections: readInspections(context),
    measurements: readMeasurements(context),
    users: readUsers(context),
    faults: readFaults(context),
    reports: readReports(context),
    changes: readChanges(context, specification),
    supervision: readSupervision(context, specification),
    struckRows: context.struckRows(),
  };
  checkOneMachine(context, evidence);
  return evidence;
}

/** Reads every table to its end, so that all of a dossier's errors come in one run. */
export async function readDossier(
  { id, files, problems: fetching = [], registers: given }: DossierSource,
  library: Library,
): Promise<Dossier> {
  const { tables, problems: unreadable } = await readTables(files);
  const problems: Problem[] = [...fetching, ...unreadable];
  if (!tables.application && !hasErrors(problems)) {
    problems.push({ severity: 'error', file: 'application.csv', line: 1, message: say('dossier.noApplication') });
  }
  const { application: applied, outline } = readApplication(tables.application, library, problems);
  const log = readLog(tables.log, problems);
  const application = withAddedModels(applied, log, tables.materials, problems);
  // A copy that has left the station carries the calibrations that it cites.
  const registers = given ?? { ...NO_REGISTERS, equipment: readEquipment(tables.equipment, problems) };
  for (const table of [tables.staff, given && tables.equipment])
    if (table) problems.push(asWarning(errorAt(table, table.headerLine, say('office.notOfDossier'))));
  const evidence = partedByModel(
    outline ? readEvidence(new Context(outline, application, tables, problems), registers) : NO_EVIDENCE,
    application,
  );
  const successor = (outline && library.successor(outline)) ?? null;
  const { calendar } = library;
  return withoutPersonalData({
    id,
    outline,
    successor,
    calendar,
    registers,
    application,
    log,
    ...evidence,
    tables,
    problems,
  });
}
