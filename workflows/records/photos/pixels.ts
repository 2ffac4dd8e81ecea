/** These are decoded pixels, row by row, with a byte each for red, green, blue and opacity. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** Adds one row of the source to `sums`, narrowed to `width` pixels and laid on white paper. */
function addRow({ width: wide, data }: Pixels, y: number, share: number, sums: Float64Array, width: number): void {
  // A source pixel is `width` units wide and a new pixel is `wide` units, so every share is a whole number.
  let [room, red, green, blue, to] = [wide, 0, 0, 0, 0];
  for (let from = 4 * wide * y, end = from + 4 * wide; from < end; from += 4) {
    const opacity = data[from + 3] ?? 0;
    const paper = 255 * (255 - opacity);
    const r = (data[from] ?? 0) * opacity + paper;
    const g = (data[from + 1] ?? 0) * opacity + paper;
    const b = (data[from + 2] ?? 0) * opacity + paper;
    if (width < room) {
      red += width * r;
      green += width * g;
      blue += width * b;
      room -= width;
      continue;
    }
    sums[to] = (sums[to] ?? 0) + share * (red + room * r);
    sums[to + 1] = (sums[to + 1] ?? 0) + share * (green + room * g);
    sums[to + 2] = (sums[to + 2] ?? 0) + share * (blue + room * b);
    to += 3;
    const rest = width - room;
    red = rest * r;
    green = rest * g;
    blue = rest * b;
    room = wide - rest;
  }
}

/**
 * Shrinks a picture until its longer side is at most `side`, and makes it opaque. Each new pixel is the mean of the
 * area that it covers. The sums are whole numbers, so every platform gives the same pixels.
 */
export function scaleDown(source: Pixels, side: number): Pixels {
  const ratio = Math.min(1, side / Math.max(source.width, source.height));
  const width = Math.max(1, Math.round(ratio * source.width));
  const height = Math.max(1, Math.round(ratio * source.height));
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const sums = new Float64Array(3 * width);
  const whole = 255 * source.width * source.height;
  for (let row = 0; row < height; row++) {
    const [top, bottom] = [row * source.height, (row + 1) * source.height];
    sums.fill(0);
    for (let y = Math.floor(top / height); y * height < bottom; y++) {
      addRow(source, y, Math.min(bottom, (y + 1) * height) - Math.max(top, y * height), sums, width);
    }
    for (let x = 0; x < width; x++) {
      for (let colour = 0; colour < 3; colour++)
        data[4 * (row * width + x) + colour] = (sums[3 * x + colour] ?? 0) / whole;
    }
  }
  return { width, height, data };
}

/** Turns and mirrors a picture as an EXIF orientation, from 1 to 8, asks. */
export function turnUpright(source: Pixels, orientation: number): Pixels {
  if (orientation === 1) return source;
  const isSideways = orientation > 4;
  const [width, height] = isSideways ? [source.height, source.width] : [source.width, source.height];
  const fromRight = [2, 3, 7, 8].includes(orientation);
  const fromBottom = [3, 4, 6, 7].includes(orientation);
  const data = new Uint8ClampedArray(source.data.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const across = isSideways ? y : x;
      const down = isSideways ? x : y;
      const column = fromRight ? source.width - 1 - across : across;
      const row = fromBottom ? source.height - 1 - down : down;
      for (let part = 0; part < 4; part++) data[to++] = source.data[4 * (row * source.width + column) + part] ?? 0;
    }
  }
  return { width, height, data };
}
