export type { Amendment, Commit, Provenance } from '../findings/provenance.ts';
