const MEGABYTE = 1024 * 1024;

/** Well above real use: a dossier's largest table is a few kilobytes. Past them, input is refused at once. */
export const LIMITS = {
  /** One CSV file, or one workbook without the pictures in its cells. */
  fileBytes: 5 * MEGABYTE,
  /** A workbook with the pictures in its cells, which may be a phone's photographs. */
  workbookBytes: 60 * MEGABYTE,
  /** A workbook's sheets and strings, once unpacked. */
  unpackedBytes: 30 * MEGABYTE,
  /** Lines of a CSV file. */
  rows: 20_000,
  /** Lines of the measurements, which may hold a logger's 100,000 readings; the last filled row of any sheet. */
  loggerRows: 120_000,
  columns: 500,
  /** Rows times columns, in one table. */
  cells: 1_000_000,
  cellCharacters: 2_000,
  /** A list may be the whole register of a province. */
  listBytes: 200 * MEGABYTE,
  listRows: 200_000,
  /** Rows above the header. */
  titleRows: 30,
  digits: 30,
  /** Twelve million pixels saved as a PNG come near this. */
  photographBytes: 50 * MEGABYTE,
  /** One of a station's own fonts. */
  fontBytes: 64 * MEGABYTE,
  /** Some ten times the longest built-in outline. */
  outlineCharacters: 200_000,
  formulaDepth: 40,
} as const;

export function megabytes(bytes: number): number {
  return bytes / MEGABYTE;
}
