import { type Listing, barOf, type Part } from './listing.ts';

const STYLE = `body{max-width:56rem;margin:2rem auto;padding:0 1rem;font:1rem/1.6 system-ui,sans-serif;color:#14191e}
table{width:100%;border-collapse:collapse}th,td{padding:.3rem .5rem;border-bottom:1px solid #b8c0c7;text-align:left}
svg{width:70%;height:.9rem;margin-left:.5rem;vertical-align:middle;fill:#14344f}b{display:inline-block;min-width:2.2em}`;

const escaped = (text: string | number): string =>
  String(text).replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function partHtml(part: Part<string>): string {
  const cell = (value: string | number, row: number, column: number): string => {
    const bar = barOf(part, row, column);
    return bar === null
      ? `<td>${escaped(value)}</td>`
      : `<td width="40%"><b>${value}</b><svg aria-hidden="true"><rect width="${Math.round(100 * bar)}%" height="100%"/></svg></td>`;
  };
  const rows = part.rows.map(
    (cells, row) => `<tr>${cells.map((value, column) => cell(value, row, column)).join('')}</tr>`,
  );
  const head = part.columns.map((name) => `<th scope="col">${escaped(name)}</th>`).join('');
  return `<h2>${escaped(part.title)}</h2>${rows.length > 0 ? `<table><tr>${head}</tr>${rows.join('')}</table>` : '<p>—</p>'}`;
}

/** Gives one file that opens in any browser, and loads nothing. */
export function listingPage({ title, notes, parts }: Listing<string>, lang: string): Uint8Array {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escaped(title)}</title><style>${STYLE}</style>`;
  const body = `<h1>${escaped(title)}</h1>${notes.map((note) => `<p>${escaped(note)}</p>`).join('')}${parts.map(partHtml).join('')}`;
  return new TextEncoder().encode(
    `<!doctype html><html lang="${lang}"><head>${head}</head><body><main>${body}</main></body></html>`,
  );
}

export async function listingWorkbook({ title, notes, parts }: Listing<string>): Promise<Uint8Array> {
  const { textWorkbook } = await import('../lists/files.ts');
  // A sheet's name has at most 31 characters, and none of a path's marks.
  const nameOf = (text: string, at: number): string => `${at + 1} ${text.replace(/[\\/?*[\]:']/g, ' ')}`.slice(0, 31);
  return textWorkbook(
    parts.map((part, at) => ({
      name: nameOf(part.title, at),
      titles: [title, ...notes],
      rows: [part.columns, ...part.rows],
    })),
  );
}
