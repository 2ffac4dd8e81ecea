import type { Root } from 'mdast';
import { parseDocument } from 'yaml';
import * as z from 'zod/mini';
import { isDay } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import type { Report } from './markdown.ts';
import type { OutlineInfo } from './outline.ts';
import { stageNamed } from './vocabulary.ts';

const words = z.string().check(z.minLength(1));
const schema = z.strictObject({
  format: z.literal('1'),
  id: z.string().check(z.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/), z.maxLength(80)),
  number: z.optional(words),
  name: words,
  kind: z.enum(['专项', '推广']),
  issuer: words,
  region: words,
  effective: z.optional(z.string().check(z.refine(isDay))),
  replaces: z.optional(z.union([words, z.array(words)])),
  draft: z.optional(z.enum(['true', 'false'])),
  comparison: z.optional(z.enum(['全数值比较法', '修约值比较法'])),
  headings: z.optional(
    z.record(z.string().check(z.refine((key) => Boolean(stageNamed(key)) || /^\d/.test(key))), words),
  ),
  title: words,
  summary: words,
});
type Key = keyof typeof schema.shape;

export function readFrontMatter(tree: Root, digest: string, report: Report): OutlineInfo | null {
  const [node] = tree.children;
  // Every value is read as text, so that a number or a date stays as it was typed.
  const document = node?.type === 'yaml' ? parseDocument(node.value, { schema: 'failsafe' }) : null;
  if (node?.type !== 'yaml' || !document) return (report(1, say('outline.noFrontMatter')), null);
  for (const error of document.errors) report((error.linePos?.[0].line ?? 0) + 1, say('outline.badYaml'));
  if (document.errors.length) return null;

  const lineOf = (key: string): number => node.value.split('\n').findIndex((line) => line.startsWith(`${key}:`)) + 2;
  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: 0 });
  } catch {
    return (report(2, say('outline.badYaml')), null);
  }
  const parsed = schema.safeParse(data);
  if (!parsed.success) {
    for (const issue of parsed.error.issues) {
      const key = issue.path[0] as Key | undefined;
      if (issue.code === 'unrecognized_keys') {
        for (const name of issue.keys)
          report(lineOf(name), say('outline.unknownKey', { name, known: [...Object.keys(schema.shape), 'extends'] }));
      } else if (key) {
        report(lineOf(key), say('outline.badKey', { name: key, expected: say(`outline.key.${key}`) }));
      } else {
        report(1, say('outline.noFrontMatter'));
      }
    }
    return null;
  }
  const { id, number = null, name, kind, issuer, region, effective = null, title, summary } = parsed.data;
  const { replaces = [], draft, comparison = '全数值比较法' } = parsed.data;
  if (replaces.length && !effective) return (report(lineOf('replaces'), say('outline.replacesNeedsDate')), null);
  const editions = [replaces].flat();
  return {
    id,
    number,
    name,
    kind,
    issuer,
    region,
    effective,
    replaces: editions,
    draft: draft === 'true',
    comparison,
    ...(parsed.data.headings && { headings: parsed.data.headings }),
    title,
    summary,
    digest,
  };
}
