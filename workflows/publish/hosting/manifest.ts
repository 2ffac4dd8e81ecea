import { z } from 'zod';
import type { Day } from '../../base/calendar/day.ts';
import type { ShownCertificate } from '../../station/published/shown.ts';

/** Marks a destination as ours, and lists what we put there. Any other file in it is someone else's. */
export const MANIFEST = '.nongjian-published';

/** The SHA-256 of a file that was sent, and the tag that the destination then gave it. */
export type Receipt = [sha256: string, tag: string];

export interface Manifest {
  asOf: Day;
  /** A file has no receipt while it is being sent. */
  files: Map<string, Receipt | null>;
  /** The certificates that were once published here, and that the site withholds under a notice for now. */
  withheld: ShownCertificate[];
}

const SHOWN = z.object({ number: z.string(), appraisal: z.string(), changes: z.array(z.object({})) });

const SHAPE = z.object({
  nongjian: z.literal(1),
  asOf: z.string(),
  files: z.record(z.string(), z.tuple([z.string(), z.string()]).nullable()),
  withheld: z.array(z.custom<ShownCertificate>((each) => SHOWN.safeParse(each).success)).default([]),
});

export function manifestText({ asOf, files, withheld }: Manifest): string {
  return JSON.stringify({
    nongjian: 1,
    asOf,
    files: Object.fromEntries(files),
    ...(withheld.length > 0 && { withheld }),
  });
}

/** It is null for a damaged manifest. */
export function parseManifest(text: string): Manifest | null {
  try {
    const { asOf, files, withheld } = SHAPE.parse(JSON.parse(text));
    return { asOf, withheld, files: new Map(Object.entries(files)) };
  } catch {
    return null;
  }
}
