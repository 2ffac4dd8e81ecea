// What each role may do. The page reads this too, so that it offers nobody what they would be refused.

import type { TableName } from '../../records/tables/index.ts';
import type { Role } from './caller.ts';
import type { JobView } from './views.ts';

type Roles = readonly Role[];

export const TESTERS: Roles = ['检测'];
export const APPROVERS: Roles = ['批准'];
export const REVIEWERS: Roles = ['审核', '批准'];
export const ADMINISTRATORS: Roles = ['administrator'];
/** A reviewer or an approver who finds a mistake returns the report, and does not mend the records. */
export const RECORDERS: Roles = ['受理', '检测'];
export const POST_HOLDERS: Roles = [...RECORDERS, ...REVIEWERS];
/** The records name surveyed users and experts, so an auditor reads only the edition that leaves them out. */
export const READERS: Roles = [...POST_HOLDERS, 'administrator'];
export const EVERYONE: Roles = [...READERS, 'auditor'];

const PAPERWORK: readonly TableName[] = ['application', 'materials', 'specification', 'innovation', 'changes'];

/** Each row of the log is held to the posts of its own event as well. */
export function editorsOf(table: TableName): Roles {
  if (table === 'staff' || table === 'equipment') return ADMINISTRATORS;
  return table === 'log' ? POST_HOLDERS : PAPERWORK.includes(table) ? RECORDERS : TESTERS;
}

/** A list grants and ends certificates, so it is no setting of the station's. */
export function keepersOf(shelf: string): Roles {
  return shelf === 'lists' ? APPROVERS : ADMINISTRATORS;
}

export const JOB_ROLES: Record<JobView['kind'], Roles> = {
  documents: READERS,
  preview: READERS,
  audit: EVERYONE,
  backup: ADMINISTRATORS,
  issue: APPROVERS,
  publish: APPROVERS,
  signed: APPROVERS,
  ledger: APPROVERS,
};
