// Who may ask for what. The compiler wants a line here for every route, and a request for anything else is refused.

import type { Role } from '../caller.ts';
import { ADMINISTRATORS, APPROVERS, EVERYONE, POST_HOLDERS, READERS, RECORDERS, TESTERS } from '../rights.ts';
import type { Routes } from '../routes.ts';
import type { Output } from '../viewer.ts';
import type { SharedRoutes } from './routes.ts';

/** `session` is enough for someone who has no post today, or has still to choose a password. */
export type Access = 'anyone' | 'session' | readonly Role[];

export const ROUTE_ACCESS: Record<keyof Routes | keyof SharedRoutes, Access> = {
  'GET session': 'anyone',
  'POST sign-in': 'anyone',
  'POST first-administrator': 'anyone',
  'POST sign-out': 'session',
  'POST password': 'session',
  'POST pulse': 'session',

  'GET heading': EVERYONE,
  'GET job': EVERYONE,
  'GET overview': READERS,
  'GET station': READERS,
  'GET outlines': READERS,
  'GET dossier': READERS,
  'GET version': READERS,
  'GET sheet': READERS,
  'GET events': READERS,
  'GET photograph': READERS,
  'GET workbook': READERS,
  'GET history': READERS,
  'GET effect': READERS,
  'GET unsaved': READERS,
  'GET renumbered': READERS,
  'GET dossier-file': READERS,
  'GET shelf': READERS,
  'GET file': READERS,
  'GET outline-texts': READERS,
  'GET announcement': READERS,
  'GET announcement-workbook': READERS,
  'GET ledger': READERS,
  'GET register': READERS,
  'GET listing': READERS,
  'GET listing-workbook': READERS,
  'GET templates': READERS,
  'GET template': READERS,
  'GET record-sheets': READERS,
  'GET drafts': READERS,
  // These change no record.
  'POST check': READERS,
  'POST compare': READERS,
  'POST check-outline': READERS,
  'POST check-register': READERS,
  'POST letter': READERS,
  'POST draft': READERS,

  // These hold the caller to the roles of the job, the table, the event or the shelf as well.
  'POST job': EVERYONE,
  'POST sheet': POST_HOLDERS,
  'POST event': POST_HOLDERS,
  'POST file': [...ADMINISTRATORS, ...APPROVERS],
  'POST remove-file': [...ADMINISTRATORS, ...APPROVERS],

  'POST dossier': RECORDERS,
  'POST photograph': RECORDERS,
  'POST remove': RECORDERS,
  'POST renumber': RECORDERS,
  'POST outline': RECORDERS,
  'POST unsaved': [...RECORDERS, ...ADMINISTRATORS],
  'POST import': TESTERS,
  'POST convert': TESTERS,
  'POST set-aside': TESTERS,
  'POST cancel': APPROVERS,

  'GET accounts': ADMINISTRATORS,
  'POST station': ADMINISTRATORS,
  'POST register': ADMINISTRATORS,
  'POST account': ADMINISTRATORS,
  'POST account-kind': ADMINISTRATORS,
  'POST reset-password': ADMINISTRATORS,
  'POST disable-account': ADMINISTRATORS,
};

export const OUTPUT_ACCESS: Record<Output, Access> = {
  audit: EVERYONE,
  site: READERS,
  preview: READERS,
  documents: READERS,
  zip: APPROVERS,
  backup: ADMINISTRATORS,
};
