import stringWidth from 'string-width';

/** Writes a Markdown table with its columns lined up. Each cell is already Markdown. */
export function markdownTable(headers: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const WIDEST_PADDED = 40;
  const widths = headers.map((header, index) =>
    Math.max(
      3,
      ...[header, ...rows.map((row) => row[index] ?? '')].map((cell) => Math.min(WIDEST_PADDED, stringWidth(cell))),
    ),
  );
  const line = (cells: readonly string[]): string => {
    const padded = widths.map((width, index) => {
      const cell = cells[index] ?? '';
      return cell + ' '.repeat(Math.max(0, width - stringWidth(cell)));
    });
    return `| ${padded.join(' | ')} |`;
  };
  return [line(headers), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)];
}
