import { workbench } from '../labels/workbench.ts';
import { Trouble } from '../ui/trouble.ts';

/** What the engineer chose. Nothing of it is read until it is needed. */
export interface Selection {
  /** It is the chosen folder's name, or else a lone file's. */
  name: string;
  /** The keys are paths inside the dossier, with `/`. */
  files: Map<string, File>;
  example?: boolean;
}

const MOST_FILES = 2_000;

export function selectionOf(found: [path: string, file: File][]): Selection {
  if (found.length > MOST_FILES) throw new Trouble(workbench.tooMany(MOST_FILES));
  const first = found[0]?.[0] ?? '';
  const folder = first.slice(0, first.indexOf('/') + 1);
  if (folder && found.every(([path]) => path.startsWith(folder))) {
    return {
      name: folder.slice(0, -1),
      files: new Map(found.map(([path, file]) => [path.slice(folder.length), file])),
    };
  }
  return { name: found.length === 1 ? first.replace(/\.\w+$/, '') : '', files: new Map(found) };
}

export function chosen(files: Iterable<File>): Selection {
  return selectionOf([...files].map((file) => [file.webkitRelativePath || file.name, file]));
}

async function collect(entry: FileSystemEntry, found: [string, File][]): Promise<void> {
  if (found.length > MOST_FILES || entry.name.startsWith('.')) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push([entry.fullPath.slice(1), file]);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return;
    for (const child of batch) await collect(child, found);
  }
}

/** Call it while the drop event is being handled: its data is gone afterwards. */
export async function dropped(transfer: DataTransfer): Promise<Selection> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.length) return chosen(transfer.files);
  const found: [string, File][] = [];
  for (const entry of entries) await collect(entry, found);
  return selectionOf(found);
}

/** Reads at most one byte past `limit`, which is enough for the engine to refuse the file. */
export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, limit + 1).arrayBuffer());
  } catch {
    throw new Trouble(workbench.unreadable(file.name));
  }
}
