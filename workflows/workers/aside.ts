/** Calls the export `name` of `module` in a thread of its own, while this one goes on. `input` and the result are cloned. */
export async function callAside<F extends (input: never) => unknown>(
  module: URL,
  name: string,
  input: Parameters<F>[0],
): Promise<{ ended: Promise<Awaited<ReturnType<F>>> }> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({ filename: module.href, minThreads: 1, maxThreads: 1 });
  const ended = pool.run(input, { name }).finally(() => pool.destroy());
  // The caller meets a failure when it comes to wait.
  ended.catch(() => {});
  return { ended };
}
