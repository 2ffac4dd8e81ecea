import jsQR from 'jsqr';
import { getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** A run of text and its em box, in points from the page's top left corner. */
export interface Word {
  text: string;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha, row by row. */
  data: Uint8ClampedArray;
}

export async function withPdf<T>(bytes: Uint8Array, use: (pdf: PDFDocumentProxy) => Promise<T>): Promise<T> {
  // pdf.js takes the buffer away from its owner, so it is given a copy.
  const task = getDocument({ data: new Uint8Array(bytes), stopAtErrors: true, verbosity: 0 });
  try {
    return await use(await task.promise);
  } finally {
    await task.destroy();
  }
}

/** Each page's runs of text, in the order in which they are drawn. */
export function pdfWords(bytes: Uint8Array): Promise<Word[][]> {
  return withPdf(bytes, async (pdf) => {
    const pages: Word[][] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent({ disableNormalization: true });
      const runs = items.filter((item) => 'str' in item).filter(({ str }) => str.trim());
      pages.push(
        runs.map(({ str, width, height, transform: [, , , , left, up] }) => {
          const baseline = page.view[3]! - up;
          return {
            text: str,
            left,
            right: left + width,
            top: baseline - 0.88 * height,
            bottom: baseline + 0.12 * height,
          };
        }),
      );
    }
    return pages;
  });
}

/** Without white space, so that a phrase is found wherever its line happens to break. */
export function squeezed(text: string): string {
  return text.replace(/\s/g, '');
}

/** Each page's text, squeezed. */
export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  return (await pdfWords(bytes)).map((words) => squeezed(words.map(({ text }) => text).join('')));
}

/** The whole text, squeezed. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  return (await pdfPages(bytes)).join('');
}

/** Renders a page, counted from 1, at `scale` pixels to the point. */
export function pdfPixels(bytes: Uint8Array, number = 1, scale = 2): Promise<Pixels> {
  return withPdf(bytes, async (pdf) => {
    const page = await pdf.getPage(number);
    const viewport = page.getViewport({ scale });
    // pdf.js may have its own copy of @napi-rs/canvas, and another copy's canvas crashes it.
    const factory = pdf.canvasFactory as { create(width: number, height: number): { canvas: HTMLCanvasElement } };
    const { canvas } = factory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
    await page.render({ canvas, viewport }).promise;
    const { width, height } = canvas;
    return { width, height, data: canvas.getContext('2d')!.getImageData(0, 0, width, height).data };
  });
}

/** What the QR code on the first page says, as a camera would read it. */
export async function pdfQrCode(bytes: Uint8Array): Promise<string | null> {
  const { data, width, height } = await pdfPixels(bytes);
  return jsQR(data, width, height)?.data ?? null;
}
