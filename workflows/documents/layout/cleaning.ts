const NEEDS_CLEANING = /[\p{Cc}\p{Zl}\p{Zp}\p{DI}]|[^\P{Zs} \u3000]/u;

/** Says whether `paragraphs` would change the text. */
export function needsCleaning(text: string): boolean {
  return NEEDS_CLEANING.test(text);
}

/** Line ends become one kind, odd spaces plain ones, and characters with no shape are dropped. */
export function paragraphs(text: string): string[] {
  return text
    .split(/\r\n|[\n\r\p{Zl}\p{Zp}]/u)
    .map((part) => part.replace(/\t|[^\P{Zs}\u3000]/gu, ' ').replace(/[\p{Cc}\p{DI}]/gu, ''));
}
