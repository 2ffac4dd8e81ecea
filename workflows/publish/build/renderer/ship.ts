// This runs when the package is prepared, so that no station's build has to compile the templates.
import { readSources } from '../../../base/sources.ts';
import { shipRenderer } from './cache.ts';

await shipRenderer(readSources());
