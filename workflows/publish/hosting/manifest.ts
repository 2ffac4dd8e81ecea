import { z } from 'zod';
import type { Day } from '../../base/calendar/day.ts';

/** Marks a destination as ours, and lists what we put there. Any other file in it is someone else's. */
export const MANIFEST = '.nongjian-published';

/** The SHA-256 of a file that was sent, and the tag that the destination then gave it. */
export type Receipt = [sha256: string, tag: string];

export interface Manifest {
  asOf: Day;
  /** A file has no receipt while it is being sent. */
  files: Map<string, Receipt | null>;
}

const SHAPE = z.object({
  nongjian: z.literal(1),
  asOf: z.string(),
  files: z.record(z.string(), z.tuple([z.string(), z.string()]).nullable()),
});

export function manifestText({ asOf, files }: Manifest): string {
  return JSON.stringify({ nongjian: 1, asOf, files: Object.fromEntries(files) });
}

/** It is null for a damaged manifest. */
export function parseManifest(text: string): Manifest | null {
  try {
    const { asOf, files } = SHAPE.parse(JSON.parse(text));
    return { asOf, files: new Map(Object.entries(files)) };
  } catch {
    return null;
  }
}
