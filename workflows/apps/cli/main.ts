import { enableCompileCache } from 'node:module';

// The cache only helps modules that are loaded after it is on.
enableCompileCache();
const { run } = await import('./program.ts');

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await run(process.argv.slice(2));
