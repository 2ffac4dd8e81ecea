import { LIMITS } from '../limits.ts';
import { partName, unpack, unpackXml } from './unpack.ts';
import { walk } from './xml.ts';

const fileName = (path: string): string => partName(path).replace(/^.*\//, '');
const isList = (path: string): boolean => /(?:^|\/)cellimages\.xml(?:\.rels)?$/.test(path);
const isMedia = (path: string): boolean => /(?:^|\/)media\/[^/]+$/.test(path);

/** Reads the pictures that WPS keeps for `DISPIMG` cells: in an .xlsx itself, and in a zip inside an .xls or .et. */
export function cellPictures(zip: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, string>();
  unpackXml(zip, isList).forEach((xml, path) => parts.set(fileName(path), xml));
  const files = new Map<string, Uint8Array>();
  unpack(zip, isMedia, LIMITS.workbookBytes).forEach((file, path) => files.set(fileName(path), file));

  const linked = new Map<string | undefined, Uint8Array | undefined>();
  walk(parts.get('cellimages.xml.rels') ?? '<none/>', (_, { Id, Target = '', TargetMode }) => {
    if (Id && TargetMode !== 'External') linked.set(Id, files.get(fileName(Target)));
  });
  const pictures = new Map<string, Uint8Array>();
  let id = '';
  walk(parts.get('cellimages.xml') ?? '<none/>', (element, { name = '', embed }) => {
    if (element === 'cNvPr') id = name;
    const file = element === 'blip' && linked.get(embed);
    if (file && id) pictures.set(id, file);
  });
  return pictures;
}
