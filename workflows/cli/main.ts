import { enableCompileCache } from 'node:module';
import { setFlagsFromString } from 'node:v8';

// A dossier's objects die with it, so V8's guess that some belong straight in the old heap only makes work for the
// collector. This comes before the compile cache, whose entries depend on the flags.
setFlagsFromString('--no-allocation-site-pretenuring');

// The cache only helps modules that are loaded after it is on.
enableCompileCache();
const { run } = await import('./program.ts');

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await run(process.argv.slice(2));
