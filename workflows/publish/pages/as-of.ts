import type { Day } from '../../base/calendar/day.ts';
import type { StationDetails } from '../../records/dossier/station.ts';

/** The one small file from which the pages learn the day of the build. */
export const AS_OF_PATH = 'as-of.json';

export interface AsOfFile {
  asOf: Day;
  /** The edition is named so that the auditors' one is not published by accident. */
  scope: StationDetails['scope'];
}
