import { partName } from '../workbook/unpack.ts';
import { walk } from '../workbook/xml.ts';

export interface Relationship {
  id: string;
  /** This is the last word of the type's address, which the strict and the usual form of the format share. */
  type: string;
  path: string;
}

/** A target starts at the package's root if it starts with a slash, and otherwise at its source's folder. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of `${/^[/\\]/.test(target) ? '' : folder}${partName(target)}`.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** The parts that `source` refers to, or null if it has no list of them. The package itself has an empty path. */
export function relationshipsOf(parts: Map<string, string>, source: string): Relationship[] | null {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const xml = parts.get(`${folder}_rels/${source.slice(folder.length)}.rels`);
  if (xml === undefined) return null;
  const found: Relationship[] = [];
  walk(xml, (_, { Id: id = '', Type = '', Target, TargetMode }) => {
    if (!Target || TargetMode === 'External') return;
    found.push({ id, type: Type.slice(Type.lastIndexOf('/') + 1), path: resolve(folder, Target) });
  });
  return found;
}
