import { say } from '../../base/messages/index.ts';
import type { DefectClass, Outline, Stage } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { finding } from './finding.ts';

function classOf({ kind, item, clause }: Finding, { requirements, safety }: Outline): DefectClass | null | undefined {
  if (kind === 'indicator') return requirements.find(({ name }) => name === item)?.defectClass;
  return kind === 'clause' || kind === 'dimension' ? safety.find((each) => each.clause === clause)?.defectClass : null;
}

/** The number of a class's items that fail, against its acceptance number. A dimension counts with its clause. */
function classFinding({ name, clause, accepted }: DefectClass, members: readonly Finding[]): Finding {
  const failed = members.filter(({ kind, outcome }) => outcome === 'fail' && kind !== 'dimension');
  const open = members.some(({ outcome }) => outcome === 'incomplete');
  return finding(
    {
      kind: 'indicator',
      clause,
      item: say('item.defects', { name }),
      requirement: say('requirement.defects', { count: accepted }),
    },
    {
      outcome: failed.length > accepted ? 'fail' : open ? 'incomplete' : 'pass',
      observed: say('observed.defects', { count: failed.length }),
      notes: [
        ...(failed.length ? [say('note.defects', { items: failed.map(({ item }) => item) })] : []),
        ...(open ? [say('lack.defects')] : []),
      ],
    },
  );
}

/** Adds a finding for each defect class. An item that fails within its class's acceptance number is `tolerated`. */
export function withDefectClasses(stage: Stage, findings: Finding[], outline: Outline): Finding[] {
  return outline.defectClasses
    .filter((each) => each.stage === stage)
    .reduce((all, defectClass) => {
      const members = all.filter((each) => classOf(each, outline) === defectClass && each.outcome !== 'not-applicable');
      if (!members.length) return all;
      const total = classFinding(defectClass, members);
      const note = say('note.tolerated', { name: defectClass.name, count: defectClass.accepted });
      const isTolerated = (each: Finding): boolean =>
        total.outcome !== 'fail' && each.outcome === 'fail' && members.includes(each);
      return [
        ...all.map((each) => (isTolerated(each) ? { ...each, tolerated: true, notes: [...each.notes, note] } : each)),
        total,
      ];
    }, findings);
}
