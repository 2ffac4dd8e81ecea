/** Names a cell by its row's key and its column. */
export interface Place {
  row: string;
  column: string;
}

export type CellInput = HTMLInputElement | HTMLTextAreaElement;

export function placeOf(target: EventTarget | null): Place | null {
  const cell = target instanceof HTMLElement ? target : null;
  const [row, column] = [cell?.closest('tr')?.dataset.row, cell?.dataset.column];
  return row && column ? { row, column } : null;
}

export function focusCell(grid: HTMLElement | null, { row, column }: Place): void {
  const inRow = `tr[data-row="${CSS.escape(row)}"]`;
  const cell =
    grid?.querySelector<CellInput>(`${inRow} [data-column="${CSS.escape(column)}"]`) ??
    grid?.querySelector<CellInput>(`${inRow} input`);
  cell?.focus();
  cell?.select();
}

/** Gives how many rows and columns a key moves the cursor, or null when the key is the cell's own. */
export function stepFor(event: KeyboardEvent): [down: number, across: number] | null {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  const cell = event.target as CellInput;
  if (altKey || ctrlKey || metaKey) return null;
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return null;
  // Up and down belong to a list of choices, and to a cell of several lines.
  const isPlain = cell instanceof HTMLInputElement && !cell.list;
  if (isPlain && (key === 'ArrowDown' || key === 'ArrowUp')) return [key === 'ArrowDown' ? 1 : -1, 0];
  if (key === 'ArrowLeft' && cell.selectionStart === 0) return [0, -1];
  return key === 'ArrowRight' && cell.selectionEnd === cell.value.length ? [0, 1] : null;
}
