import { pdfPixels, pdfWords, type Pixels, type Word } from '../support/pdf.ts';

/** Positions are rounded to a tenth of a point. */
const GRAIN = 0.3;

function overlap(a: Word, b: Word): boolean {
  return a.left + GRAIN < b.right && b.left + GRAIN < a.right && a.top + GRAIN < b.bottom && b.top + GRAIN < a.bottom;
}

/** Text that lies on other text, or outside the margins. */
export async function collisions(bytes: Uint8Array): Promise<string[]> {
  return (await pdfWords(bytes)).flatMap((words, page) =>
    words.flatMap((word, index) => {
      const under = words.slice(0, index).find((other) => overlap(word, other));
      if (under) return `page ${page + 1}: "${word.text}" lies on "${under.text}"`;
      const outside = word.left < 50 || word.right > 545 || word.top < 20 || word.bottom > 812;
      return outside ? `page ${page + 1}: "${word.text}" is outside the margins` : [];
    }),
  );
}

export function colourAt({ data, width }: Pixels, x: number, y: number): number[] {
  const start = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(start, start + 3)];
}

/** Ideographs that can be copied but were not drawn, as happens when a subsetter drops glyphs. */
export async function blanks(bytes: Uint8Array, page: number): Promise<string[]> {
  const scale = 2;
  const { data, width } = await pdfPixels(bytes, page, scale);
  const inked = (left: number, right: number, { top, bottom }: Word) => {
    for (let y = Math.ceil(scale * top); y < scale * bottom; y++) {
      for (let x = Math.ceil(scale * left); x < scale * right; x++)
        if (data[4 * (y * width + x) + 1]! < 170) return true;
    }
    return false;
  };
  const words = (await pdfWords(bytes))[page - 1]!.filter(({ text }) => /^\p{Script=Han}+$/u.test(text));
  if (words.length === 0) throw new Error(`Page ${page} has no Chinese to look at`);
  return words.flatMap((word) => {
    const characters = [...word.text];
    const step = (word.right - word.left) / characters.length;
    return characters.filter((_, at) => !inked(word.left + (at + 0.2) * step, word.left + (at + 0.8) * step, word));
  });
}
