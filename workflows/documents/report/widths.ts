/** Estimates the width of a text's longest line, in ems. Choosing columns needs no more than that. */
export function emsOf(text: string): number {
  let widest = 0;
  let line = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    line = unit === 0x0a ? 0 : line + (unit > 0x7e ? 1 : unit < 0x30 && unit !== 0x25 ? 0.32 : 0.6);
    widest = Math.max(widest, line);
  }
  return widest;
}

/**
 * Shares `room` among columns that want so much. What is left over is shared evenly. When there is too little, the
 * narrow columns get what they want, and the wide ones wrap in equal widths.
 */
export function shareOut(wants: number[], room: number): number[] {
  const spare = room - wants.reduce((sum, want) => sum + want, 0);
  if (spare >= 0) return wants.map((want) => want + spare / wants.length);
  let [left, most] = [room, 0];
  for (const [index, want] of wants.toSorted((a, b) => a - b).entries()) {
    most = left / (wants.length - index);
    if (want > most) break;
    left -= want;
  }
  return wants.map((want) => Math.min(want, most));
}
