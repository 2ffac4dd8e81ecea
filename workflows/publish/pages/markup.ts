const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML forbids even as an entity. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Nearly all text has none of either, nor any character of two code units. */
const UNUSUAL = /[^\t\n\r !#-%'-;=?-\ud7ff\ue000-\ufffd]/;

/** Text for an element or a quoted attribute, in HTML or XML. */
export function escapeMarkup(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(FORBIDDEN, ' ');
}
