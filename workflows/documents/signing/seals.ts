// A visible signature is a picture on top of the page, and could rewrite a verdict or a date. What it shows cannot be
// judged, so it is allowed only on paper that the document keeps clear for it.
import { type Message, say } from '../../base/messages/index.ts';
import { PAPER } from '../layout/page.ts';
import type { Area, SealArea } from '../seal-area.ts';

/** Signing programs round their positions. No text stands this close to an area. */
const TOLERANCE = 0.5;

export function liesWithin(inner: Area, outer: Area): boolean {
  return (
    inner.page === outer.page &&
    inner.x >= outer.x - TOLERANCE &&
    inner.y >= outer.y - TOLERANCE &&
    inner.x + inner.width <= outer.x + outer.width + TOLERANCE &&
    inner.y + inner.height <= outer.y + outer.height + TOLERANCE
  );
}

/** Gives an area as a person would measure it: in millimetres, from the top left corner of its page. */
function measured({ page, x, y, width, height }: Area): Message {
  const mm = (points: number): number => Math.round((points * 25.4) / 72);
  const top = mm(PAPER.height - y - height);
  return say('signing.area', { page, left: mm(x), top, width: mm(width), height: mm(height) });
}

/** Gives null for a seal that lies wholly in one of the areas, and otherwise says where it is and where it may be. */
export function outsideAreas(seal: Area, areas: readonly SealArea[]): Message | null {
  if (areas.some((area) => liesWithin(seal, area))) return null;
  const named = (area: SealArea): Message =>
    say('signing.areaFor', {
      purpose: area.purpose === 'seal' ? say('signing.seal') : say(`pdf.head.${area.purpose}`),
      area: measured(area),
    });
  return say('signing.outsideAreas', { seal: measured(seal), areas: areas.map(named) });
}
