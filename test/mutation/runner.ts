/*
 * A Stryker test runner that keeps the tests loaded. Stryker's Vitest runner loads the judge and its outlines again for each
 * mutant, which takes far longer than the tests that kill it.
 */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { INSTRUMENTER_CONSTANTS, type Mutant } from '@stryker-mutator/api/core';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, type TestRunner, TestStatus } from '@stryker-mutator/api/test-runner';

const SLOWEST_TEST_MS = 1500;
/** The runner's processes share these two files, in Stryker's copy of the project. */
const [KILLS, TESTS] = ['kills.jsonl', 'tests.json'];

const stryker = (globalThis[INSTRUMENTER_CONSTANTS.NAMESPACE] ??= {});

type Kill = [file: string, line: number, test: string];

/** A kill in another file counts as this many lines away, which is more than any file has. */
const OTHER_FILE = 999;

/** Tests that killed a mutant come first, and the nearer it was the sooner. The rest are shuffled anew for each mutant. */
function likeliest(ids: string[], { id, fileName, location }: Mutant): string[] {
  const lines = existsSync(KILLS) ? readFileSync(KILLS, 'utf8').split('\n').slice(0, -1) : [];
  const kills: Kill[] = JSON.parse(`[${lines}]`);
  const distances = new Map<string, number>();
  for (const [file, line, test] of kills) {
    const distance = file === fileName ? Math.abs(line - location.start.line) : OTHER_FILE;
    if (distance < (distances.get(test) ?? Infinity)) distances.set(test, distance);
  }
  const ranks = new Map(ids.map((test) => [test, distances.get(test) ?? OTHER_FILE + 1 + crc32(id + test)]));
  return ids.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
}

function createRunner(): TestRunner {
  let tried = 0;
  /** A mutant has left a wrong answer in memory, which would seem to kill the mutants after it. */
  let spoilt = false;
  return {
    // Stryker starts a new process for a mutant of code that runs as a module loads.
    capabilities: () => ({ reloadEnvironment: false }),

    async dryRun() {
      const { failureOf, FILES, testsOf } = await import('./suite.ts');
      const tests = [];
      for (const fileName of FILES) {
        stryker.currentTestId = undefined;
        for (const [id, { name }] of await testsOf(fileName)) {
          stryker.currentTestId = id;
          const start = performance.now();
          const failureMessage = await failureOf(id);
          const result = { id, name, fileName, timeSpentMs: performance.now() - start };
          tests.push(
            failureMessage
              ? { ...result, status: TestStatus.Failed, failureMessage }
              : { ...result, status: TestStatus.Success },
          );
        }
      }
      stryker.currentTestId = undefined;
      writeFileSync(
        TESTS,
        JSON.stringify(tests.flatMap((test) => (test.timeSpentMs < SLOWEST_TEST_MS ? test.id : []))),
      );
      return { status: DryRunStatus.Complete, tests, mutantCoverage: stryker.mutantCoverage };
    },

    async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
      // Stryker tries the mutant again in a new process.
      if (spoilt) process.exit(1);
      tried += 1;
      const quick: string[] = JSON.parse(readFileSync(TESTS, 'utf8'));
      const covering = new Set(testFilter ?? quick);
      const ids = likeliest(
        quick.filter((id) => covering.has(id)),
        activeMutant,
      );
      const { failureOf, testsOf } = await import('./suite.ts');
      if (mutantActivation === 'runtime') {
        stryker.activeMutant = undefined;
        for (const file of new Set(ids.map((id) => id.split('|')[0]!))) await testsOf(file);
      }
      Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
      for (const [index, id] of ids.entries()) {
        const failureMessage = await failureOf(id);
        if (!failureMessage) continue;
        if (mutantActivation === 'runtime') {
          // A kill counts only if the same test passes without the mutant.
          stryker.activeMutant = undefined;
          spoilt = (await failureOf(id)) !== null;
          if (spoilt && tried > 1) process.exit(1);
        }
        appendFileSync(KILLS, `${JSON.stringify([activeMutant.fileName, activeMutant.location.start.line, id])}\n`);
        return { status: MutantRunStatus.Killed, killedBy: [id], failureMessage, nrOfTests: index + 1 };
      }
      return { status: MutantRunStatus.Survived, nrOfTests: ids.length };
    },
  };
}

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'kept-loaded', createRunner)];
