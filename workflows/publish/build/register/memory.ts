import { published } from '../../../judge/results/index.ts';
import type { Withheld } from '../../../station/certificates/register.ts';
import { readKeptOutline } from '../../../station/issued/kept-outline.ts';
import { type Ledger, ledgerOn } from '../../../station/issued/ledger/lines.ts';
import { outlineTextPath, withheldKey } from '../../../station/published/shown.ts';
import type { Station } from '../../../station/station.ts';
import type { FileOutput } from '../../pages/output.ts';
import type { Made, PublishedDossier } from '../dossiers/record.ts';

export interface BrokenDossier {
  id: string;
  mayBeCertified: boolean;
}

/** What lets a later site be held to this one, and a data folder take back from it. */
export interface Memory {
  /** It is null when it is damaged, and is then withheld. */
  ledger: Ledger | null;
  withheld: Withheld;
  outlineTexts: FileOutput[];
}

export function memoryOf(
  station: Station,
  stored: Ledger,
  dossiers: readonly PublishedDossier<Made>[],
  broken: readonly BrokenDossier[],
): Memory {
  const { dataDir, asOf } = station.setup;
  const certified = new Set(dossiers.filter(({ certificate }) => certificate).map(({ id }) => id));
  const keys = broken
    .filter(({ mayBeCertified }) => mayBeCertified || station.details.scope === 'all')
    .map(({ id }) => withheldKey(published.appraisal(id)));
  const outlineTexts = [...new Set(dossiers.flatMap(({ record }) => record.outlines))].flatMap((digest) => {
    const kept = dataDir === null ? null : readKeptOutline(dataDir, digest);
    const outline = kept ?? station.library.outlines.find(({ info }) => info.digest === digest);
    return outline ? { path: outlineTextPath(digest), content: outline.source } : [];
  });
  return {
    ledger: stored.brokenAt === null ? ledgerOn(stored, asOf) : null,
    withheld: {
      ...(broken.some(({ id, mayBeCertified }) => mayBeCertified && !certified.has(id)) && { dossiersWithheld: true }),
      ...(stored.brokenAt !== null && { ledgerWithheld: true }),
      ...(keys.length > 0 && { withheld: keys.sort() }),
    },
    outlineTexts,
  };
}
