import { withoutNumbers } from '../../../records/dossier/index.ts';
import { tableOfFile } from '../../../records/tables/index.ts';
import type {
  Certificate,
  IssuedReport,
  ProductChange,
  Step,
  TableView,
  TracedAppraisal,
  Trail,
} from '../../results/index.ts';
import { publicNote } from './columns.ts';
import { groupNamer, type Quoting, shownFindings, shownGroups, shownResults } from './findings.ts';
import { withPeopleAsTotals } from './people.ts';

// Every field is named here, and nothing is copied wholesale from a part that can hold typed text. So a field that an
// appraisal gains is not public until someone lists it, and the compiler asks for that decision.

function publicStep(step: Step, quoting: Quoting): Step {
  const { date, event, by, note, cell, machine, from, to, guard, outcome, superseded } = step;
  return {
    ...{ date, event, cell, machine, from, to, guard },
    // A miss at supervision ends nothing by itself, so it is for the station to announce.
    outcome: machine === 'appraisal' ? outcome : null,
    by: withoutNumbers(by),
    note: publicNote(event, note),
    ...(superseded && { superseded: shownFindings(superseded, quoting) }),
  };
}

function publicReport(report: IssuedReport): IssuedReport {
  const { number, issuedOn, issuedBy, cell, revisions, deliveredOn, publishedOn, retestRequestedOn } = report;
  return {
    ...{ number, issuedOn, cell, deliveredOn, publishedOn, retestRequestedOn },
    issuedBy: withoutNumbers(issuedBy),
    revisions: revisions.map(({ revision, date, by, cell }) => ({ revision, date, by: withoutNumbers(by), cell })),
  };
}

function publicCertificate(certificate: Certificate): Certificate {
  const { number, cell, status, issuedOn, validUntil, registrableFrom, holder, formerHolders } = certificate;
  const { coveredModels, interpretations, registrations, ended, overturned, formerCovers, model, formerModels } =
    certificate;
  return {
    ...{ number, cell, status, issuedOn, validUntil, registrableFrom, holder, formerHolders },
    ...{
      coveredModels,
      interpretations,
      registrations,
      model,
      formerModels,
      ...(overturned && { overturned }),
      ...(formerCovers && { formerCovers }),
    },
    ended: ended && { date: ended.date, words: '', article: ended.article, item: ended.item, ground: ended.ground },
  };
}

/** A change to something outside the specification is in the producer's own words. 变更确认 makes its item public. */
function publicChange(change: ProductChange, { specification }: Trail): ProductChange {
  const { date, item, certified, changedTo, forcedByLaw, clause, allowed, outcome, confirmedOn, cell } = change;
  const listed = specification.some((value) => value.item === item);
  return {
    ...{ date, certified, forcedByLaw, clause, allowed, outcome, confirmedOn, cell },
    item: listed || confirmedOn ? item : '',
    changedTo: listed ? changedTo : '',
  };
}

function publicTable({ table, file, sheet, headerLine, columns, rows, totals }: TableView): TableView {
  return {
    table,
    // A table's own file and sheet have fixed names, but a workbook may be called anything.
    file: tableOfFile(file) ? file : '',
    ...(sheet && { sheet }),
    headerLine,
    columns,
    rows: rows.map(({ line, cells, publicCells = cells.map(() => null), decision, spots }) => ({
      line,
      cells: publicCells,
      publicCells,
      ...(decision && { decision }),
      ...(spots && { spots }),
    })),
    ...(totals && { totals }),
  };
}

function publicTrail(trail: Trail, quoting: Quoting): Trail {
  const { reportDigest, certificateDigest, specification, samples, instruments, survey, photographs } = trail;
  return {
    ...{ reportDigest, certificateDigest, specification, samples, instruments, survey, photographs },
    readings: trail.readings.map((series) => ({ ...series, groups: shownGroups(series.groups, quoting) })),
    faults:
      trail.faults?.map(({ source, level, repairTime, date, decision }) => ({
        source,
        level,
        repairTime,
        description: '',
        date,
        decision,
      })) ?? null,
    ...(trail.work && { work: trail.work }),
    voidRows: trail.voidRows,
    tables: trail.tables.map(publicTable),
  };
}

/**
 * The part of an appraisal that anyone may see. Documents, the register and the public edition's pages are all made
 * from it. Text that is withheld is empty, and there are no `problems`, so look for errors first. A `cell` and a
 * photograph's `path` are kept as addresses for error messages, and their file names are not for printing.
 */
export function publicAppraisal(whole: TracedAppraisal): TracedAppraisal {
  const appraisal = withPeopleAsTotals(whole);
  const { id, asOf, outline, product, state, verdict, deadlines, interpretations } = appraisal;
  const { timeline, report, retestOf, certificate, changes, trail } = appraisal;
  const quoting: Quoting = { remark: () => '', group: groupNamer(appraisal) };
  return {
    ...{ id, asOf, outline, product, state, verdict, deadlines, interpretations },
    ...shownResults(appraisal, quoting),
    timeline: timeline.map((step) => publicStep(step, quoting)),
    report: report && publicReport(report),
    // The first dossier may never have had a certificate.
    retestOf: retestOf && { id: '', cell: retestOf.cell },
    certificate: certificate && publicCertificate(certificate),
    changes: changes.map((change) => publicChange(change, trail)),
    problems: [],
    trail: publicTrail(trail, quoting),
  };
}
