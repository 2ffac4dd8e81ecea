import { z } from 'zod';
import { isDay } from '../../base/calendar/day.ts';
import { DOSSIER_TABLES, EVENT_NAMES } from '../../records/dossier/index.ts';
import { LIMITS } from '../../records/tables/index.ts';

// The shapes of what the page sends. Nothing else of a request is looked at.

const text = z.string().max(LIMITS.cellCharacters);
const person = z
  .string()
  .trim()
  .max(60)
  .regex(/[\p{L}\p{N}]/u);
const day = z.string().refine(isDay);
const bytes = z.string().transform((encoded): Uint8Array => Buffer.from(encoded, 'base64'));
const table = z.enum(DOSSIER_TABLES);
const confirmed = z.boolean().default(false);

const dossier = z.object({ key: text });
const change = dossier.extend({ version: text, by: person });
const row = z.object({ from: z.int().min(0).nullable(), cells: z.array(text).max(LIMITS.columns) });
const draft = dossier.extend({ table, version: text, rows: z.array(row).min(1).max(LIMITS.loggerRows) });

const comparison = dossier.extend({
  version: text,
  files: z
    .array(z.object({ name: text, bytes }))
    .min(1)
    .max(50),
  decisions: z.record(z.string(), z.enum(['keep', 'replace', 'both'])).default({}),
});

const destination = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('folder') }),
  z.object({ kind: z.literal('zip') }),
  z.object({
    kind: z.literal('s3'),
    endpoint: text,
    bucket: text,
    cname: z.boolean().optional(),
    region: text.optional(),
    prefix: text,
    keys: z.object({ accessKeyId: text, secretAccessKey: text }),
  }),
]);

/** `unissued` lists the documents that the person has agreed to issue. */
const issuing = z.object({ by: person, unissued: z.array(text), confirmed });

const task = z.discriminatedUnion('kind', [
  dossier.extend({ kind: z.literal('documents') }),
  z.object({ kind: z.literal('preview') }),
  issuing.extend({ kind: z.literal('issue') }),
  issuing.extend({
    kind: z.literal('publish'),
    to: destination,
    keepGoing: z.boolean().default(false),
    internal: z.boolean().default(false),
    /** What the destination has and the data folder lacks is taken back first. */
    takeBack: z.boolean().default(false),
  }),
]);

export type JobRequest = z.infer<typeof task>;

export const requests = {
  nothing: z.object({}),
  dossier,
  change,
  task,
  job: z.object({ id: z.int() }),
  draft,
  station: z.object({ version: text, items: z.record(text, text), by: person }),
  newDossier: z.object({ id: text.trim(), outline: text, variant: text.nullable(), by: person }),
  sheet: dossier.extend({ table }),
  savedDraft: draft.extend({ by: person, note: text.default(''), confirmed }),
  offers: dossier.extend({ date: day }),
  event: change.extend({ event: z.enum(EVENT_NAMES), date: day, handler: person, note: text.trim(), confirmed }),
  photograph: dossier.extend({ path: text }),
  newPhotograph: change.extend({ material: text, model: text, bytes }),
  comparison,
  imported: comparison.extend({ by: person, confirmed }),
  history: z.object({ key: text.optional(), skip: z.coerce.number().int().min(0).default(0) }),
  effect: z.object({ hash: text }),
  outside: z.object({ by: person, note: text.default('') }),
};
