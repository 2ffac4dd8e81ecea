export type Point = [x: number, y: number];

export interface Box {
  state: string;
  /** `x` and `y` give the centre. The main line of states runs down x = 0. */
  x: number;
  y: number;
}

export const BOX = { width: 112, height: 32 };

const LANE = BOX.width / 2 + 16;
/** Lines that leave for a side column start below a box's middle, and those of the inner lanes above it. */
const PORT = 6;

/**
 * Routes an arrow between two boxes, in right angles. Almost every state can end in the same few ways, so the arrows
 * into one box share one line. Drawn apart, they could not be followed on a phone.
 */
export function route(from: Box, to: Box, isNext: boolean): Point[] {
  const [halfWidth, halfHeight] = [BOX.width / 2, BOX.height / 2];
  if (to.x !== from.x) {
    const y = from.y + PORT;
    return [
      [from.x + Math.sign(to.x - from.x) * halfWidth, y],
      [to.x, y],
      [to.x, to.y - halfHeight],
    ];
  }
  if (isNext) {
    return [
      [from.x, from.y + halfHeight],
      [to.x, to.y - halfHeight],
    ];
  }
  const side = Math.sign(to.y - from.y);
  return [
    [side * halfWidth, from.y - PORT],
    [side * LANE, from.y - PORT],
    [side * LANE, to.y - PORT],
    [side * halfWidth, to.y - PORT],
  ];
}
