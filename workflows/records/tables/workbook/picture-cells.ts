import { asWarning, type Problem, say } from '../../../base/messages/index.ts';
import { errorInCell } from '../grid.ts';
import { isRead } from '../layout/columns.ts';
import { rowAt } from '../place.ts';
import type { Table } from '../table.ts';
import type { Book } from './book.ts';
import type { Sheet } from './sheet.ts';

/** These columns hold a person's remarks, on which no verdict rests. */
const REMARKS = ['说明', '描述'];

/**
 * A picture under a material's 文件 is taken as that file, and the cell is given its path. Any other is named: as an
 * error where a value belongs, and elsewhere as a warning.
 */
export function takePictures(table: Table, sheet: Sheet, pictures: Book['pictures']): Problem[] {
  return sheet.marks.flatMap(({ line, index, picture }) => {
    const row = sheet.rows[line - 1];
    if (picture === undefined || !row || line <= table.headerLine) return [];
    const found = rowAt(table, { line, column: index + 1 });
    const key = (found && table.columns[found.position]?.key) ?? '';
    const isFile = table.name === 'materials' && key === '文件';
    const file = isFile ? pictures.get(picture) : undefined;
    if (found && file) {
      const path = `photos/${picture}.jpg`;
      found.row.cells[found.position] = path;
      (table.pictures ??= new Map()).set(path, file);
      return [];
    }
    const message = say(isFile ? 'tables.lostPicture' : 'tables.cellPicture');
    const problem = errorInCell(table, row, index, message);
    if (!found || !isRead(table.name, key) || REMARKS.includes(key)) return asWarning(problem);
    found.row.cells[found.position] = '';
    return problem;
  });
}
