import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Message, say } from '../../base/messages/index.ts';
import { openCache } from '../../base/disk/index.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { CANCEL_GRACE_MS } from '../../publish/hosting/queue.ts';
import { failureInWords } from './http.ts';
import type { Cancel, Order, Report } from './job.ts';
import { Rejection } from './rejection.ts';
import type { JobView } from './views.ts';
import { words } from './wording.ts';

function shareOf({ params = {} }: Message): number | null {
  const { finished, total } = params;
  return typeof finished === 'number' && typeof total === 'number' && total > 0 ? finished / total : null;
}

/** Runs long work in a process of its own, one piece at a time, and keeps what the last piece has reported. */
export class Jobs {
  latest: JobView | null = null;
  #ended: Promise<unknown> = Promise.resolve();
  #child: ChildProcess | null = null;
  readonly #viewerRoot: string;

  constructor(viewerRoot: string) {
    this.#viewerRoot = viewerRoot;
  }

  /** What is being issued or published must not change under the job's hands, until only the built site is read. */
  refuseWrites(): void {
    if (this.latest?.isSending) return;
    if (this.latest && !['documents', 'preview', 'backup'].includes(this.latest.kind)) this.#refuseWhileRunning();
  }

  start(order: Order, onDone?: () => unknown): JobView {
    this.#refuseWhileRunning();
    openCache(order.places.work);
    const job: JobView = {
      id: (this.latest?.id ?? 0) + 1,
      kind: order.task.kind,
      steps: [],
      share: null,
      isSending: false,
      result: null,
    };
    const child = fork(fileURLToPath(sibling('job', import.meta.url)), {
      execArgv: [],
      // An order may hold the bytes of files.
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    let lastKey = '';
    child.on('message', (report: Report) => {
      if ('result' in report) {
        const links = report.result.links.map(({ text, url }) => ({ text, url: this.#viewerRoot + url }));
        job.result = { ...report.result, links };
        try {
          if (job.result.done) onDone?.();
        } catch (error) {
          job.result.lines.push(failureInWords(error).message);
        }
        return;
      }
      job.isSending ||= report.step.key === 'desk.job.sending';
      // A step that only counts on takes the place of its last line.
      job.share = shareOf(report.step);
      if (report.step.key === lastKey && job.share !== null) job.steps.pop();
      job.steps.push(words(report.step));
      lastKey = report.step.key;
    });
    this.#ended = new Promise((resolve) => child.once('close', resolve).on('error', resolve)).then(() => {
      const cause = say(child.killed ? 'hosting.cancelled' : 'desk.job.died');
      job.result ??= { done: false, lines: [words(cause)], links: [], problems: [] };
    });
    child.send(order);
    this.#child = child;
    return (this.latest = job);
  }

  /** Stops the job with this id, and answers once it has ended. A job that has already ended is left as it is. */
  async cancel(id: number): Promise<JobView | null> {
    const [job, child] = [this.latest, this.#child];
    if (job?.id !== id || job.result || !child) return job;
    if (!job.isSending) throw new Rejection(423, say('desk.cannotCancel'));
    // The job is asked first, since on Windows a process that is killed leaves the site's lock behind.
    child.send('cancel' satisfies Cancel, () => undefined);
    const timer = setTimeout(() => child.kill(), CANCEL_GRACE_MS);
    await this.#ended;
    clearTimeout(timer);
    return job;
  }

  /** Resolves when no work is running. */
  async finish(): Promise<void> {
    await this.#ended;
  }

  #refuseWhileRunning(): void {
    if (this.latest && !this.latest.result) throw new Rejection(423, say('desk.busy'));
  }
}
