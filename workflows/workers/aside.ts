import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

interface Call {
  aside: { module: string; name: string; input: unknown };
}

/** Such a thread is short, and touching new memory would cost it more than collecting a small nursery often. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** Gives the called function what its caller sent later. */
export type Receive<Later> = () => Promise<Later>;

type Callable = (input: never, receive: never) => unknown;
type LaterOf<F extends Callable> = Parameters<F>[1] extends Receive<infer Later> ? Later : never;

/**
 * Calls the export `name` of `module` in a thread of its own, while this one goes on. What crosses is cloned. A function
 * that waits for more must be sent it. The thread ends by itself, and nobody waits for that.
 */
export function callAside<F extends Callable>(
  module: URL,
  name: string,
  input: Parameters<F>[0],
): { result: Promise<Awaited<ReturnType<F>>>; send(later: LaterOf<F>): void } {
  const call: Call = { aside: { module: module.href, name, input } };
  const worker = new Worker(new URL(import.meta.url), { workerData: call, resourceLimits: RESOURCE_LIMITS });
  const result = new Promise<Awaited<ReturnType<F>>>((resolve, reject) => {
    worker
      .once('message', resolve)
      .once('error', reject)
      .once('exit', () => reject(new Error(`${name} ended without a result`)));
  });
  // The caller meets a failure when it comes to wait.
  result.catch(() => {});
  return { result, send: (later) => worker.postMessage(later) };
}

if (!isMainThread && parentPort && workerData?.aside) {
  const port = parentPort;
  const { module, name, input } = (workerData as Call).aside;
  const receive: Receive<unknown> = async () => (await once(port, 'message'))[0];
  // Not awaited, for the module may import this one. A rejection reaches the caller as the thread's error.
  void import(/* @vite-ignore */ module).then(async (exports) => port.postMessage(await exports[name](input, receive)));
}
