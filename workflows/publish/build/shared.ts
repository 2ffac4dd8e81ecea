import type { OutlineSource } from '../../records/outline/library.ts';
import type { Site } from '../pages/output.ts';
import type { OutputCache } from './cache/outputs.ts';

/** What every thread of a build is given. */
export interface Shared {
  site: Site;
  outlines: OutlineSource[];
  /** The digest of what every output depends on: the program, the station and the outlines, but not the day. */
  commonKey: string;
  cache: OutputCache;
  rendererDir: string;
  keepGoing: boolean;
  /** The data folder, or with --at its temporary copy. */
  dataDir: string;
  /** This may be any folder in the data's git repository. */
  repositoryDir: string;
}
