import type { Family } from '../fonts/typeface.ts';
import { blankPage, type Box, type Page } from './page.ts';

/** This is a block that has been measured and can be placed. */
export interface Placeable {
  /** This space stands above the block, except at the top of a page. */
  gap: number;
  /** The block starts on a page only when this much of its height fits there. */
  lead: number;
  keepWithNext?: boolean;
  newPage?: boolean;
  place(flow: Flow): void;
}

/** Fills the same frame on page after page. */
export class Flow {
  readonly family: Family;
  readonly frame: Box;
  page = blankPage();
  readonly pages: Page[] = [this.page];
  y: number;

  constructor(family: Family, frame: Box) {
    this.family = family;
    this.frame = frame;
    this.y = frame.y;
  }

  get room(): number {
    return this.frame.y + this.frame.height - this.y;
  }

  turn(): void {
    this.page = blankPage();
    this.pages.push(this.page);
    this.y = this.frame.y;
  }

  /** Turns the page unless `height` fits, or would fit no better on the next. */
  need(height: number): void {
    if (height > this.room && this.y > this.frame.y) this.turn();
  }

  pour(blocks: Placeable[]): void {
    let kept = false;
    for (const [index, block] of blocks.entries()) {
      if (this.y > this.frame.y) this.y += block.gap;
      if (!kept) this.need(block.newPage ? Infinity : leadFrom(blocks, index));
      block.place(this);
      kept = block.keepWithNext ?? false;
    }
  }
}

function leadFrom(blocks: Placeable[], index: number): number {
  const block = blocks[index];
  if (!block) return 0;
  return block.lead + (block.keepWithNext ? (blocks[index + 1]?.gap ?? 0) + leadFrom(blocks, index + 1) : 0);
}
