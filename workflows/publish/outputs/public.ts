import type { TracedAppraisal } from '../../appraisal/trail.ts';
import type { DossierContext, Output, RegisterContext } from '../output.ts';
import { entryOf, type PublicEntry } from './lookup/entry.ts';

export type { PublicEntry };

/** What the register-wide outputs need of one dossier; null when it has never had a certificate. */
export function publicEntry(appraisal: TracedAppraisal, _context: DossierContext): PublicEntry | null {
  return entryOf(appraisal);
}

export function publicDossierOutputs(_appraisal: TracedAppraisal, _context: DossierContext): Output[] {
  return [];
}

export function* publicRegisterOutputs(_entries: PublicEntry[], _context: RegisterContext): Iterable<Output> {}
