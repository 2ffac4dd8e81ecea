import type { Finding } from '../results/finding.ts';
import { say, type Text } from '../../base/messages/message.ts';
import { applicable } from '../../records/outline/assess.ts';
import type { Scope } from '../../records/outline/formula/evaluate.ts';
import { Unknown } from '../../records/outline/formula/values.ts';
import { finding, lacking } from './finding.ts';
import type { Occasion } from './occasion.ts';

function regionCount({ dossier }: Occasion): number {
  return new Set(dossier.users.map(({ region }) => region).filter(Boolean)).size;
}

/** Why the answers are not yet a survey. No message names a user. */
export function surveyLacks(occasion: Occasion, scope: Scope): Text[] {
  const rule = applicable(occasion.outline.survey, scope);
  if (!rule || rule instanceof Unknown) return [...(rule?.lacks ?? [say('lack.noRule')])];
  const { users } = occasion.dossier;
  const lacks: Text[] = [];
  const count = (test: (user: (typeof users)[number]) => boolean): number => users.filter(test).length;
  const repeats = count(({ repeated }) => repeated);
  const unplaced = count(({ named, region }) => !named || !region);
  const unseasoned = count(({ seasons }) => (seasons ?? -1) < rule.seasons);
  if (users.length < rule.users) lacks.push(say('lack.users', { found: users.length, least: rule.users }));
  if (unplaced) lacks.push(say('lack.userDetails', { count: unplaced }));
  else if (repeats) lacks.push(say('lack.userTwice', { count: repeats }));
  if (regionCount(occasion) < rule.regions)
    lacks.push(say('lack.regions', { found: regionCount(occasion), least: rule.regions }));
  if (unseasoned) lacks.push(say('lack.seasons', { count: unseasoned, least: rule.seasons }));
  return lacks;
}

export function surveyFinding(occasion: Occasion, scope: Scope): Finding {
  const applies = applicable(occasion.outline.survey, scope);
  const rule = applies instanceof Unknown ? null : applies;
  const { users } = occasion.dossier;
  const requirement = rule
    ? say('requirement.survey', { users: rule.users, regions: rule.regions, seasons: rule.seasons })
    : '/';
  return finding(
    {
      kind: 'survey',
      clause: (rule ?? occasion.outline.survey[0])?.clause ?? '',
      item: say('item.users'),
      requirement,
    },
    {
      ...lacking(surveyLacks(occasion, scope)),
      observed: users.length ? say('observed.survey', { users: users.length, regions: regionCount(occasion) }) : null,
      cells: users.map(({ cell }) => cell),
    },
  );
}
