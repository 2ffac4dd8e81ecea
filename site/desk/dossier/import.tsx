import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DossierView, ImportView } from '../../../workflows/apps/desk/views.ts';
import { type Decision, SAME_COPY } from '../../../workflows/entry/merge/change.ts';
import { words } from '../../labels/desk.ts';
import { ui } from '../../labels/ui.ts';
import { download } from '../../ui/files.ts';
import { Form } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Button, FileButton, Notice, Paged, Table, Tag, WhenLoaded } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { toast } from '../../ui/toast.ts';
import { t } from '../../ui/words.ts';
import { EffectDetails } from '../history.tsx';
import { send } from '../person.tsx';
import { Problems } from '../problems.tsx';
import { call, type Input, uploadsOf } from '../server.ts';
import { TESTERS } from '../../../workflows/apps/desk/rights.ts';
import { may, Only } from '../shared/session.tsx';
import { takeReceived } from '../shared/received.tsx';

type Change = ImportView['changes'][number];
type Decisions = Record<string, Decision>;

const ACCEPTED = '.xlsx,.xlsm,.xls,.et,.ods,.csv,.zip';
const ROWS_A_PAGE = 200;
const ORDER: Change['kind'][] = ['conflict', 'remove', 'change', 'void', 'staysVoid', 'fill', 'add'];

function Deciding({
  change,
  decisions,
  decide,
}: {
  change: Change;
  decisions: Decisions;
  decide: (decisions: Decisions) => void;
}): VNode {
  const { id, choices, cell } = change;
  const texts: Partial<Record<Decision, string>> =
    id === SAME_COPY ? words.import.copies : cell ? words.import.cellDecisions : words.import.decisions;
  // The other conflicts follow from which copy it is.
  const onChange = ({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }): void =>
    decide({ ...(id !== SAME_COPY && decisions), [id]: value as Decision });
  return (
    <select
      aria-label={id === SAME_COPY ? words.import.whichCopy : words.import.kinds.conflict}
      value={decisions[id] ?? ''}
      onChange={onChange}
    >
      {!decisions[id] && <option value="">{t(ui.choose)}</option>}
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {texts[choice]}
        </option>
      ))}
    </select>
  );
}

/** Shows what the import would change, and again after each decision. */
function Comparison({
  dossier: { key, version },
  files,
}: {
  dossier: DossierView;
  files: Input<'POST compare'>['files'];
}): VNode {
  // A decision is about the dossier as it was shown.
  const [decided, setDecided] = useState<{ version: string; decisions: Decisions }>();
  const decisions = decided?.version === version ? decided.decisions : {};
  const request = { key, version, files, decisions };
  const loaded = useLoaded(() => call('POST compare', request), [version, decided]);
  const deciding = (change: Change): VNode => (
    <Deciding {...{ change, decisions }} decide={(next) => setDecided({ version, decisions: next })} />
  );
  const apply = async (): Promise<void> => {
    if (!(await send('POST import', request))) return;
    location.hash = pathTo('dossier', key);
    toast(words.import.done);
  };
  const cellsOf = (change: Change): ComponentChildren[] => {
    const { table, kind, cell } = change;
    const tone =
      kind === 'conflict' ? 'bad' : kind === 'add' || kind === 'fill' ? 'good' : kind === 'absent' ? 'plain' : 'warn';
    const side = (name: 'ours' | 'theirs'): ComponentChildren =>
      cell
        ? [<b key="cell">{words.import.cell(cell.column, cell[name])}</b>, <small key="row">{change[name]}</small>]
        : change[name] || (kind !== 'add' && kind !== 'absent' && words.import.deleted);
    return [
      table,
      [
        <Tag key="kind" tone={tone}>
          {words.import.kinds[kind]}
        </Tag>,
        kind === 'conflict' && deciding(change),
      ],
      side('ours'),
      side('theirs'),
    ];
  };
  const table = (changes: Change[]): VNode => (
    <Paged items={changes} size={ROWS_A_PAGE}>
      {(some) => <Table layout="stack comparison" columns={words.import.columns} rows={some.map(cellsOf)} />}
    </Paged>
  );

  return (
    <WhenLoaded loaded={loaded}>
      {({ changes, same, undecided, writes, effect, problems }) => {
        if (problems.some(({ severity }) => severity === 'error')) return <Problems problems={problems} />;
        const question = changes.find(({ id }) => id === SAME_COPY);
        const changed = ORDER.flatMap((kind) =>
          changes.filter((change) => change.kind === kind && change !== question),
        );
        const absent = changes.filter(({ kind }) => kind === 'absent');
        const button = (
          <button disabled={undecided > 0 || !writes || loaded.isLoading || loaded.failure !== null}>
            {words.import.apply}
          </button>
        );
        return (
          <>
            <Problems problems={problems} />
            {question && (
              <Notice tone="warn">
                <p>{words.import.whichCopyWhy(question.table)}</p>
                {deciding(question)}
              </Notice>
            )}
            <h2>{words.import.summary(changed.length, same)}</h2>
            {undecided > 0 && <Notice tone="warn">{words.import.undecided(undecided)}</Notice>}
            {effect?.headlines.map((line) => (
              <Notice key={line} tone="warn">
                {line}
              </Notice>
            ))}
            {effect && <EffectDetails effect={effect} summary={words.import.effect} />}
            <Only roles={TESTERS}>
              <Form submit={apply} buttons={button} />
            </Only>
            {table(changed)}
            {absent.length > 0 && (
              <details>
                <summary>{words.import.absent(absent.length)}</summary>
                {table(absent)}
              </details>
            )}
          </>
        );
      }}
    </WhenLoaded>
  );
}

export function ImportPage({ dossier }: { dossier: DossierView }): VNode {
  const { key, id, version, hasWorkbook } = dossier;
  const [files, setFiles] = useState<Input<'POST compare'>['files'] | undefined>(() => takeReceived(key));
  return (
    <>
      <p>{words.import.intro}</p>
      <div class="actions">
        <FileButton
          kind="primary"
          id="import"
          multiple
          accept={ACCEPTED}
          take={async (chosen) => setFiles(await uploadsOf(chosen))}
        >
          {words.import.choose}
        </FileButton>
        {hasWorkbook && may(TESTERS) && (
          <Button act={() => send('POST convert', { key, version })}>{words.import.convert}</Button>
        )}
        <Button act={async () => download(`${id}.xlsx`, '', await call('GET workbook', { key }))}>
          {words.import.download}
        </Button>
        <small>{words.import.downloadHint}</small>
      </div>
      {files && <Comparison key={files} {...{ dossier, files }} />}
    </>
  );
}
