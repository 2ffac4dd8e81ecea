import type { Block, Heading, Paragraph } from '../content.ts';
import type { Flow, Placeable } from './flow.ts';
import { setGallery } from './gallery.ts';
import { wrap } from './lines.ts';
import type { Bookmark, Style } from './page.ts';
import { setTable } from './table.ts';
import { drawLines } from './text.ts';

const HEADINGS: Record<Heading['level'], { style: Style; gap: number }> = {
  1: { style: { size: 14, leading: 22, bold: true }, gap: 22 },
  2: { style: { size: 11, leading: 17, bold: true }, gap: 16 },
};
const BODY: Style = { size: 10, leading: 16.5 };
const NOTE: Style = { size: 8.5, leading: 13, ink: 'grey' };

function setHeading({ level, text, newPage }: Heading, { family, frame }: Flow, bookmarks: Bookmark[]): Placeable {
  const { style, gap } = HEADINGS[level];
  const lines = wrap(family, text, style, frame.width);
  const lead = lines.length * style.leading;
  const place = (flow: Flow): void => {
    const siblings = (level === 2 && bookmarks.at(-1)?.children) || bookmarks;
    siblings.push({ title: text, page: flow.page, y: flow.y, children: [] });
    drawLines(flow.page, lines, style, { ...frame, y: flow.y }, 'left');
    flow.y += lead;
  };
  return { gap, lead, keepWithNext: true, newPage, place };
}

function setParagraph({ text, look }: Paragraph, { family, frame }: Flow): Placeable {
  const style = look ? NOTE : BODY;
  const lines = wrap(family, text, style, frame.width);
  const place = (flow: Flow): void => {
    // The closing mark is not worth a page of its own.
    if (look === 'end' && flow.room < style.leading) return;
    for (const [index, line] of lines.entries()) {
      flow.need(style.leading * (index === lines.length - 2 ? 2 : 1) - 0.01);
      drawLines(flow.page, [line], style, { ...frame, y: flow.y }, look === 'end' ? 'centre' : 'left');
      flow.y += style.leading;
    }
  };
  if (look === 'end') return { gap: 12, lead: -Infinity, place };
  return { gap: 5, lead: Math.min(lines.length, 3) * style.leading, place };
}

/** Pours the blocks into the flow, and gives their headings as bookmarks. */
export function pourBlocks(flow: Flow, blocks: Block[]): Bookmark[] {
  const bookmarks: Bookmark[] = [];
  const set = blocks.flatMap((block, index): Placeable | Placeable[] => {
    const previous = blocks[index - 1];
    switch (block.kind) {
      case 'heading': {
        const heading = setHeading(block, flow, bookmarks);
        return previous?.kind === 'heading' ? { ...heading, gap: 6 } : heading;
      }
      case 'paragraph': {
        // A heading's opening sentence stays with the table that it introduces.
        const introduces = previous?.kind === 'heading' && blocks[index + 1]?.kind === 'table';
        return { ...setParagraph(block, flow), keepWithNext: introduces && block.text.length < 120 };
      }
      case 'table': {
        const next = blocks[index + 1];
        const { gap = 0, lead = 0 } = next?.kind === 'table' && next.keepWithPrevious ? setTable(next, flow) : {};
        return setTable(block, flow, gap + lead);
      }
      case 'gallery':
        return setGallery(block, flow);
    }
  });
  flow.pour(set);
  return bookmarks;
}
