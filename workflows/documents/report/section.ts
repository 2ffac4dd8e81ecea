import type { Block, Heading, Paragraph } from '../content.ts';
import { zh } from '../wording.ts';

export function paragraph(text: string): Paragraph {
  return { kind: 'paragraph', text };
}

/** Puts a heading over its blocks, or over a line saying that there are none. */
export function section(level: Heading['level'], text: string, blocks: Block[]): Block[] {
  const body = blocks.length > 0 ? blocks : [paragraph(zh('pdf.case.nothingRecorded'))];
  return [{ kind: 'heading', level, text }, ...body];
}

/** Numbers the tables throughout, and the headings of all but the appendix. */
export function numbered(body: Block[], appendix: Block[]): Block[] {
  let [chapter, part, table] = [0, 0, 0];
  return [...body, ...appendix].map((block, index) => {
    if (block.kind === 'table' && block.caption) {
      return { ...block, caption: zh('pdf.title.table', { number: ++table, caption: block.caption }) };
    }
    if (block.kind !== 'heading' || index >= body.length) return block;
    [chapter, part] = block.level === 1 ? [chapter + 1, 0] : [chapter, part + 1];
    return { ...block, text: `${part ? `${chapter}.${part}` : chapter}\u3000${block.text}` };
  });
}
