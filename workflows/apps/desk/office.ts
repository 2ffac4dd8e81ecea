// The rest of a station's year: its listings, its letters and its paper for the field.

import type { z } from 'zod';
import { today } from '../../base/calendar/day.ts';
import { isError, say } from '../../base/messages/index.ts';
import { everyProblem } from '../../station/checked.ts';
import { templateNamed, writeLetter } from '../../station/letters.ts';
import { drawFrom } from '../../station/listings/draw.ts';
import { relianceOn } from '../../station/listings/equipment.ts';
import { forReviewer } from '../../station/listings/for-reviewer.ts';
import { inWords, type Listing } from '../../station/listings/listing.ts';
import { yearSummary } from '../../station/listings/year.ts';
import { recordSheets } from '../../station/record-sheets.ts';
import type { Station } from '../../station/station.ts';
import type { OpenDossier } from './dossier.ts';
import { folderOf, type Places } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import type { requests } from './requests.ts';
import { words } from './wording.ts';

type Wanted = z.output<typeof requests.listing>;

async function listingOf(places: Places, station: Station, wanted: Wanted): Promise<Listing> {
  if (wanted.kind === 'review') return forReviewer(station, folderOf(places, wanted.key));
  const status = await station.check();
  if (wanted.kind === 'trace') return relianceOn(status.dossiers, station.setup.registers?.equipment ?? [], wanted);
  if (wanted.kind === 'summary')
    return yearSummary(
      status.dossiers.map(({ appraisal }) => appraisal),
      station.details.name,
      wanted.year,
      today(),
    );
  if (everyProblem(status).some(isError)) throw new Rejection(422, say('lists.dataErrors'));
  return drawFrom(station.registerOf(status), wanted.seed, Number(wanted.count));
}

export async function listingView(places: Places, wanted: Wanted, isMarked = false): Promise<Listing<string>> {
  const station = await stationAt(places);
  const listing = await listingOf(places, station, wanted);
  const marks = isMarked && station.details.sample ? [say('lists.sampleMark')] : [];
  return inWords({ ...listing, notes: [...marks, ...listing.notes] }, words);
}

export async function letterFor(
  open: OpenDossier,
  { name, confirmed }: { name: string; confirmed: boolean },
): Promise<Uint8Array> {
  const { bytes, gaps } = await writeLetter(
    templateNamed(open.places.data, name),
    await open.judge(undefined, true),
    open.station.details,
  );
  if (gaps.length > 0 && !confirmed) throw new Unconfirmed(say('office.fill.gaps', { gaps }));
  return bytes;
}

export async function sheetsFor(open: OpenDossier): Promise<Uint8Array> {
  const { id, outline, application } = (await open.judge()).dossier;
  if (!outline) throw new Rejection(422, say('desk.mendFirst'));
  return recordSheets(open.station, outline, { id, model: application.model, variant: application.variant });
}
