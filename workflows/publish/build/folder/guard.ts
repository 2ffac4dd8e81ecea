import { existsSync, readdirSync, statSync } from 'node:fs';
import { canonical, holds } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { MARKER, readMarker } from './marker.ts';

/** `out` is canonical. `inputs` are the folders that the build reads, or keeps to itself. */
export function refuseOverlap(out: string, inputs: readonly string[]): void {
  const other = inputs.map(canonical).find((input) => holds(input, out) || holds(out, input));
  if (other !== undefined) throw new Refusal(say('publish.overlap', { out, other }));
  if (holds(out, canonical('.'))) throw new Refusal(say('publish.working-folder', { out }));
}

/** Refuses anything but a build's folder, an empty one, or none. Returns the files that a build put there. */
export function refuseUnlessOurs(out: string): string[] {
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) throw new Refusal(say('publish.out-is-file', { out }));
  const built = readMarker(out);
  if (built !== null) return built;
  const names = readdirSync(out);
  if (names.length === 0) return [];
  throw new Refusal(
    names.includes(MARKER) ? say('publish.marker-damaged', { out, marker: MARKER }) : say('publish.not-ours', { out }),
  );
}
