import { say } from '../../base/messages/index.ts';
import type { Context } from './context.ts';
import type { Material } from './dossier.ts';
import type { RowReader } from './row.ts';

/** Gives a relative path with `/` that stays inside the dossier. Links are checked where the file is opened. */
function readPath(row: RowReader): string | null {
  if (row.blank('文件')) return null;
  const text = row.text('文件');
  const parts = text.split(/[\\/]/);
  if (parts[0] === '' || text.includes(':') || parts.some((part) => /^\.[. ]+$/.test(part))) {
    return row.error('文件', say('dossier.pathOutside', { path: text }));
  }
  return parts.filter((part) => part && part !== '.').join('/');
}

export function readMaterials(context: Context): Material[] {
  const names = context.names.materials;
  const rows = context.rows('materials');
  const listed = new Set(rows.map((row) => names.find(row.raw('材料'))));
  return rows.flatMap((row) => {
    const typed = row.needed('材料', row.raw('材料'));
    const stamp = row.yesNo('盖章', ['是', '否']);
    const [model, received, path] = [context.model(row), row.day('收到日期'), readPath(row)];
    const name = typed && names.find(typed);
    if (typed && !name) {
      // An applicant may hand in more than is asked for, so only a slip for something missing is an error.
      const suggestion = names.slipFor(typed);
      if (suggestion && !listed.has(suggestion))
        row.error('材料', say('dossier.misspelt', { name: typed, suggestion }));
      else row.warn('材料', say('dossier.extraMaterial', { name: typed }));
    }
    if (!name || model === null) return [];
    const stamped = stamp === null ? null : stamp === '是';
    return [{ name, model, stamped, received, file: { value: path, cell: row.cell('文件') }, cell: row.cell('材料') }];
  });
}
