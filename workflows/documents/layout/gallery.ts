import type { Gallery } from '../content.ts';
import { shownSize } from '../../records/photos/picture.ts';
import type { Flow, Placeable } from './flow.ts';
import { wrap } from './lines.ts';
import { CAPTION } from './table.ts';
import { drawLines } from './text.ts';

const GUTTER = 16;
const STYLE = { ...CAPTION, size: 9, bold: false };

/** Sets two photographs to a row, each fitted whole into a 4:3 frame over its caption. */
export function setGallery({ figures }: Gallery, { family, frame }: Flow): Placeable[] {
  const width = (frame.width - GUTTER) / 2;
  const height = 0.75 * width;
  const rows: Placeable[] = [];
  for (let start = 0; start < figures.length; start += 2) {
    const pair = figures
      .slice(start, start + 2)
      .map(({ caption, picture }) => ({ picture, lines: wrap(family, caption, STYLE, width) }));
    const lead = height + 4 + STYLE.leading * Math.max(...pair.map(({ lines }) => lines.length));
    const place = (flow: Flow): void => {
      const left = frame.x + (pair.length === 1 ? (width + GUTTER) / 2 : 0);
      for (const [index, { picture, lines }] of pair.entries()) {
        const cell = { x: left + index * (width + GUTTER), y: flow.y, width, height };
        const size = shownSize(picture);
        const scale = Math.min(width / size.width, height / size.height);
        const fitted = { width: scale * size.width, height: scale * size.height };
        const box = { ...fitted, x: cell.x + (width - fitted.width) / 2, y: cell.y + (height - fitted.height) / 2 };
        flow.page.pictures.push({ box, picture });
        flow.page.shapes.push({ boxes: [box], ink: 'grey', stroke: 0.4 });
        drawLines(flow.page, lines, STYLE, { ...cell, y: cell.y + height + 4 }, 'centre');
      }
      flow.y += lead;
    };
    rows.push({ gap: 10, lead, place });
  }
  return rows;
}
