import type { StationSetup } from '../../station/judge.ts';
import type { Site } from '../pages/output.ts';
import type { OutputCache } from './cache.ts';

/** What every thread of a build is given. */
export interface Shared {
  site: Site;
  setup: StationSetup;
  /** The digest of what every output depends on: the program, the station and the outlines, but not the day. */
  commonKey: string;
  cache: OutputCache;
  rendererDir: string;
  keepGoing: boolean;
  issuedOnly: boolean;

  /** This may be any folder in the data's git repository. */
  repositoryDir: string;
}
