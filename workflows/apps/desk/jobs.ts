import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Message, say } from '../../base/messages/index.ts';
import { openCache } from '../../base/disk/index.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { failureInWords } from './http.ts';
import type { Order, Report } from './job.ts';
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
  readonly #viewerRoot: string;

  constructor(viewerRoot: string) {
    this.#viewerRoot = viewerRoot;
  }

  /** What is being issued or published must not change under the job's hands. */
  refuseWrites(): void {
    if (this.latest?.kind === 'issue' || this.latest?.kind === 'publish') this.#refuseWhileRunning();
  }

  start(order: Order, onDone?: () => unknown): JobView {
    this.#refuseWhileRunning();
    openCache(order.places.work);
    const job: JobView = {
      id: (this.latest?.id ?? 0) + 1,
      kind: order.task.kind,
      steps: [],
      share: null,
      result: null,
    };
    const child = fork(fileURLToPath(sibling('job', import.meta.url)), {
      execArgv: [],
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
      // A step that only counts on takes the place of its last line.
      job.share = shareOf(report.step);
      if (report.step.key === lastKey && job.share !== null) job.steps.pop();
      job.steps.push(words(report.step));
      lastKey = report.step.key;
    });
    this.#ended = new Promise((resolve) => child.once('close', resolve).on('error', resolve)).then(() => {
      job.result ??= { done: false, lines: [words(say('desk.job.died'))], links: [], problems: [] };
    });
    child.send(order);
    return (this.latest = job);
  }

  /** Resolves when no work is running. */
  async finish(): Promise<void> {
    await this.#ended;
  }

  #refuseWhileRunning(): void {
    if (this.latest && !this.latest.result) throw new Rejection(423, say('desk.busy'));
  }
}
