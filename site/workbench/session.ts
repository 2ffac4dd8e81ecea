import { isDay } from '../../workflows/base/calendar/day.ts';
import { hasErrors } from '../../workflows/base/messages/index.ts';
import type { Label } from '../labels/label.ts';
import { workbench } from '../labels/workbench.ts';
import { byId, fill } from '../scripts/dom.ts';
import { readersDay } from '../scripts/today.ts';
import { downloadDraft, downloadTables } from './downloads.ts';
import { judge, open, type Judged, type Opened } from './engine.ts';
import { problemList } from './problems-view.ts';
import { resultView } from './result-view.ts';
import type { Selection } from './selection.ts';

const element = (id: string): HTMLElement => byId(id, HTMLElement);
const idField = byId('dossier-id', HTMLInputElement);
const dayField = byId('as-of', HTMLInputElement);
const UNNAMED = 'dossier';

/** The dossier that the workbench has open. */
export class Session {
  private readonly opened: Opened;

  private constructor(opened: Opened) {
    this.opened = opened;
  }

  static async open(selection: Selection): Promise<Session> {
    return new Session(await open(selection));
  }

  private judged(): Judged {
    if (!isDay(dayField.value)) dayField.value = readersDay();
    return judge(this.opened, idField.value.trim() || UNNAMED, dayField.value);
  }

  show(): void {
    const judged = this.judged();
    const { summary, details } = resultView(judged);
    fill(element('summary'), summary);
    fill(element('details'), details);
    fill(element('print-problems'));
    // A table that could not be read would be missing from the zip, unseen.
    element('downloads').hidden = hasErrors(judged.appraisal.problems);
  }

  async saveDraft(): Promise<Label | null> {
    const problems = await downloadDraft(this.judged());
    fill(element('print-problems'), problemList(workbench.errors, problems));
    return problems.length ? null : workbench.printed;
  }

  saveTables(): Promise<void> {
    return downloadTables(this.judged());
  }
}
