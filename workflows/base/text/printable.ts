/** A cell's control characters must not drive the terminal. One for one, so that offsets hold. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}
