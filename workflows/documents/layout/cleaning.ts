import { pointAt } from '../characters.ts';

const NEEDS_CLEANING = /[\p{Cc}\p{Zl}\p{Zp}\p{DI}]|[^\P{Zs} \u3000]/u;
/** 1 for each character that has been seen not to, since asking is slow. */
const clean = new Uint8Array(0x110000);

/** Whether `paragraphs` would change the text. */
export function needsCleaning(text: string): boolean {
  for (let index = 0, { length } = text; index < length; index++) {
    const codePoint = pointAt(text, index);
    if (codePoint > 0xffff) index++;
    if (clean[codePoint]) continue;
    if (NEEDS_CLEANING.test(String.fromCodePoint(codePoint))) return true;
    clean[codePoint] = 1;
  }
  return false;
}

/** Line ends become one kind, odd spaces plain ones, and characters with no shape are dropped. */
export function paragraphs(text: string): string[] {
  return text
    .split(/\r\n|[\n\r\p{Zl}\p{Zp}]/u)
    .map((part) => part.replace(/\t|[^\P{Zs}\u3000]/gu, ' ').replace(/[\p{Cc}\p{DI}]/gu, ''));
}
