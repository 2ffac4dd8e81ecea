import type { Day } from '../../../base/calendar/day.ts';
import type { Lists } from '../../../station/lists/read.ts';
import { loadLists } from '../../../station/files/lists.ts';
import { fold } from '../../../base/text/fold.ts';
import type { DossierRecord } from '../dossiers/record.ts';
import type { Inputs } from '../inputs.ts';

/** Reads the data folder's lists. `records` are those of all its dossiers, with or without errors. */
export async function listsBeside(records: readonly DossierRecord[], inputs: Inputs, asOf: Day): Promise<Lists> {
  const own = records.flatMap(({ published }) => published?.certificate ?? []);
  const { certificates, problems } = await loadLists(inputs.dataDir, { asOf, own, sample: inputs.station.sample });
  // A dossier that cannot be published may have ended its certificate, so a list does not stand in for it.
  const claimed = new Set(records.map(({ claims }) => fold(claims.certificate?.value ?? '')));
  return { certificates: certificates.filter(({ number }) => !claimed.has(fold(number))), problems };
}
