import { z } from 'zod';
import { isDay } from '../../base/calendar/day.ts';
import { DOSSIER_TABLES, EVENT_NAMES } from '../../records/dossier/index.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { SHELVES } from './shelves.ts';

// The shapes of what the page sends. Nothing else of a request is looked at.

const text = z.string().max(LIMITS.cellCharacters);
export const person = z
  .string()
  .trim()
  .max(60)
  .regex(/[\p{L}\p{N}]/u);
const day = z.string().refine(isDay);
const bytes = z.string().transform((encoded): Uint8Array => Buffer.from(encoded, 'base64'));
const table = z.enum(DOSSIER_TABLES);
const skip = z.coerce.number<number>().int().min(0).default(0);
const confirmed = z.boolean().default(false);

const dossier = z.object({ key: text });
/** `overOutside` accepts that a spreadsheet has undone one of the desk's saves. */
const signed = z.object({ by: person, overOutside: confirmed });
const change = signed.extend({ key: text, version: text });
const files = z
  .array(z.object({ name: text, bytes }))
  .min(1)
  .max(50);
const onShelf = z.object({ shelf: z.enum(SHELVES), name: text });
const row = z.object({ from: z.int().min(0).nullable(), cells: z.array(text).max(LIMITS.columns) });
const draft = dossier.extend({ table, version: text, rows: z.array(row).min(1).max(LIMITS.loggerRows) });

const comparison = dossier.extend({
  version: text,
  files,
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
const issuing = signed.extend({ unissued: z.array(text), confirmed, underDraft: confirmed });

const task = z.discriminatedUnion('kind', [
  dossier.extend({ kind: z.literal('documents') }),
  z.object({ kind: z.literal('preview') }),
  z.object({ kind: z.literal('audit') }),
  z.object({ kind: z.literal('backup') }),
  signed.extend({ kind: z.literal('signed'), files }),
  signed.extend({ kind: z.literal('ledger'), takeBack: confirmed }),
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

const register = z.object({ table: z.enum(['staff', 'equipment']) });
const registerDraft = draft.omit({ key: true }).extend(register.shape);

export const requests = {
  register,
  registerDraft,
  savedRegister: registerDraft.extend({ by: person, note: text.default('') }),
  listing: z.discriminatedUnion('kind', [
    dossier.extend({ kind: z.literal('review') }),
    z.object({ kind: z.literal('summary'), year: z.string().regex(/^\d{4}$/) }),
    z.object({ kind: z.literal('trace'), number: text.trim(), from: day, to: day }),
    z.object({ kind: z.literal('draw'), seed: text.trim().min(1), count: z.string().regex(/^[1-9]\d{0,5}$/) }),
  ]),
  letter: dossier.extend({ name: text, confirmed }),
  template: z.object({ name: text }),
  nothing: z.object({}),
  dossier,
  change,
  task,
  job: z.object({ id: z.int() }),
  anyJob: z.object({ id: z.coerce.number<number>().int().optional() }),
  draft,
  station: z.object({ version: text, items: z.record(text, text), by: person }),
  newDossier: z.object({ id: text.trim(), outline: text, variant: text.nullable(), by: person }),
  sheet: dossier.extend({ table }),
  savedDraft: draft.extend({ ...signed.shape, note: text.default(''), confirmed }),
  offers: dossier.extend({ date: day }),
  event: change.extend({
    event: z.enum(EVENT_NAMES),
    date: day,
    handler: person,
    note: text.trim(),
    confirmed,
    oddNumber: confirmed,
  }),
  photograph: dossier.extend({ path: text }),
  newPhotograph: change.extend({ material: text, model: text, bytes }),
  comparison,
  imported: comparison.extend({ ...signed.shape, confirmed, overVoidTest: confirmed }),
  history: z.object({ key: text.optional(), skip }),
  effect: z.object({ hash: text, key: text.optional() }),
  outside: signed.extend({ note: text.default(''), key: text.optional() }),
  removal: change.extend({ confirmed }),
  renumbering: change.extend({ id: text.trim() }),
  otherOutline: change.extend({ outline: text, variant: text.nullable() }),
  dossierFile: dossier.extend({ name: text }),
  fileAside: change.extend({ name: text, confirmed }),
  shelf: onShelf.pick({ shelf: true }),
  shelfFile: onShelf,
  newShelfFile: onShelf.extend({ bytes, version: text, by: person, confirmed }),
  shelfRemoval: onShelf.extend({ version: text, by: person, confirmed }),
  outlineText: z.object({ name: text, text: z.string() }),
  span: z.object({ from: day, to: day }),
  ledger: z.object({ skip }),
  keptDraft: z.object({ name: text, text: z.string().nullable() }),
};
