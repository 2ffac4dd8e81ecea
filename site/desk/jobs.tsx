import type { ComponentChildren, VNode } from 'preact';
import { type ActorRefFrom, createActor, toPromise } from 'xstate';
import type { JobResult, JobView } from '../../workflows/apps/desk/views.ts';
import { words } from '../labels/desk.ts';
import { ui } from '../labels/ui.ts';
import { openDialog } from '../ui/dialog.tsx';
import { useSnapshot } from '../ui/hooks.ts';
import { Button, Failure, Notice } from '../ui/parts.tsx';
import { t } from '../ui/words.ts';
import { jobMachine } from './job-machine.ts';
import { send, type Unsigned } from './person.tsx';
import { Problems } from './problems.tsx';
import { call, type Input, refresh } from './server.ts';

/** Gives what else the person may do once a job has ended. */
type Offer = (result: JobResult, close: () => void) => ComponentChildren;

function Outcome({ done, lines, links, problems }: JobResult): VNode {
  return (
    <>
      <Notice tone={done ? 'good' : 'bad'}>
        <b>{done ? words.job.done : words.job.failed}</b>
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </Notice>
      <Problems problems={problems} />
      <div class="actions">
        {links.map(({ text, url }) => (
          <a key={url} class="button" href={url} target="_blank" rel="noreferrer">
            {text}
          </a>
        ))}
      </div>
    </>
  );
}

function Progress({
  actor,
  offer,
  close,
}: {
  actor: ActorRefFrom<typeof jobMachine>;
  offer?: Offer;
  close: () => void;
}): VNode {
  const { job, failure } = useSnapshot(actor).context;
  const isRunning = !job.result && !failure;
  return (
    <>
      <div aria-live="polite">
        <Failure words={failure} />
        {job.result && <Outcome {...job.result} />}
        {isRunning && (
          <>
            <ol class="muted">
              {job.steps.map((step, at) => (
                <li key={at}>{step}</li>
              ))}
            </ol>
            <progress
              key={job.share === null}
              {...(job.share !== null && { value: job.share })}
              aria-label={words.job.titles[job.kind]}
            />
          </>
        )}
      </div>
      <div class="actions">
        {isRunning && job.isSending && <Button act={() => actor.send({ type: 'cancel' })}>{words.job.cancel}</Button>}
        {job.result && offer?.(job.result, close)}
        <Button act={close}>{t(ui.close)}</Button>
      </div>
    </>
  );
}

/** Shows a job's steps until it ends, and then its result. Closing the dialog stops nothing. */
export async function followJob(started: JobView, offer?: Offer): Promise<JobResult | null> {
  const actor = createActor(jobMachine, { input: started }).start();
  const show = (): Promise<unknown> =>
    openDialog(words.job.titles[started.kind], (close) => <Progress {...{ actor, offer, close }} />);
  let isOpen = true;
  void show().then(() => (isOpen = false));
  await toPromise(actor);
  // Someone who closed the dialog to get on with other work must still learn how it ended.
  if (!isOpen) void show();
  refresh();
  return actor.getSnapshot().context.job.result;
}

type Task = Input<'POST job'>;

/** Starts work that changes no record, and so needs no name. */
export async function runJob(task: Exclude<Task, { by: string }>): Promise<void> {
  await followJob(await call('POST job', task));
}

export async function runSignedJob(task: Unsigned<Extract<Task, { by: string }>>, offer?: Offer): Promise<void> {
  const job = await send('POST job', task);
  if (job) await followJob(job, offer);
}
