import type { Finding } from '../results/index.ts';
import { say, type Text } from '../../base/messages/index.ts';
import type { Fraction } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Examination } from './examination.ts';
import { finding, lacking, restingOn } from './finding.ts';
import { counted } from './selection.ts';

/** Whole numbers only: two thirds has no exact decimal. */
export function votesNeeded(members: number, share: Fraction): number {
  return Number((BigInt(members) * share.n + share.d - 1n) / share.d);
}

/** Only the tally is told. No finding names a reviewer. */
export function innovationFindings({ selection, options }: Examination): Finding[] {
  const { dossier, outline } = selection;
  const rule = outline.innovation.find(({ method }) => method === dossier.application.method);
  const item = say('item.panel');
  if (!rule) {
    const subject = { kind: 'panel', clause: outline.innovation[0]?.clause ?? '', item, requirement: '/' } as const;
    return [finding(subject, lacking([say('lack.applicationItem', { name: '创新性评价方式' })]))];
  }
  const { clause, method, leastMembers: least, odd, share } = rule;
  const votes = counted(dossier.votes, selection);
  const members = votes.length;
  const cells = votes.map(({ cell }) => cell);
  const faults: Text[] = [];
  if (votes.some(({ reviewer }) => !reviewer)) faults.push(say('lack.value', { name: '评审人' }));
  else if (new Set(votes.map(({ reviewer }) => fold(reviewer))).size < members) faults.push(say('lack.reviewerTwice'));
  if (members < least) faults.push(say('lack.members', { found: members, least }));
  else if (odd && members % 2 === 0) faults.push(say('lack.evenPanel', { found: members }));
  const panel = finding(
    { kind: 'panel', clause, item, requirement: say(odd ? 'requirement.oddPanel' : 'requirement.panel', { least }) },
    { ...lacking(faults), observed: say('observed.members', { members }), cells },
  );

  const count = (value: string | null): number => votes.filter((vote) => vote.value === value).length;
  const [yes, silent, needed] = [count('是'), count(null), votesNeeded(members, share)];
  const lost = (!faults.length || options.soFar) && yes + silent < needed;
  const open = faults.length ? [say('lack.panelNotValid')] : silent ? [say('lack.votes', { count: silent })] : [];
  const requirement = share.equals(1)
    ? say('requirement.unanimous')
    : say('requirement.share', { share: share.toFraction(), needed });
  const vote = finding(
    { kind: 'vote', clause, item: method, requirement },
    {
      ...(lost ? { outcome: 'fail', notes: [say('miss.votes', { count: needed - yes })] } : lacking(open)),
      observed: members ? say('observed.votes', { members, yes, no: count('否'), abstained: count('弃权') }) : null,
      cells,
      interpretations: restingOn(outline, method),
    },
  );
  return [panel, vote];
}
