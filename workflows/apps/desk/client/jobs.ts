import { words } from '../../../base/messages/zh/desk-page.ts';
import type { JobResult, JobView } from '../views.ts';
import { attempt, messageOf, openDialog } from './dialogs.ts';
import { type Child, fill, h, notice, problemList } from './dom.ts';
import { get, post } from './server.ts';

const POLL_MS = 300;

function outcomeOf({ done, lines, links, problems }: JobResult): Child {
  return [
    notice(
      done ? 'good' : 'bad',
      h('b', {}, done ? words.job.done : words.job.failed),
      lines.map((line) => h('p', {}, line)),
    ),
    problemList(problems),
    h(
      'div',
      { class: 'actions' },
      links.map(({ text, url }) =>
        h('a', { class: 'button primary', href: url, target: '_blank', rel: 'noreferrer' }, text),
      ),
    ),
  ];
}

/** Shows a job's steps until it ends, and then its result, with whatever `offer` adds. Closing the dialog stops nothing. */
export async function followJob(
  started: JobView,
  offer?: (result: JobResult, close: () => void) => Child,
): Promise<JobResult | null> {
  const title = words.job.titles[started.kind];
  const [body, extra] = [h('div', { 'aria-live': 'polite' }), h('span')];
  const close = (): void => dialog.close();
  const cancel = h('button', { onclick: attempt(() => post('cancel', { id: started.id })) }, words.job.cancel);
  const buttons = h('div', { class: 'actions' }, extra, h('button', { onclick: close }, words.close));
  const dialog = openDialog(title, h('h2', {}, title), body, buttons);
  try {
    let job: JobView | null = started;
    for (; job?.id === started.id && !job.result; job = await get<JobView | null>('job')) {
      const steps = h(
        'ol',
        { class: 'steps' },
        job.steps.map((step) => h('li', {}, step)),
      );
      fill(body, steps, h('progress', { value: job.share, 'aria-label': title }));
      // The button is put in once, so that it keeps the focus and no click is lost.
      if (job.isSending && !cancel.isConnected) extra.append(cancel);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    if (job?.id !== started.id || !job.result) throw new Error(words.job.lost);
    fill(body, outcomeOf(job.result));
    fill(extra, offer?.(job.result, close));
    return job.result;
  } catch (error) {
    fill(body, notice('bad', messageOf(error)));
    return null;
  } finally {
    cancel.remove();
    // Someone who closed the dialog to get on with other work must still learn how it ended.
    if (!dialog.open) document.body.appendChild(dialog).showModal();
  }
}

export async function runJob(task: object, offer?: Parameters<typeof followJob>[1]): Promise<JobResult | null> {
  return followJob(await post<JobView>('job', task), offer);
}
