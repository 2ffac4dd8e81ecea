import type { Day } from '../../../workflows/base/calendar/day.ts';
import type { Notebook } from '../../../workflows/entry/field/notebook.ts';
import { progressOf, type Progress } from '../../../workflows/entry/field/progress.ts';
import type { Library } from '../../../workflows/records/outline/library.ts';
import { field } from '../../labels/field.ts';
import { readersDay } from '../../scripts/today.ts';
import { alarm } from './parts.ts';
import { changeStored, readStored, type Stored } from './store.ts';

let writing: Promise<unknown> = Promise.resolve();

/** Settles when every edit so far has been written, or has failed. */
export function settled(): Promise<unknown> {
  return writing;
}

/** The test that is on the screen: what is stored of it, and what the library says of that. */
export class OpenTest {
  stored: Stored;
  progress: Progress;
  /** A day other than today lasts only while the test is open, so that it cannot slip into tomorrow's entries. */
  chosenDay: Day | null = null;
  onChange = (): void => {};
  private readonly library: Library;

  private constructor(stored: Stored, progress: Progress, library: Library) {
    this.stored = stored;
    this.progress = progress;
    this.library = library;
  }

  static async open(id: number, library: Library): Promise<OpenTest | null> {
    const stored = await readStored(id);
    return stored ? new OpenTest(stored, await progressOf(stored.notebook, library, readersDay(null)), library) : null;
  }

  get notebook(): Notebook {
    return this.stored.notebook;
  }

  get day(): Day {
    return this.chosenDay ?? readersDay(null);
  }

  /** Says whether the edit was saved. Edits are made in the order in which they are asked for. */
  save(edit: (notebook: Notebook) => void): Promise<boolean> {
    return this.write((stored) => {
      edit(stored.notebook);
      stored.edits += 1;
    });
  }

  async edit(edit: (notebook: Notebook) => void): Promise<boolean> {
    const saved = await this.save(edit);
    await this.refresh();
    return saved;
  }

  async markExported(edits: number): Promise<void> {
    await this.write((stored) => (stored.exportedAt = edits));
    this.onChange();
  }

  /** Reads the test again, with what other tabs have added, and judges it. */
  refresh(): Promise<unknown> {
    return (writing = writing
      .then(async () => {
        this.stored = (await readStored(this.stored.id)) ?? this.stored;
        this.progress = await progressOf(this.notebook, this.library, this.day);
        this.onChange();
      })
      .catch(alarm));
  }

  private write(change: (stored: Stored) => void): Promise<boolean> {
    const attempt = async (): Promise<boolean> => {
      try {
        this.stored = await changeStored(this.stored.id, change);
        return true;
      } catch {
        alarm(field.notSaved);
        return false;
      }
    };
    const saved = writing.then(attempt);
    writing = saved;
    return saved;
  }
}
