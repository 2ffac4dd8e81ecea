import { setTimeout } from 'node:timers/promises';
import { AwsClient } from 'aws4fetch';
import { errorCode } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { type Address, type Bucket, bucketAddress, tidyKeys } from './bucket.ts';
import { headersFor } from './headers.ts';
import { type Answer, codeOf, hintFor, isPassing, plainTag, readListing } from './s3-answers.ts';
import type { Store, Stored } from './store.ts';

const TRIES = 4;
const FIRST_PAUSE_MS = 200;
const PATIENCE_MS = 60_000;
/** A request is given up when it runs slower than this, after its first minute. */
const LEAST_BYTES_PER_MS = 5;

/** A folder in a bucket. It makes only four calls, which every S3-compatible service has: list, get, put and delete. */
export class S3Store implements Store {
  readonly name: string;
  readonly #address: Address;
  readonly #signer: AwsClient;
  readonly #cancel: AbortSignal;

  /** `cancel` breaks off the requests that are under way, and refuses any more. */
  constructor(bucket: Bucket, cancel: AbortSignal = new AbortController().signal) {
    this.#cancel = cancel;
    this.#address = bucketAddress(bucket);
    this.#signer = new AwsClient({ ...tidyKeys(bucket.keys), service: 's3', region: this.#address.region });
    this.name = this.#address.root + this.#address.prefix;
  }

  async *list(): AsyncIterable<Stored> {
    const { root, prefix } = this.#address;
    for (let marker = ''; ;) {
      const query = Object.entries({ prefix, marker }).filter(([, value]) => value !== '');
      const url = `${root}?${query.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&')}`;
      const listing = readListing(this.#accepted(await this.#request('GET', url)).bytes.toString());
      const last = listing?.objects.at(-1)?.path ?? marker;
      if (!listing || (listing.isCut && last === marker))
        throw new Refusal(say('hosting.not-s3', { to: this.name }), 1);
      for (const { path, tag } of listing.objects) {
        // A console makes a folder as an empty object whose name ends in a slash.
        if (!path.endsWith('/')) yield { path: path.slice(prefix.length), tag };
      }
      if (!listing.isCut) return;
      marker = last;
    }
  }

  async read(path: string): Promise<Uint8Array | null> {
    const answer = await this.#request('GET', this.#url(path));
    if (answer.status === 404 && codeOf(answer) === 'NoSuchKey') return null;
    return this.#accepted(answer).bytes;
  }

  async write(path: string, content: Uint8Array): Promise<string> {
    return this.#accepted(await this.#request('PUT', this.#url(path), content, headersFor(path, content))).tag;
  }

  async remove(path: string): Promise<void> {
    const answer = await this.#request('DELETE', this.#url(path));
    if (codeOf(answer) !== 'NoSuchKey') this.#accepted(answer);
  }

  #url(path: string): string {
    return this.#address.root + (this.#address.prefix + path).split('/').map(encodeURIComponent).join('/');
  }

  #accepted(answer: Answer): Answer {
    if (answer.status < 300) return answer;
    const reason = `${answer.status} ${codeOf(answer)}`.trim();
    throw new Refusal(say('hosting.refused', { to: this.name, reason, hint: hintFor(answer) }), 1);
  }

  async #request(method: string, url: string, body?: Uint8Array, headers?: Record<string, string>): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      const request = await this.#signer.sign(url, { method, headers, body: body as BodyInit | undefined });
      const patience = AbortSignal.timeout(PATIENCE_MS + Math.ceil((body?.length ?? 0) / LEAST_BYTES_PER_MS));
      try {
        const signal = AbortSignal.any([patience, this.#cancel]);
        // A redirect is not followed, so a signed request goes only where the user sent it.
        const response = await fetch(request, { redirect: 'manual', signal });
        const bytes = Buffer.from(await response.arrayBuffer());
        const answer = { status: response.status, tag: plainTag(response.headers.get('etag') ?? ''), bytes };
        if (attempt === TRIES || !isPassing(answer)) return answer;
      } catch (error) {
        this.#cancel.throwIfAborted();
        const failure: unknown = patience.aborted ? patience.reason : error;
        const cause = failure instanceof Error ? (errorCode(failure.cause) ?? failure.name) : '';
        if (attempt === TRIES) throw new Refusal(say('hosting.unreachable', { to: this.name, cause }), 1);
      }
      await setTimeout(FIRST_PAUSE_MS * 3 ** (attempt - 1), null, { signal: this.#cancel });
    }
  }
}
