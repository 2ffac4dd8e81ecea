import { published } from '../../../judge/results/paths.ts';
import { fold } from '../../../base/text/fold.ts';
import type { CachedDossier } from './record.ts';

/** A dossier publishes only into folders such as `appraisals/<id>/` and `certificates/<number>/`. */
function folderOf(path: string): string {
  return fold(path.split('/', 2).join('/'));
}

/** A fixed certificate comes first, then one that has ended, and then the one that was issued earlier. */
function byPrecedence({ record: a }: CachedDossier, { record: b }: CachedDossier): number {
  const [ofA, ofB] = [a.published?.certificate, b.published?.certificate];
  return (
    Number(b.hasFixedCertificate) - Number(a.hasFixedCertificate) ||
    Number(Boolean(ofB?.ended)) - Number(Boolean(ofA?.ended)) ||
    Date.parse(ofA?.issuedOn ?? '9999-12-31') - Date.parse(ofB?.issuedOn ?? '9999-12-31')
  );
}

/**
 * With --keep-going two dossiers may claim one id or one certificate number. The one with precedence gets that folder and
 * that place in the register, and the other keeps whatever else it has.
 */
export function settleRivals(dossiers: readonly CachedDossier[]): CachedDossier[] {
  const owners = new Map<string, CachedDossier>();
  for (const dossier of dossiers.toSorted(byPrecedence)) {
    for (const { path } of dossier.files) if (!owners.has(folderOf(path))) owners.set(folderOf(path), dossier);
  }
  return dossiers.map((dossier) => {
    const { record, files } = dossier;
    const owns = (path: string): boolean => owners.get(folderOf(path)) === dossier;
    if (!record.published || files.every(({ path }) => owns(path))) return dossier;
    const { certificate, audit } = record.published;
    const kept = {
      certificate: certificate && owns(published.certificate(certificate.number)) ? certificate : null,
      audit: owns(published.appraisal(record.claims.id)) ? audit : { documents: [], review: null },
    };
    return { ...dossier, files: files.filter(({ path }) => owns(path)), record: { ...record, published: kept } };
  });
}
