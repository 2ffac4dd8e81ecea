import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { isDay } from '../../workflows/base/calendar/day.ts';
import { hasErrors, type Problem } from '../../workflows/base/messages/index.ts';
import { workbench } from '../labels/workbench.ts';
import { byId } from '../scripts/dom.ts';
import { readersDay } from '../scripts/today.ts';
import { Button } from '../ui/parts.tsx';
import { t } from '../ui/words.ts';
import { downloadDraft, downloadTables } from './downloads.ts';
import { judge, type Judged, open, type Opened } from './engine.ts';
import { ProblemList } from './problems.tsx';
import { Result } from './result.tsx';
import type { Selection } from './selection.ts';

const UNNAMED = 'dossier';

function Downloads({ judged }: { judged: Judged }): VNode {
  const [printed, setPrinted] = useState<'printing' | Problem[] | null>(null);
  const print = async (): Promise<void> => {
    setPrinted('printing');
    setPrinted(await downloadDraft(judged).catch((error: unknown) => (setPrinted(null), Promise.reject(error))));
  };
  return (
    <div id="downloads" class="no-print">
      <div class="actions">
        <Button kind="primary" disabled={printed === 'printing'} act={print}>
          {t(workbench.report)}
        </Button>
        <Button act={() => downloadTables(judged)}>{t(workbench.csv)}</Button>
      </div>
      <p id="download-status" role="status">
        {printed === 'printing' ? t(workbench.printing) : printed?.length === 0 && t(workbench.printed)}
      </p>
      <p>
        <small>{t(workbench.downloadsNote)}</small>
      </p>
      {Array.isArray(printed) && <ProblemList title={workbench.errors} problems={printed} />}
    </div>
  );
}

function Session({ opened }: { opened: Opened }): VNode {
  const [[id, setId], [day, setDay]] = [useState(opened.dossier.id), useState(readersDay())];
  const asOf = isDay(day) ? day : readersDay();
  const judged = useMemo(() => judge(opened, id.trim() || UNNAMED, asOf), [opened, id, asOf]);
  useEffect(() => {
    byId('summary', HTMLElement).focus();
    byId('result', HTMLElement).scrollIntoView();
  }, [opened]);
  return (
    <Result judged={judged}>
      <div class="actions fields no-print">
        <label>
          {t(workbench.id)}
          <input
            type="text"
            maxLength={60}
            autocomplete="off"
            value={id}
            onInput={({ currentTarget }) => setId(currentTarget.value)}
          />
        </label>
        <label>
          {t(workbench.asOf)}
          <input
            type="date"
            max="9999-12-31"
            value={day}
            onInput={({ currentTarget }) => setDay(currentTarget.value)}
            onBlur={() => setDay(asOf)}
          />
        </label>
      </div>
      {/* A table that could not be read would be missing from the zip, unseen. */}
      {!hasErrors(judged.appraisal.problems) && <Downloads key={asOf} judged={judged} />}
    </Result>
  );
}

/** Reads a dossier, and gives what draws it. */
export async function sessionOf(selection: Selection): Promise<() => VNode> {
  const opened = await open(selection);
  return () => <Session opened={opened} />;
}
