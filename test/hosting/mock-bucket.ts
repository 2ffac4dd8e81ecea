import { hash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A bucket at its own domain, on loopback. It checks no signature. */
export async function mockBucket() {
  const events = new EventEmitter();
  const bucket = {
    endpoint: '',
    objects: new Map<string, Buffer>(),
    requests: [] as { method: string; key: string; authorization: string }[],
    /** It may give `hang`, or the code of a refusal with status 400, in the place of the true answer. */
    fault: (() => undefined) as (method: string, key: string) => string | false | undefined,
    /** Resolves when the next request is left without an answer. */
    hung: () => once(events, 'hung'),
  };
  const { objects } = bucket;
  const server = createServer(async (request, response) => {
    const { method = '', url = '', headers } = request;
    const key = decodeURIComponent(url.split('?')[0]!.slice(1));
    const body = Buffer.concat(await request.toArray().catch(() => []));
    if (!request.complete) return;
    bucket.requests.push({ method, key, authorization: headers.authorization ?? '' });
    const refuse = (status: number, code: string) =>
      response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    const fault = bucket.fault(method, key);
    if (fault) return fault === 'hang' ? events.emit('hung') : refuse(400, fault);
    if (method === 'PUT') return (objects.set(key, body), response.setHeader('etag', hash('md5', body)).end());
    if (method === 'DELETE') return (objects.delete(key), response.writeHead(204).end());
    if (key) return objects.has(key) ? response.end(objects.get(key)) : refuse(404, 'NoSuchKey');
    const listed = [...objects].map(
      ([name, content]) => `<Contents><Key>${name}</Key><ETag>${hash('md5', content)}</ETag></Contents>`,
    );
    return response.end(`<ListBucketResult>${listed.join('')}</ListBucketResult>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  bucket.endpoint = `http://127.0.0.1:${server.address()!['port']}`;
  return bucket;
}
