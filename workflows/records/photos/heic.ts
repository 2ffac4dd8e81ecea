import { BROKEN, type Decoded, tooManyPixels, UNKNOWN_FORMAT } from './picture.ts';

interface Failure {
  code: unknown;
}

/** This is the part of libheif's interface that is used here. Its `HeifDecoder` would print errors to the console. */
interface Libheif {
  heif_context_alloc(): object;
  heif_context_read_from_memory(context: object, file: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: object): Partial<Failure>;
  heif_image_handle_get_width(handle: object): number;
  heif_image_handle_get_height(handle: object): number;
  heif_js_decode_image2(handle: object, colours: unknown, layout: unknown): Promise<Failure | Image>;
  heif_error_Ok: unknown;
  heif_error_Unsupported_feature: unknown;
  heif_error_Plugin_loading_error: unknown;
  heif_colorspace_RGB: unknown;
  heif_chroma_interleaved_RGBA: unknown;
}

interface Image {
  channels: { width: number; height: number; stride: number; data: Uint8Array }[];
}

async function decode(heif: Libheif, file: Uint8Array): Promise<Decoded> {
  const context = heif.heif_context_alloc();
  if (heif.heif_context_read_from_memory(context, file).code !== heif.heif_error_Ok) return BROKEN;
  const handle = heif.heif_js_context_get_primary_image_handle(context);
  if (handle.code) return BROKEN;
  const huge = tooManyPixels(heif.heif_image_handle_get_width(handle), heif.heif_image_handle_get_height(handle));
  if (huge) return huge;
  const image = await heif.heif_js_decode_image2(handle, heif.heif_colorspace_RGB, heif.heif_chroma_interleaved_RGBA);
  if ('code' in image) {
    const unsupported = [heif.heif_error_Unsupported_feature, heif.heif_error_Plugin_loading_error];
    return unsupported.includes(image.code) ? UNKNOWN_FORMAT : BROKEN;
  }
  const [channel] = image.channels;
  if (!channel) return BROKEN;
  const { width, height, stride, data: rows } = channel;
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) data.set(rows.subarray(y * stride, y * stride + 4 * width), 4 * width * y);
  // The file's own rotation has been applied. Its EXIF orientation repeats that, and is to be ignored.
  return { pixels: { width, height, data }, orientation: 1 };
}

/** Each picture gets a decoder of its own, whose memory is given back with it. */
export async function readHeic(file: Uint8Array): Promise<Decoded> {
  // @ts-expect-error The package has no types for this entry.
  const { default: start } = await import('libheif-js/libheif-wasm/libheif-bundle.mjs');
  const heif: Libheif = await start({ print: () => {}, printErr: () => {} });
  return decode(heif, file).catch(() => BROKEN);
}
