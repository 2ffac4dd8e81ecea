import { say, type Text } from '../../base/messages/index.ts';
import { type Material, PRODUCT_ITEMS } from '../../records/dossier/index.ts';
import { APPLICATION_MATERIALS, type MaterialRule, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { finding, lacking, restingOn } from './finding.ts';
import { requirementFinding, requirementsOf } from './requirements.ts';
import type { RowSelection } from './selection.ts';

const ARTICLE_12 = say('law.article', { article: 12 });

function faultsOf({ name, received, stamped }: Material, needsStamp: boolean, day: string): Text[] {
  const faults: Text[] = [];
  if (!received) faults.push(say('lack.received', { name }));
  else if (received > day) faults.push(say('lack.arrivedLater', { name, received, day }));
  if (needsStamp && !stamped) faults.push(say('lack.stamp', { name }));
  return faults;
}

function materialFinding(
  { name, accepts }: Pick<MaterialRule, 'name' | 'accepts'>,
  clause: Text,
  needsStamp: boolean,
  selection: RowSelection,
): Finding {
  const { dossier, outline, model, day } = selection;
  const rows = dossier.materials.filter((row) => row.model === model && accepts.includes(row.name));
  const good = rows.filter((row) => !faultsOf(row, needsStamp, day).length);
  // Evidence that needs no interpretation is relied on first.
  const relied = good.find((row) => !restingOn(outline, row.name).length) ?? good[0];
  const subject = {
    kind: 'material',
    clause,
    item: name,
    requirement: say(needsStamp ? 'requirement.stamped' : 'requirement.received'),
  } as const;
  if (relied) {
    const received = say(relied.stamped ? 'observed.stamped' : 'observed.received', { date: relied.received ?? '' });
    const observed = relied.name === name ? received : say('observed.as', { name: relied.name, received });
    return finding(subject, {
      outcome: 'pass',
      observed,
      cells: [relied.cell],
      interpretations: restingOn(outline, relied.name),
    });
  }
  const absent = accepts.length > 1 ? say('lack.oneOf', { names: accepts.slice(1) }) : say('lack.material', { name });
  const notes = rows.length ? rows.flatMap((row) => faultsOf(row, needsStamp, day)) : [absent];
  return finding(subject, { ...lacking(notes), cells: rows.map(({ cell }) => cell) });
}

function specificationFinding({ dossier, outline, model }: RowSelection): Finding {
  const given = new Map(dossier.specification.filter((row) => row.model === model).map((row) => [row.item, row]));
  const empty = outline.specification.filter((item) => !given.has(item)).map(({ name }) => name);
  // Where the consistency check looks at an item, that is where its `/` is refused.
  const struck = outline.specification
    .filter((item) => item.essential && given.get(item)?.value?.kind === 'none')
    .filter((item) => !outline.consistency.some((rule) => rule.item === item));
  const notes: Text[] = struck.map(({ name }) => say('lack.essential', { name }));
  if (empty.length) notes.push(say('lack.designValues', { names: empty }));
  const total = outline.specification.length;
  return finding(
    {
      kind: 'specification',
      clause: say('item.appendix'),
      item: say('item.designValues'),
      requirement: say('requirement.specification'),
    },
    { ...lacking(notes), observed: say('observed.filled', { found: total - empty.length, total }) },
  );
}

function formFinding({ dossier, outline }: RowSelection): Finding {
  const needed = outline.variants.length ? [...PRODUCT_ITEMS, '机型'] : [...PRODUCT_ITEMS];
  const entries = needed.map((name) => ({ name, ...dossier.application.items.get(name) }));
  const notes = entries.filter(({ value }) => !value).map(({ name }) => say('lack.applicationItem', { name }));
  return finding(
    {
      kind: 'application',
      clause: ARTICLE_12,
      item: say('item.applicationForm'),
      requirement: say('requirement.items', { names: needed }),
    },
    {
      ...lacking(notes),
      observed: say('observed.filled', { found: needed.length - notes.length, total: needed.length }),
      cells: entries.flatMap(({ cell }) => cell ?? []),
    },
  );
}

/** The materials that the outline adds, and the specification. A covered model brings its own. */
export function ownMaterialFindings({ selection, scope }: Examination): Finding[] {
  const rules = selection.outline.materials.filter((rule) => !rule.optional && (rule.forCovered || !selection.model));
  const findings = rules.flatMap((rule) => {
    const applies = scope.truth(rule.when);
    const result = materialFinding(rule, rule.clause, true, selection);
    return applies instanceof Unknown ? { ...result, ...lacking(applies.lacks) } : applies ? result : [];
  });
  return [...findings, specificationFinding(selection)];
}

export function materialsFindings(examination: Examination): Finding[] {
  const { selection } = examination;
  return [
    formFinding(selection),
    ...APPLICATION_MATERIALS[selection.outline.info.kind].map((name) =>
      materialFinding({ name, accepts: [name] }, ARTICLE_12, false, selection),
    ),
    ...ownMaterialFindings(examination),
    ...requirementsOf(examination, 'materials', 'application').map((each) => requirementFinding(each, examination)),
  ];
}
