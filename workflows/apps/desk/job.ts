// The process that `Jobs` starts. It takes one order, reports its steps and its result, and ends.
import { type Message, say } from '../../base/messages/index.ts';
import { keepHeapSmall } from '../../base/workers/heap.ts';
import { failureInWords } from './http.ts';
import type { Places } from './places.ts';
import type { JobRequest } from './requests.ts';
import type { JobResult } from './views.ts';
import { words } from './wording.ts';

export interface Order {
  places: Places;
  task: JobRequest;
}

/** This may follow the order. */
export type Cancel = 'cancel';

export type Report = { step: Message } | { result: JobResult };

const cancel = new AbortController();

async function carryOut({ places, task }: Order, onProgress: (step: Message) => void): Promise<JobResult> {
  if (task.kind === 'documents')
    return (await import('./work/documents.ts')).showDocuments(places, task.key, onProgress);
  if (task.kind === 'issue') return (await import('./work/issue.ts')).issue(places, task, onProgress);
  if (task.kind === 'signed') return (await import('./work/keeping.ts')).keepSigned(places, task, onProgress);
  if (task.kind === 'ledger') return (await import('./work/keeping.ts')).mendLedger(places, task, onProgress);
  if (task.kind === 'backup') return (await import('./work/keeping.ts')).makeBackup(places, onProgress);
  const site = await import('./work/site.ts');
  if (task.kind === 'audit') return site.auditorsEdition(places, onProgress);
  return task.kind === 'preview'
    ? site.preview(places, onProgress)
    : site.publish(places, task, onProgress, cancel.signal);
}

function report(message: Report, then: () => void = () => undefined): void {
  // The work goes on to its end even if the desk has been closed.
  if (process.connected) process.send?.(message, then);
}

keepHeapSmall();
process.once('message', async (order: Order) => {
  process.once('message', () => cancel.abort());
  const result = await carryOut(order, (step) => report({ step })).catch((error: unknown) => ({
    done: false,
    lines: [cancel.signal.aborted ? words(say('hosting.cancelled')) : failureInWords(error).message],
    links: [],
    problems: [],
  }));
  report({ result }, () => process.exit());
});
