import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

interface Call {
  aside: { module: string; name: string; input: unknown };
}

/**
 * Calls the export `name` of `module` in a thread of its own, while this one goes on. `input` and the result are cloned.
 * The thread ends by itself, and nobody waits for that.
 */
export function callAside<F extends (input: never) => unknown>(
  module: URL,
  name: string,
  input: Parameters<F>[0],
): Promise<Awaited<ReturnType<F>>> {
  const call: Call = { aside: { module: module.href, name, input } };
  const ended = new Promise<Awaited<ReturnType<F>>>((resolve, reject) => {
    new Worker(new URL(import.meta.url), { workerData: call })
      .once('message', resolve)
      .once('error', reject)
      .once('exit', () => reject(new Error(`${name} ended without a result`)));
  });
  // The caller meets a failure when it comes to wait.
  ended.catch(() => {});
  return ended;
}

if (!isMainThread && workerData?.aside) {
  const { module, name, input } = (workerData as Call).aside;
  parentPort?.postMessage(await (await import(/* @vite-ignore */ module))[name](input));
}
