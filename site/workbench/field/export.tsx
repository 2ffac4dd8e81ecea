import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { zip } from '../../../workflows/base/zip.ts';
import { exportOf, nameCopy } from '../../../workflows/entry/field/travel.ts';
import { csvFile } from '../../../workflows/entry/forms/csv.ts';
import { workbookOf } from '../../../workflows/entry/forms/workbook.ts';
import { originFile } from '../../../workflows/entry/merge/origin.ts';
import { pathSegment } from '../../../workflows/judge/results/index.ts';
import type { Outline } from '../../../workflows/records/outline/outline.ts';
import { field } from '../../labels/field.ts';
import { choose, tell } from '../../ui/dialog.tsx';
import { draftNames } from '../../ui/drafts.ts';
import { download } from '../../ui/files.ts';
import { ask } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, Notice } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { t } from '../../ui/words.ts';
import { loadSetup } from '../engine.ts';
import { padDraft } from './entry.ts';
import { ExportTag, titleOf } from './home.tsx';
import { type OpenTest, settled } from './open-test.ts';
import { deleteStored, readStored, type Stored } from './store.ts';
import { sendToDesk } from './to-desk.tsx';

const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

async function fileOf({ notebook, edits }: Stored, test: OpenTest, asWorkbook: Outline | null): Promise<File> {
  const { forms, origin } = await exportOf(notebook, edits, test.library);
  const name = field.fileName(pathSegment(notebook.name || titleOf(notebook)), test.day);
  const bytes = asWorkbook
    ? await workbookOf(forms, asWorkbook, (await loadSetup()).setup.station.sample, origin)
    : zip([...forms.map((form) => csvFile(form, 'english')), originFile(origin)]);
  return new File([new Uint8Array(bytes)], `${name}.${asWorkbook ? 'xlsx' : 'zip'}`, {
    type: asWorkbook ? WORKBOOK : 'application/zip',
  });
}

/** Says whether the file was handed to the phone. The share sheet opens only straight after a tap, so it is asked for now. */
async function handOver(file: File): Promise<boolean> {
  const way = navigator.canShare?.({ files: [file] })
    ? await choose(file.name, { share: field.share, download: field.download })
    : 'download';
  if (way === 'download') download(file.name, file.type, file);
  if (way !== 'share') return way === 'download';
  return navigator.share({ files: [file] }).then(
    () => true,
    ({ name }: Error) => name !== 'AbortError' && tell(field.notShared).then(() => false),
  );
}

/** A test with errors may leave too: they can be mended at the desk. So may one on a phone that can store no more. */
async function exportTest(test: OpenTest, asWorkbook: Outline | null, deliver = handOver): Promise<void> {
  await settled();
  let stored = (await readStored(test.stored.id)) ?? test.stored;
  if (!stored.notebook.origin) stored = (await test.write(({ notebook }) => nameCopy(notebook))) ?? stored;
  nameCopy(stored.notebook);
  const { edits } = stored;
  if (await deliver(await fileOf(stored, test, asWorkbook))) await test.write((now) => (now.exportedAt = edits));
}

async function discard({ stored }: OpenTest, isOnPad: boolean): Promise<void> {
  await settled();
  const { edits, confirmedAt = 0 } = (await readStored(stored.id)) ?? stored;
  if (
    !(await ask({
      title: edits > confirmedAt || isOnPad ? field.confirmUnexported : field.confirmDiscard,
      yes: field.discard,
      grave: true,
    }))
  )
    return;
  await deleteStored(stored.id);
  location.hash = '';
}

export function Export({ test }: { test: OpenTest }): VNode {
  const [{ outline }, { id, edits, exportedAt, confirmedAt }] = [test.progress, test.stored];
  const [name, setName] = useState(test.notebook.name);
  const { value: drafts = [] } = useLoaded(draftNames, []);
  const unrecorded = drafts.flatMap((each) => (each.startsWith(padDraft(id)) ? each.slice(padDraft(id).length) : []));
  const rename = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void => {
    setName(value);
    void test.save((notebook) => (notebook.name = value.trim()));
  };
  return (
    <>
      {!outline && <Notice tone="warn">{t(field.noOutline)}</Notice>}
      {unrecorded.map((reading) => (
        <Notice tone="warn">
          <a href={pathTo(id, 'readings', reading)}>{t(field.stillOnPad(reading))}</a>
        </Notice>
      ))}
      <p>{t(field.exportNote)}</p>
      <label class="field">
        <span>{t(field.dossierId)}</span>
        <input type="text" maxLength={60} autocomplete="off" value={name} onInput={rename} />
      </label>
      <p role="status">{unrecorded.length === 0 && <ExportTag {...test.stored} />}</p>
      <div class="actions">
        {outline && (
          <Button kind="primary" act={() => exportTest(test, outline)}>
            {t(field.workbook)}
          </Button>
        )}
        <Button act={() => exportTest(test, null)}>{t(field.csv)}</Button>
        <Button act={() => exportTest(test, null, (file) => sendToDesk(file, name.trim()))}>{t(field.toDesk)}</Button>
      </div>
      {edits > 0 && exportedAt === edits && confirmedAt !== edits && (
        <Notice tone="warn">
          <p>{t(field.askArrived)}</p>
          <Button act={() => test.write((now) => (now.confirmedAt = edits))}>{t(field.arrived)}</Button>
        </Notice>
      )}
      <p class="discard">
        <Button kind="quiet" act={() => discard(test, unrecorded.length > 0)}>
          {t(field.discard)}
        </Button>
      </p>
    </>
  );
}
