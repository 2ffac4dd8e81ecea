import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CommitView, Effect } from '../../workflows/apps/desk/views.ts';
import { words } from '../labels/desk.ts';
import { Field, Form } from '../ui/form.tsx';
import { useLoaded } from '../ui/hooks.ts';
import { Bullets, Button, Failure, Notice, Paged, WhenLoaded } from '../ui/parts.tsx';
import { toast } from '../ui/toast.ts';
import { send } from './person.tsx';
import { call, useQuery } from './server.ts';

const MOST_FILES = 10;
const LINES_A_PAGE = 30;

export function EffectDetails({ effect, summary }: { effect: Effect; summary: string }): VNode | null {
  const lines = effect.sections.flatMap(({ title, groups }) =>
    groups.flatMap((group, inSection) =>
      group.lines.map(({ text, weighty }, inGroup) => (
        <>
          {inSection + inGroup === 0 && (
            <p>
              <b>{title}</b>
            </p>
          )}
          {inGroup === 0 && <small>{group.title}</small>}
          <div class="effect">{weighty ? <b>{text}</b> : text}</div>
        </>
      )),
    ),
  );
  return lines.length === 0 ? null : (
    <details>
      <summary>{summary}</summary>
      <Paged items={lines} size={LINES_A_PAGE}>
        {(some) => some}
      </Paged>
    </details>
  );
}

/** Offers to commit what was changed in a spreadsheet: in one dossier, or anywhere. */
export function OutsideChanges({ dossier }: { dossier?: string }): VNode {
  const { value, failure } = useQuery('GET unsaved', {});
  const files = value?.filter((file) => dossier === undefined || file.startsWith(`${dossier}/`)) ?? [];
  const record = async ({ note = '' }): Promise<boolean> => {
    const saved = await send('POST unsaved', { note, key: dossier });
    if (saved) toast(words.saved);
    return saved !== null;
  };
  return files.length === 0 ? (
    <Failure words={failure} />
  ) : (
    <Notice tone="warn">
      {words.history.outside(files.length)}
      <Bullets items={files.slice(0, MOST_FILES)} />
      <Form
        draft={`outside changes ${dossier}`}
        submit={record}
        buttons={<button class="secondary">{words.history.record}</button>}
      >
        <Field name="note" label={words.editor.note} />
      </Form>
    </Notice>
  );
}

/** Judging a commit takes a while, so the commits on show are judged one after another. */
let judging: Promise<unknown> = Promise.resolve();

function Commit({ commit: { hash, date, author, subject }, dossier }: { commit: CommitView; dossier?: string }): VNode {
  const effect = useLoaded(() => {
    const page = location.hash;
    const mine = judging.then(() => (location.hash === page ? call('GET effect', { hash, key: dossier }) : undefined));
    judging = mine.catch(() => undefined);
    return mine;
  }, [hash]);
  return (
    <li>
      <div>
        <time>{date}</time>
        <small>{author}</small>
      </div>
      <div>
        <b>{subject}</b>
        <WhenLoaded loaded={effect}>
          {(found) =>
            found && (
              <>
                {found.headlines.length === 0 && <small>{words.history.unchanged}</small>}
                <Paged items={found.headlines} size={MOST_FILES}>
                  {(some) =>
                    some.map((line) => (
                      <p key={line} class="headline">
                        {line}
                      </p>
                    ))
                  }
                </Paged>
                <EffectDetails effect={found} summary={words.history.details} />
              </>
            )
          }
        </WhenLoaded>
      </div>
    </li>
  );
}

function Commits({ dossier, skip }: { dossier?: string; skip: number }): VNode {
  const [isWanted, setWanted] = useState(false);
  return (
    <WhenLoaded loaded={useQuery('GET history', { key: dossier, skip })}>
      {({ commits, more }) => (
        <>
          {commits.length === 0 && <p class="empty">{words.history.empty}</p>}
          <ol class="commits">
            {commits.map((commit) => (
              <Commit key={commit.hash} {...{ commit, dossier }} />
            ))}
          </ol>
          {more &&
            (isWanted ? (
              <Commits dossier={dossier} skip={skip + commits.length} />
            ) : (
              <Button act={() => setWanted(true)}>{words.history.more}</Button>
            ))}
        </>
      )}
    </WhenLoaded>
  );
}

/** The commits of one dossier, or of the whole register. */
export function HistoryPage({ dossier }: { dossier?: string }): VNode {
  return (
    <>
      <OutsideChanges dossier={dossier} />
      <Commits dossier={dossier} skip={0} />
    </>
  );
}
