import type { SealArea } from '../seal-area.ts';
import { type Box, type Page, PAPER } from './page.ts';

/** The square for a seal is 50 mm wide, so one of 42 mm need not be placed exactly. */
export const SEAL_SIDE = 142;
/** The place for a signature is 22 mm high, which also holds a personal seal of 20 mm. */
const SIGNATURE_HEIGHT = 62;
/** The line for a date stands under a signature. */
const DATE_HEIGHT = 20;
/** An area keeps this far from the rules of its cell. */
const INSET = 4;
/** The marks at the corners of a seal's square are this long, and stand this far outside it. */
const CORNER = { length: 7, gap: 1 };

/** Notes the square for a seal, and marks its corners so that whoever seals the document can find it. */
export function reserveSeal(page: Page, x: number, y: number): void {
  page.reserved.push({ purpose: 'seal', box: { x, y, width: SEAL_SIDE, height: SEAL_SIDE } });
  const { length, gap } = CORNER;
  const boxes = [x - gap, x + SEAL_SIDE + gap].flatMap((across) =>
    [y - gap, y + SEAL_SIDE + gap].flatMap((down) => [
      { x: across < x ? across : across - length, y: down, width: length, height: 0 },
      { x: across, y: down < y ? down : down - length, width: 0, height: length },
    ]),
  );
  page.shapes.push({ boxes, ink: 'pale', stroke: 0.5 });
}

/** A table's cell must be this high to hold such an area. */
export function heightToReserve(purpose: SealArea['purpose']): number {
  return purpose === 'seal' ? SEAL_SIDE + 2 * INSET : INSET + SIGNATURE_HEIGHT + DATE_HEIGHT;
}

/** Reserves the right of a cell for a seal, or its top for a signature. Gives the part that is left for its text. */
export function reserveInCell(page: Page, purpose: SealArea['purpose'], cell: Box): Box {
  const { x, y, width, height } = cell;
  if (purpose === 'seal') {
    const left = width - SEAL_SIDE - INSET;
    reserveSeal(page, x + left, y + INSET);
    return { x, y, width: left, height };
  }
  const box = { x: x + INSET, y: y + INSET, width: width - 2 * INSET, height: SIGNATURE_HEIGHT };
  page.reserved.push({ purpose, box });
  return { x, y: y + height - DATE_HEIGHT, width, height: DATE_HEIGHT };
}

/** Gives what the pages have reserved, measured as a PDF measures, to a tenth of a point. */
export function sealAreasOf(pages: readonly Page[]): SealArea[] {
  const tenths = (points: number): number => Math.round(10 * points) / 10;
  return pages.flatMap(({ reserved }, index) =>
    reserved.map(({ purpose, box: { x, y, width, height } }) => ({
      purpose,
      page: index + 1,
      x: tenths(x),
      y: tenths(PAPER.height - y - height),
      width: tenths(width),
      height: tenths(height),
    })),
  );
}
