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

/** A dossier's documents are quick to draw and change nothing, so this many people may ask for some at once. */
const MOST_DRAWING = 3;
const MOST_KEPT = 50;
const ONLY_READING: readonly JobView['kind'][] = ['documents', 'preview', 'audit', 'backup'];

interface Started {
  job: JobView;
  child: ChildProcess;
  ended: Promise<unknown>;
}

/** Runs long work in processes of its own, one piece at a time, and keeps what the last pieces have reported. */
export class Jobs {
  readonly #started: Started[] = [];
  readonly #viewerRoot: string;

  constructor(viewerRoot: string) {
    this.#viewerRoot = viewerRoot;
  }

  /** Without an id it gives the latest. */
  find(id?: number): JobView | null {
    return this.#started.findLast(({ job }) => job.id === (id ?? job.id))?.job ?? null;
  }

  get #running(): JobView[] {
    return this.#started.flatMap(({ job }) => (job.result ? [] : job));
  }

  /** What is being issued or published must not change under the job's hands, until only the built site is read. */
  get holdsWrites(): boolean {
    return this.#running.some(({ kind, isSending }) => !isSending && !ONLY_READING.includes(kind));
  }

  start(order: Order, onDone?: () => unknown): JobView {
    const isDrawing = order.task.kind === 'documents';
    const rivals = this.#running.filter(({ kind }) => (kind === 'documents') === isDrawing);
    if (rivals.length >= (isDrawing ? MOST_DRAWING : 1)) throw new Rejection(423, say('desk.busy'));
    openCache(order.places.work);
    const job: JobView = {
      id: (this.find()?.id ?? 0) + 1,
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
    const ended = new Promise((resolve) => child.once('close', resolve).on('error', resolve)).then(() => {
      const cause = say(child.killed ? 'hosting.cancelled' : 'desk.job.died');
      job.result ??= { done: false, lines: [words(cause)], links: [], problems: [] };
    });
    child.send(order);
    const oldest = this.#started.findIndex((each) => each.job.result);
    if (this.#started.push({ job, child, ended }) > MOST_KEPT) this.#started.splice(oldest, 1);
    return job;
  }

  /** Stops the job with this id, and answers once it has ended. A job that has already ended is left as it is. */
  async cancel(id: number): Promise<JobView | null> {
    const started = this.#started.find(({ job }) => job.id === id);
    if (!started || started.job.result) return started?.job ?? this.find();
    const { job, child, ended } = started;
    if (!job.isSending) throw new Rejection(423, say('desk.cannotCancel'));
    // The job is asked first, since on Windows a process that is killed leaves the site's lock behind.
    child.send('cancel' satisfies Cancel, () => undefined);
    const timer = setTimeout(() => child.kill(), CANCEL_GRACE_MS);
    await ended;
    clearTimeout(timer);
    return job;
  }

  /** Resolves when no work is running. */
  async finish(): Promise<void> {
    await Promise.all(this.#started.map(({ ended }) => ended));
  }
}
