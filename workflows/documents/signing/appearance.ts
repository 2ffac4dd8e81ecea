// A viewer scales a widget's appearance to the widget's rectangle, and clips it there. These checks refuse what would
// let some viewer draw it elsewhere, so that the rectangle alone says where a seal is.
import { AnnotationFlags, decodePDFRawStream, PDFArray, PDFDict, PDFName, PDFNumber, PDFRawStream } from 'pdf-lib';
import type { PDFObject } from 'pdf-lib';
import type { Box } from '../layout/page.ts';
import { keepsItsClip, operatorsOf } from './drawing.ts';
import { entry } from './fields.ts';

/** With these flags a widget keeps its size or its direction while the page is zoomed or turned under it. */
const UNSTEADY = AnnotationFlags.NoZoom | AnnotationFlags.NoRotate;
/** Viewers differ in how they scale an appearance whose sides are shorter or longer than this. */
const [SHORTEST, LONGEST] = [0.01, 1e5];
const IDENTITY = [1, 0, 0, 1, 0, 0];

/** Gives null unless the object is an array of just so many numbers, all of an ordinary size. */
function numbersOf(array: PDFObject | undefined, count: number): number[] | null {
  if (!(array instanceof PDFArray) || array.size() !== count) return null;
  const numbers = array.asArray().map((_, index) => array.lookup(index, PDFNumber).asNumber());
  return numbers.every((number) => Math.abs(number) <= LONGEST) ? numbers : null;
}

/** A rectangle may be given by either pair of opposite corners. */
function boxOf(array: PDFObject | undefined): Box | null {
  const corners = numbersOf(array, 4);
  if (!corners) return null;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = corners;
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

/** Gives null for a stream that cannot be followed. pdf-lib ignores the entries named here, which a viewer obeys. */
function operatorsIn(stream: PDFRawStream): string[] | null {
  if (['DecodeParms', 'DP', 'F'].some((key) => entry(stream.dict, key))) return null;
  return operatorsOf(Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1'));
}

/** A form can be scaled to a rectangle when it has a box, and its matrix leaves that box some width and height. */
function canBeScaled({ dict }: PDFRawStream): boolean {
  const box = boxOf(entry(dict, 'BBox'));
  const matrix = entry(dict, 'Matrix') ? numbersOf(entry(dict, 'Matrix'), 6) : IDENTITY;
  if (!box || !matrix) return false;
  const [a = 0, b = 0, c = 0, d = 0] = matrix.map(Math.abs);
  const { width, height } = box;
  return [width, height, a * width + c * height, b * width + d * height].every((side) => side >= SHORTEST);
}

/** Gives the streams that are `object`, or are in it. An appearance may have one for each of a widget's states. */
function streamsIn(object: PDFObject | undefined, depth: number): PDFRawStream[] {
  if (object instanceof PDFRawStream) return [object];
  if (!(object instanceof PDFDict) || depth === 0) return [];
  return object.keys().flatMap((key) => streamsIn(object.lookup(key), depth - 1));
}

/** Gives every stream of drawing operators that these objects lead to: forms, patterns, masks and drawn glyphs. */
function drawingsUnder(roots: (PDFObject | undefined)[]): PDFRawStream[] {
  const drawings: PDFRawStream[] = [];
  const met = new Set(roots);
  for (const object of met) {
    if (object instanceof PDFArray) object.asArray().forEach((_, index) => met.add(object.lookup(index)));
    const dict = object instanceof PDFRawStream ? object.dict : object;
    if (!(dict instanceof PDFDict)) continue;
    const isDrawing = entry(dict, 'Subtype') === PDFName.of('Form') || entry(dict, 'PatternType') !== undefined;
    if (object instanceof PDFRawStream && isDrawing) drawings.push(object);
    drawings.push(...streamsIn(entry(dict, 'CharProcs'), 1), ...streamsIn(entry(dict, 'G'), 0));
    for (const key of dict.keys()) met.add(dict.lookup(key));
  }
  return drawings;
}

/**
 * Gives the rectangle that a widget draws in, `nothing` for an invisible signature, or `anywhere` when a viewer might
 * let it draw outside its rectangle. `form` is the document's form, whose resources an appearance may use.
 */
export function reachOf(widget: PDFDict, form: PDFDict | undefined): Box | 'nothing' | 'anywhere' {
  const rectangle = boxOf(entry(widget, 'Rect'));
  const appearances = streamsIn(entry(widget, 'AP'), 2).filter((each) => operatorsIn(each)?.length !== 0);
  if (!rectangle || !appearances.every(canBeScaled)) return 'anywhere';
  const drawings = new Set([...appearances, ...drawingsUnder([...appearances, form && entry(form, 'DR')])]);
  if (![...drawings].every((drawing) => keepsItsClip(operatorsIn(drawing)))) return 'anywhere';
  if (rectangle.width === 0 || rectangle.height === 0) return 'nothing';
  const flags = entry(widget, 'F');
  return flags instanceof PDFNumber && flags.asNumber() & UNSTEADY ? 'anywhere' : rectangle;
}
