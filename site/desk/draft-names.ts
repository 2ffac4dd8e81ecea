import { TABLES, type TableName } from '../../workflows/records/tables/declarations.ts';
import { words } from '../labels/desk.ts';
import { pathTo } from '../ui/route.ts';

// The draft of a table or an outline is named by its page's address, so that the desk can lead back to it.

export function tableDraft(key: string, table: TableName): string {
  return pathTo('dossier', key, 'tables', table);
}

/** `file` is empty for an outline that has no file yet. */
export function outlineDraft(file: string): string {
  return pathTo('station', 'outlines', 'edit', file);
}

/** Gives nothing for the draft of a form, which comes back when the form is opened. */
export function titleOfDraft(name: string): string | null {
  const [mark, section, key = '', , last = ''] = name
    .split('/')
    .map((part) => (name.startsWith('#/') ? decodeURIComponent(part) : ''));
  if (mark !== '#') return null;
  if (key === 'staff' || key === 'equipment') return TABLES[key].chinese;
  return section === 'dossier'
    ? `${key.split('/').at(-1)} ${TABLES[last as TableName].chinese}`
    : `${words.outline.create} ${last}`;
}
