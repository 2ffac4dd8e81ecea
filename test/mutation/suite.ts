import { globSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Collected, takeCollected } from './collect.ts';

/** These judge dossiers in memory. The property tests are left out, since one of them takes as long as a hundred others. */
export const FILES = globSync(
  [
    'test/{rules,lifecycle,machines}/*.test.ts',
    'test/outline/{extends,features,harvester,needs,percentages,reach,recipes,reports,silent}.test.ts',
    'test/register/tasks.test.ts',
  ],
  { exclude: ['**/{laws,soundness,*.slow}.test.ts'] },
).sort();

/** The checks remember what they have worked out about an outline. A mutant of that work must not meet an old answer. */
const memories: Map<unknown, unknown>[] = [];
Object.assign(globalThis, {
  Memory: class extends Map {
    constructor() {
      super();
      memories.push(this);
    }
  },
});

registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'vitest' && !context.parentURL?.endsWith('/collect.ts')
      ? { url: new URL('collect.ts', import.meta.url).href, shortCircuit: true }
      : next(specifier, context),
  load(url, context, next) {
    const loaded = next(url, context);
    if (!url.includes('/workflows/judge/checks/')) return loaded;
    return { ...loaded, source: String(loaded.source).replaceAll('new WeakMap', 'new Memory') };
  },
});

const files = new Map<string, Map<string, Collected>>();

/** Gives a file's tests by their ids. The file is loaded when it is first asked for. */
export async function testsOf(file: string): Promise<Map<string, Collected>> {
  if (!files.has(file)) {
    takeCollected();
    await import(pathToFileURL(resolve(file)).href);
    files.set(file, new Map(takeCollected().map((test) => [`${file}|${test.name}`, test])));
  }
  return files.get(file)!;
}

/** Runs a test, and returns why it failed, or null. */
export async function failureOf(id: string): Promise<string | null> {
  try {
    const test = (await testsOf(id.split('|')[0]!)).get(id);
    for (const memory of memories) memory.clear();
    await test?.run();
    return null;
  } catch (error) {
    return String(error).slice(0, 200);
  }
}
