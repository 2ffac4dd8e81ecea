import { say, type Text } from '../../base/messages/index.ts';
import type { Dossier, Fault } from '../../records/dossier/index.ts';
import { type Stage, type Trigger, Unknown } from '../../records/outline/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Finding } from '../results/index.ts';
import { namesBehind } from './behind.ts';
import { stageOfFaults, stageReading } from './evidence.ts';
import { Examination } from './examination.ts';
import { finding, lacking, restingOn } from './finding.ts';
import { onEachSample, testedCount } from './samples.ts';
import { counted, despite, type RowSelection } from './selection.ts';

interface Cause {
  note: Text;
  cell: Cell;
}

/** A veto counts whether or not the test was valid, and on either sample. Only 作废 takes a row from it. */
function rowsForVeto(selection: RowSelection): RowSelection {
  return despite(['condition', 'repeated', 'backup', 'otherSample'], selection);
}

function faultCause({ source, level, date, description }: Fault): Cause {
  const words = { source: source.value ?? '', level: level.value ?? '' };
  const fault = date ? say('miss.faultOn', { ...words, date }) : say('miss.fault', words);
  return { note: description ? say('observed.noted', { result: fault, note: description }) : fault, cell: level.cell };
}

/** The faults and the answers each of which is enough for the veto. */
function causesOf({ condition }: Trigger, selection: RowSelection): Cause[] {
  const { dossier } = selection;
  const isEnough = (alone: Partial<Dossier>): boolean =>
    new Examination({ ...selection, dossier: { ...dossier, faults: [], users: [], ...alone } }).scope.truth(
      condition,
    ) === true;
  if (isEnough({})) return [];
  const faults = counted(dossier.faults ?? [], selection).filter((fault) => isEnough({ faults: [fault] }));
  const asked = new Examination(selection)
    .inputsBehind([condition.root])
    .flatMap((input) => (input.kind === 'answers' ? input.questions : []));
  const answers = asked.flatMap((question) =>
    dossier.users.flatMap((user) => {
      const answer = user.answers.get(question);
      if (!answer?.value || !isEnough({ users: [{ ...user, answers: new Map([[question, answer]]) }] })) return [];
      return { note: say('miss.answer', { name: question.name, answer: answer.value.word }), cell: answer.cell };
    }),
  );
  return [...faults.map(faultCause), ...answers];
}

function vetoFinding(veto: Trigger, examination: Examination): Finding {
  const { clause, text, condition, when } = veto;
  const { selection, scope } = examination;
  const applies = scope.truth(when);
  const happened = applies === true ? scope.truth(condition) : applies;
  const causes = happened === true ? causesOf(veto, selection) : [];
  const result: Pick<Finding, 'outcome'> & Partial<Finding> =
    happened instanceof Unknown
      ? lacking(happened.lacks)
      : {
          outcome: happened ? 'fail' : 'pass',
          observed: say(happened ? 'observed.happened' : 'observed.none'),
          notes: happened ? [...causes.map(({ note }) => note), say('miss.veto')] : [],
        };
  const subject = { kind: 'veto', clause, item: text, requirement: say('requirement.never') } as const;
  const cells = causes.length ? causes.map(({ cell }) => cell) : examination.cellsBehind([condition.root]);
  return finding(subject, { ...result, cells, interpretations: restingOn(selection.outline, text) });
}

/** Readings are each sample's own, and one that was set aside still counts. Faults and answers are taken together. */
function onAnySample(veto: Trigger, selection: RowSelection): Finding[] {
  const examination = new Examination(selection);
  if (!examination.scope.truth(veto.when)) return [];
  const judge = (each: Examination): Finding => vetoFinding(veto, each);
  const isMeasured = namesBehind(veto.condition.root).some(({ kind }) => kind === 'reading');
  if (!isMeasured || testedCount(examination) < 2) return [judge(examination)];
  const inUse = onEachSample(examination, judge);
  const all = selection.dossier.samples.map(({ serial }) => judge(examination.ofSample(serial)));
  return [[inUse, ...all].find(({ outcome }) => outcome === 'fail') ?? inUse];
}

/** An outline that never asks for a fault's level cannot fail a machine for one. Nor does it pass one with a grave fault. */
function unjudgedFaults(stage: Stage, selection: RowSelection): Finding[] {
  const { dossier, outline } = selection;
  const grave = (dossier.faults ?? []).filter(({ level }) => level.value === '严重' || level.value === '致命');
  if (!grave.length || stage !== stageOfFaults(outline) || stageReading(['故障级别'], outline)) return [];
  const causes = counted(grave, selection).map(faultCause);
  if (!causes.length) return [];
  const subject = {
    kind: 'veto',
    clause: '/',
    item: say('item.graveFault'),
    requirement: say('requirement.never'),
  } as const;
  const notes = [...causes.map(({ note }) => note), say('lack.noRuleOnFaults')];
  return [
    finding(subject, { ...lacking(notes), observed: say('observed.happened'), cells: causes.map(({ cell }) => cell) }),
  ];
}

export function vetoFindings(stage: Stage, judged: RowSelection): Finding[] {
  const selection = rowsForVeto(judged);
  const vetoes = selection.outline.vetoes.filter((veto) => veto.stage === stage);
  return [...vetoes.flatMap((veto) => onAnySample(veto, selection)), ...unjudgedFaults(stage, selection)];
}
