// `npm run prepare` runs the compiled form of this script.
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../base/package.ts';
import { bundleLibraries } from './libraries.ts';

await bundleLibraries(join(PACKAGE_ROOT, 'dist'));
