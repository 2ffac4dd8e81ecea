import type { PDFArray, PDFContext, PDFDocument, PDFRef } from 'pdf-lib';
import type { Picture } from '../../records/photos/picture.ts';

/** This PostScript function takes c, m, y and k, and gives (1 − c)(1 − k), (1 − m)(1 − k) and (1 − y)(1 − k). */
const CMYK_TO_RGB = `{ 1 exch sub ${'4 -1 roll 1 exch sub 1 index mul exch '.repeat(3)}pop }`;
const PNG_PREDICTORS = 15;

/** PDF/A allows DeviceCMYK only with a printing press's profile, so the four inks are defined in terms of RGB. */
function cmykSpace(context: PDFContext): PDFArray {
  const conversion = { FunctionType: 4, Domain: [0, 1, 0, 1, 0, 1, 0, 1], Range: [0, 1, 0, 1, 0, 1] };
  const inks = ['Cyan', 'Magenta', 'Yellow', 'Black'];
  return context.obj(['DeviceN', inks, 'DeviceRGB', context.register(context.stream(CMYK_TO_RGB, conversion))]);
}

export async function embedPicture(pdf: PDFDocument, { width, height, data }: Picture): Promise<PDFRef> {
  if ('png' in data) return (await pdf.embedPng(data.png)).ref;
  const { format, stream, channels, bitsPerChannel, inverted } = data;
  const rows = { Predictor: PNG_PREDICTORS, Colors: channels, BitsPerComponent: bitsPerChannel, Columns: width };
  const image = pdf.context.stream(stream, {
    Type: 'XObject',
    Subtype: 'Image',
    Width: width,
    Height: height,
    ColorSpace: channels === 4 ? cmykSpace(pdf.context) : channels === 3 ? 'DeviceRGB' : 'DeviceGray',
    BitsPerComponent: bitsPerChannel,
    Decode: inverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
    ...(format === 'jpeg' ? { Filter: 'DCTDecode' } : { Filter: 'FlateDecode', DecodeParms: rows }),
  });
  return pdf.context.register(image);
}
