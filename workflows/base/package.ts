import { readFileSync } from 'node:fs';
import path from 'node:path';

/** This file is two folders down, as source and as compiled code. */
export const PACKAGE_ROOT = path.resolve(import.meta.dirname, '..', '..');

export const VERSION = (
  JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }
).version;
