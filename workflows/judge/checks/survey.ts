import { say, type Text } from '../../base/messages/index.ts';
import { applicable, type Scope, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { finding, lacking } from './finding.ts';
import type { RowSelection } from './selection.ts';

function regionCount({ dossier }: RowSelection): number {
  return new Set(dossier.users.map(({ region }) => region).filter(Boolean)).size;
}

/** Why the answers are not yet a survey. No message names a user. */
export function surveyLacks(selection: RowSelection, scope: Scope): Text[] {
  const rule = applicable(selection.outline.survey, scope);
  if (!rule || rule instanceof Unknown) return [...(rule?.lacks ?? [say('lack.noRule')])];
  const { users } = selection.dossier;
  const lacks: Text[] = [];
  const count = (test: (user: (typeof users)[number]) => boolean): number => users.filter(test).length;
  const repeats = count(({ repeated }) => repeated);
  const unplaced = count(({ named, region }) => !named || !region);
  const unseasoned = count(({ seasons }) => (seasons ?? -1) < rule.seasons);
  if (users.length < rule.users) lacks.push(say('lack.users', { found: users.length, least: rule.users }));
  if (unplaced) lacks.push(say('lack.userDetails', { count: unplaced }));
  else if (repeats) lacks.push(say('lack.userTwice', { count: repeats }));
  if (regionCount(selection) < rule.regions)
    lacks.push(say('lack.regions', { found: regionCount(selection), least: rule.regions }));
  if (unseasoned) lacks.push(say('lack.seasons', { count: unseasoned, least: rule.seasons }));
  return lacks;
}

export function surveyFinding(selection: RowSelection, scope: Scope): Finding {
  const applies = applicable(selection.outline.survey, scope);
  const rule = applies instanceof Unknown ? null : applies;
  const { users } = selection.dossier;
  const requirement = rule
    ? say('requirement.survey', { users: rule.users, regions: rule.regions, seasons: rule.seasons })
    : '/';
  return finding(
    {
      kind: 'survey',
      clause: (rule ?? selection.outline.survey[0])?.clause ?? '',
      item: say('item.users'),
      requirement,
    },
    {
      ...lacking(surveyLacks(selection, scope)),
      observed: users.length ? say('observed.survey', { users: users.length, regions: regionCount(selection) }) : null,
      cells: users.map(({ cell }) => cell),
    },
  );
}
