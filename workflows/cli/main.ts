import { enableCompileCache } from 'node:module';
import { setFlagsFromString } from 'node:v8';

const TUNING = [
  // A dossier's objects die with it, so the guess that some belong in the old heap only makes work for the collector.
  '--no-allocation-site-pretenuring',
  // The engine has much warm code and no hot loop. These cost more to compile, in every thread, than they win back.
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-turboshaft-loop-unrolling',
  // HarfBuzz runs once, so optimising it wins nothing.
  '--wasm-tiering-budget=300000000',
];

// Another V8 would complain of a flag that it lacks. They come before the compile cache, whose entries depend on them.
if (process.versions.node.startsWith('24.')) TUNING.forEach((flag) => setFlagsFromString(flag));

// The cache only helps modules that are loaded after it is on.
enableCompileCache();
const { run } = await import('./program.ts');

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await run(process.argv.slice(2));
