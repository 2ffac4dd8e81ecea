import { errorAtPlace, type Problem, say } from '../base/messages/index.ts';
import type { Trail } from '../judge/results/index.ts';
import { readPicture } from '../records/photos/index.ts';
import type { Picture } from '../records/photos/picture.ts';

export interface Photograph {
  caption: string;
  model: string;
  picture: Picture;
}

export async function readPhotographs(
  listed: Trail['photographs'],
  files: Map<string, Uint8Array>,
): Promise<{ photographs: Photograph[]; problems: Problem[] }> {
  const photographs: Photograph[] = [];
  const problems: Problem[] = [];
  for (const { caption, model, path, cell } of listed) {
    const file = files.get(path);
    const picture = file ? await readPicture(file) : { error: say('pdf.error.photographAbsent') };
    if ('error' in picture)
      problems.push(errorAtPlace(cell, say('pdf.error.photograph', { path, reason: picture.error })));
    else photographs.push({ caption, model, picture });
  }
  return { photographs, problems };
}
