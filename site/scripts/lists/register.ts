import { asRegister, type PublishedRegister } from '../../../workflows/station/certificates/register.ts';
import { siteUrl } from '../dom.ts';
import { mapInSlices } from './slices.ts';

/** The file has one certificate a line, so even a province's can be parsed without holding up the page. */
async function parse(text: string): Promise<unknown> {
  const [head = '', ...lines] = text.trim().split('\n');
  if (!head.endsWith('"certificates":[') || lines.pop() !== ']}') return JSON.parse(text);
  const certificates = await mapInSlices(lines.filter(Boolean), (line): unknown => JSON.parse(line.replace(/,$/, '')));
  return { ...(JSON.parse(`${head}]}`) as object), certificates };
}

/** It may be large and the line slow, so unlike the site's small files it is given no time limit. */
export async function fetchRegister(): Promise<PublishedRegister> {
  const response = await fetch(siteUrl('register.json'), { cache: 'no-cache' });
  const register = response.ok ? asRegister(await parse(await response.text())) : null;
  if (!register) throw new Error(`No register at ${response.url}`);
  return register;
}

/** Does the work the first time that it is asked for, and again only after a failure. */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () =>
    (result ??= work().catch((error: unknown) => {
      result = undefined;
      throw error;
    }));
}
