import { z } from 'zod';
import type { Summary } from '../../workflows/judge/results/appraisal.ts';

const day = z.string().regex(/^\d{4}-\d{2}-\d{2}$/);
const position = z.int().min(1);
const stage = z.enum([
  'materials',
  'sampling',
  'consistency',
  'innovation',
  'safety',
  'performance',
  'applicability',
  'reliability',
]);
const stageOutcome = z.enum(['pending', 'incomplete', 'fail', 'pass']);

const figure = z.object({
  value: z
    .string()
    .regex(/^-?\d+(\.\d+)?$/)
    .nullable()
    .describe('A decimal good to 12 significant digits; null when it cannot be worked out.'),
  unit: z.string().describe("The outline's unit; empty for a pure number."),
});

const deadline = z.object({
  kind: z.enum(['review', 'report', 'retest', 'certificate']),
  article: position.describe('The article of 农业机械试验鉴定办法.'),
  workingDays: position,
  from: day,
  due: day,
  doneOn: day.nullable(),
  status: z.enum(['met', 'missed', 'open', 'overdue', 'lapsed']),
  estimated: z.boolean().describe('The count ran through a year whose holidays are not known.'),
});

const problem = z.object({
  severity: z.enum(['error', 'warning']),
  file: z.string().describe("Relative to the dossier's folder."),
  sheet: z.string().optional().describe('Set when the file is a workbook.'),
  line: position.describe('As an editor counts lines; in a workbook, the row.'),
  column: position.optional(),
  header: z.string().optional(),
  code: z.string().describe('Names the kind of problem, in any language.'),
  message: z.string(),
});

const summary = z.object({
  id: z.string().describe("The name of the dossier's folder."),
  outline: z.string().nullable().describe("The outline's id; null when the dossier names no known one."),
  state: z.enum([...stage.options, 'verdict', 'passed', 'failed', 'terminated']),
  verdict: z.enum(['pass', 'fail']).nullable(),
  stages: z.partialRecord(stage, stageOutcome),
  indicators: z.record(
    z.string(),
    figure.extend({ outcome: z.enum(['pass', 'fail', 'incomplete', 'not-applicable']) }),
  ),
  figures: z.record(z.string(), figure).describe('Figures that the outline reports and does not judge.'),
  covered: z.record(z.string(), stageOutcome).describe('By covered model.'),
  certificate: z
    .object({ number: z.string(), status: z.enum(['valid', 'expired', 'revoked', 'cancelled']), validUntil: day })
    .nullable(),
  changes: z.array(z.object({ item: z.string(), outcome: z.enum(['self', 'confirm', 'reappraise']) })),
  deadlines: z.array(deadline),
  problems: z.array(problem),
});

/** Makes optional fields required, so that one missing on either side counts, and takes any string for a code. */
type Shape<T> = T extends object ? { [K in keyof T]-?: K extends 'code' ? string : Shape<T[K]> } : T;
type Agreeing<A, B> = [Shape<A>] extends [Shape<B>] ? ([Shape<B>] extends [Shape<A>] ? unknown : never) : never;

/** The JSON Schema of `check --json`. It stops compiling when it and `Summary` part ways. */
export function checkSchema(): object {
  const entry = summary satisfies Agreeing<z.infer<typeof summary>, Summary>;
  const output = z.array(entry).meta({ title: 'nongjian check --json', description: 'One entry for each dossier.' });
  // As an input it leaves objects open, so a consumer's copy still accepts a later version's added fields.
  return z.toJSONSchema(output, { target: 'draft-7', io: 'input' });
}
