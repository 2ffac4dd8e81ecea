import type { EmbeddedRepository } from './repository.ts';

/** Loads isomorphic-git, which a computer with git never needs. `dir` is any folder of the repository. */
export async function embedded(dir: string): Promise<EmbeddedRepository> {
  return new (await import('./repository.ts')).EmbeddedRepository(dir);
}
