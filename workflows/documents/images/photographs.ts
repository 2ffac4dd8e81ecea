import type { Trail } from '../../findings/trail.ts';
import { say } from '../../messages/message.ts';
import type { Problem } from '../../messages/problem.ts';
import { LIMITS, megabytes } from '../../tables/limits.ts';
import { problemAt } from '../problems.ts';
import { readJpeg } from './jpeg.ts';
import type { Picture, ReadPicture } from './picture.ts';
import { readPng } from './png.ts';

export interface Photograph {
  caption: string;
  model: string;
  picture: Picture;
}

/** A file is known by its content, since its name's ending is often wrong. */
export function readPicture(file: Uint8Array | undefined): ReadPicture {
  if (!file) return { error: say('pdf.error.photographAbsent') };
  if (file.length > LIMITS.photographBytes) {
    return { error: say('pdf.error.photographBytes', { megabytes: megabytes(LIMITS.photographBytes) }) };
  }
  if (file[0] === 0xff && file[1] === 0xd8) return readJpeg(file);
  if (String.fromCharCode(...file.subarray(0, 8)) === '\x89PNG\r\n\x1a\n') return readPng(file);
  return { error: say('pdf.error.photographFormat') };
}

export function readPhotographs(
  listed: Trail['photographs'],
  files: Map<string, Uint8Array>,
): { photographs: Photograph[]; problems: Problem[] } {
  const photographs: Photograph[] = [];
  const problems: Problem[] = [];
  for (const { caption, model, path, cell } of listed) {
    const picture = readPicture(files.get(path));
    if ('error' in picture)
      problems.push(problemAt(cell, say('pdf.error.photograph', { path, reason: picture.error })));
    else photographs.push({ caption, model, picture });
  }
  return { photographs, problems };
}
