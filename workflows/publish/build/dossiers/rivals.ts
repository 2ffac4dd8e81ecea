import { fold } from '../../../base/text/fold.ts';
import { published } from '../../../judge/results/index.ts';
import type { CachedDossier, PublishedDossier } from './record.ts';

type Rival = PublishedDossier<CachedDossier>;

/** A dossier publishes only into folders such as `appraisals/<id>/` and `certificates/<number>/`. */
function folderOf(path: string): string {
  return fold(path.split('/', 2).join('/'));
}

/** An issued certificate comes first, then one that has ended, and then the one that was issued earlier. */
function byPrecedence({ record: a, certificate: ofA }: Rival, { record: b, certificate: ofB }: Rival): number {
  return (
    Number(b.hasIssuedCertificate) - Number(a.hasIssuedCertificate) ||
    Number(Boolean(ofB?.ended)) - Number(Boolean(ofA?.ended)) ||
    Date.parse(ofA?.issuedOn ?? '9999-12-31') - Date.parse(ofB?.issuedOn ?? '9999-12-31')
  );
}

/**
 * With --keep-going two dossiers may claim one id or one certificate number. The one with precedence gets that folder and
 * that place in the register, and the other keeps whatever else it has.
 */
export function settleRivals(dossiers: readonly Rival[]): Rival[] {
  const owners = new Map<string, Rival>();
  for (const dossier of dossiers.toSorted(byPrecedence)) {
    for (const { path } of dossier.files) if (!owners.has(folderOf(path))) owners.set(folderOf(path), dossier);
  }
  return dossiers.map((dossier) => {
    const { id, record, files, certificate } = dossier;
    const owns = (path: string): boolean => owners.get(folderOf(path)) === dossier;
    if (files.every(({ path }) => owns(path))) return dossier;
    return {
      ...dossier,
      files: files.filter(({ path }) => owns(path)),
      certificate: certificate && owns(published.certificate(certificate.number)) ? certificate : null,
      record: owns(published.appraisal(id)) ? record : { ...record, audit: null },
    };
  });
}
