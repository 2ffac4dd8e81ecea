import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { nongjian } from '../history/command.ts';
import { TestRepository } from '../history/repository.ts';

test('the workflow that init writes passes actionlint', async () => {
  const repository = new TestRepository();
  repository.write({ 'tool/nongjian.tgz': 'kept' });
  await nongjian('init', repository.root);
  const args = ['.github/workflows/register.yml'];
  const { error, status, stdout } = spawnSync('actionlint', args, { cwd: repository.root, encoding: 'utf8' });
  expect({ error, status, stdout }).toEqual({ error: undefined, status: 0, stdout: '' });
});
