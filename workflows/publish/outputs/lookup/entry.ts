import type { Appraisal } from '../../../appraisal/appraisal.ts';

export interface PublicEntry {
  number: string;
}

export function entryOf({ certificate }: Appraisal): PublicEntry | null {
  return certificate && { number: certificate.number };
}
