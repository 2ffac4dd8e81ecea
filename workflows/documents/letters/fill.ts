import { MimeType, type Tag, type TemplateData, TemplateHandler } from 'easy-template-x';
import { Refusal, say } from '../../base/messages/index.ts';
import { nearest } from '../../base/text/fold.ts';
import { unzip } from '../../base/zip.ts';
import { LIMITS } from '../../records/tables/index.ts';
import type { Rows, Value } from './values.ts';

type Values = Record<string, Value | Rows>;

/** A photograph is fitted into a square of this many pixels, which is about 10 cm. */
const PICTURE_SIDE = 380;
/** It stands for a value that is not on record, so that nobody takes the gap for a value. */
const GAP = '＿＿＿＿';

const isRows = (value: Value | Rows | undefined): value is Rows =>
  typeof value === 'object' && value !== null && 'rows' in value;

/** The library would fill an unknown tag with nothing. It gives the tags that are used outside any test of themselves. */
function checkTags(tags: readonly Tag[], values: Values, file: string): Set<string> {
  const [open, printed] = [[] as string[], new Set<string>()];
  for (const { name, disposition } of tags) {
    const known = [...open.flatMap((each) => (isRows(values[each]) ? values[each].tags : [])), ...Object.keys(values)];
    if (disposition === 'Close') {
      if (![name, undefined].includes(open.pop()) && name)
        throw new Refusal(say('office.fill.unpaired', { file, name }), 1);
    } else if (!known.includes(name)) {
      const suggestion = nearest(name, known);
      throw new Refusal(
        say('office.fill.unknownTag', {
          file,
          name,
          like: suggestion ? say('office.fill.like', { suggestion }) : '',
          known,
        }),
        1,
      );
    } else if (disposition === 'Open') open.push(name);
    else if (isRows(values[name]) && known.indexOf(name) === known.lastIndexOf(name))
      throw new Refusal(
        say('office.fill.isList', { file, name, example: `{#${name}}…{/${name}}`, known: values[name].tags }),
        1,
      );
    else if (!open.includes(name)) printed.add(name);
  }
  return printed;
}

function dataOf(values: Values, gaps: readonly string[]): TemplateData {
  const entries = Object.entries(values).map(([name, value]) => {
    if (isRows(value)) return [name, value.rows.map((row) => dataOf(row, []))];
    if (value === null || typeof value !== 'object') return [name, value ?? (gaps.includes(name) ? GAP : '')];
    const { bytes, extension, caption: altText, width, height } = value;
    const scale = Math.min(1, PICTURE_SIDE / Math.max(width, height));
    const format = extension === 'png' ? MimeType.Png : MimeType.Jpeg;
    return [
      name,
      {
        _type: 'image',
        source: Buffer.from(bytes),
        format,
        altText,
        width: Math.round(width * scale),
        height: Math.round(height * scale),
      },
    ];
  });
  return Object.fromEntries(entries);
}

/** Fills a Word template. `gaps` are the tags whose values are not on record. */
export async function fillTemplate(
  { name: file, bytes }: { name: string; bytes: Uint8Array },
  values: Values,
): Promise<{ bytes: Uint8Array; gaps: string[] }> {
  const [handler, template] = [new TemplateHandler(), Buffer.from(bytes)];
  try {
    // This refuses a file that would unpack to more than a document can be.
    unzip(bytes, () => true, LIMITS.unpackedBytes);
    const wide = [...(await handler.getText(template)).matchAll(/[｛{]([#/]?[^｛｝{}]+)[｝}]/g)].find(
      ([tag, name = '']) => /[｛｝]/.test(tag) && Object.hasOwn(values, name.replace(/^[#/]/, '').trim()),
    );
    if (wide) throw new Refusal(say('office.fill.wideBraces', { file, typed: wide[0], example: `{${wide[1]}}` }), 1);
    const gaps = [...checkTags(await handler.parseTags(template), values, file)].filter(
      (name) => values[name] === null,
    );
    return { bytes: await handler.process(template, dataOf(values, gaps)), gaps };
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(say('office.fill.unreadable', { file, reason: error instanceof Error ? error.message : '' }), 1);
  }
}
