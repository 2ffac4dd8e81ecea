import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal, say } from '../../../base/messages/index.ts';
import { type Identity, readIdentity } from '../../../documents/identity.ts';
import { published } from '../../../judge/results/index.ts';
import type { StationDetails } from '../../../records/dossier/index.ts';
import { type Library, loadLibrary } from '../../../records/outline/library.ts';
import { missingLfsObject } from '../../files/lfs.ts';

const CERTIFICATE_ROW = z.object({
  number: z.string(),
  appraisal: z.string(),
  product: z.string(),
  model: z.string(),
  coveredModels: z.array(z.string()),
  producer: z.string(),
  address: z.string(),
  validUntil: z.string(),
  status: z.string().optional(),
  ended: z
    .object({ date: z.string(), words: z.string(), article: z.int().optional(), item: z.int().nullish() })
    .nullable(),
});
const REGISTER = z.object({
  station: z.string(),
  asOf: z.string(),
  sample: z.boolean(),
  certificates: z.array(CERTIFICATE_ROW),
});
const CERTIFICATE = z.object({
  results: z.array(z.object({ item: z.string(), clause: z.string(), limit: z.string(), result: z.string() })),
  specification: z.array(z.object({ item: z.string(), unit: z.string(), value: z.string() })),
});
/** What the site's workbench loads. It holds the text of every outline as it was when the site was built. */
const SETUP = z.object({
  station: z.object({ url: z.string().nullable() }),
  outlines: z.array(z.object({ file: z.string(), text: z.string() })),
});

export type OldCertificate = z.infer<typeof CERTIFICATE_ROW>;
export type OldResults = z.infer<typeof CERTIFICATE>;

export interface OldPdf {
  file: string;
  bytes: Uint8Array;
  identity: Identity;
}

/** A site that an earlier build published. A file of it that is damaged stops the adoption. */
export class OldSite {
  readonly dir: string;
  readonly asOf: string;
  readonly station: StationDetails;
  /** The certificates by the id of their dossier. Those known only from a list have no dossier and are left out. */
  readonly certificates: Map<string, OldCertificate>;
  /** It is null when the copy of the site lacks its workbench. */
  readonly library: Library | null;

  constructor(dir: string, today: StationDetails) {
    this.dir = dir;
    if (!existsSync(join(dir, 'register.json'))) throw new Refusal(say('issued.from.notASite', { dir }));
    const register = this.#json('register.json', REGISTER);
    const setup = existsSync(join(dir, 'workbench/setup.json')) ? this.#json('workbench/setup.json', SETUP) : null;
    const url = setup ? setup.station.url : today.url;
    this.asOf = register.asOf;
    this.station = { ...today, name: register.station, url, sample: register.sample };
    this.certificates = new Map(
      register.certificates.flatMap((each) => (each.appraisal ? [[each.appraisal, each]] : [])),
    );
    this.library = setup && loadLibrary(setup.outlines).library;
  }

  /** Null when the site has no report of the dossier, or only a draft. */
  async report(id: string): Promise<OldPdf | null> {
    const path = `${published.appraisal(id)}report.pdf`;
    if (!this.certificates.has(id) && !existsSync(join(this.dir, path))) return null;
    const pdf = await this.#pdf(path, 'report', id);
    return pdf.identity.number === null ? null : pdf;
  }

  certificate({ number, appraisal }: OldCertificate): Promise<OldPdf> {
    return this.#pdf(`${published.certificate(number)}certificate.pdf`, 'certificate', appraisal);
  }

  results({ number }: OldCertificate): OldResults {
    return this.#json(`${published.certificate(number)}certificate.json`, CERTIFICATE);
  }

  /** A report without a certificate is in no JSON file of 0.3.0's, so its verdict is read from the head of its page. */
  verdict(id: string): 'pass' | 'fail' | null {
    if (this.certificates.has(id)) return 'pass';
    const page = join(this.dir, published.appraisal(id), 'index.html');
    const look = existsSync(page) && /class="notice verdict (success|error)"/.exec(readFileSync(page, 'utf8'))?.[1];
    return look ? (look === 'success' ? 'pass' : 'fail') : null;
  }

  #read(path: string): Buffer {
    const file = join(this.dir, path);
    if (!existsSync(file)) throw new Refusal(say('issued.from.missing', { file }), 1);
    const bytes = readFileSync(file);
    const missing = missingLfsObject(file, bytes);
    if (missing) throw new Refusal(missing, 1);
    return bytes;
  }

  #damaged(path: string): Refusal {
    return new Refusal(say('issued.from.damaged', { file: join(this.dir, path) }), 1);
  }

  #json<Shape extends z.ZodType>(path: string, shape: Shape): z.infer<Shape> {
    const text = this.#read(path).toString();
    try {
      return shape.parse(JSON.parse(text));
    } catch {
      throw this.#damaged(path);
    }
  }

  async #pdf(path: string, kind: Identity['kind'], id: string): Promise<OldPdf> {
    const bytes = this.#read(path);
    const identity = await readIdentity(bytes);
    const isWhole = bytes.subarray(-1024).includes('%%EOF');
    if (!isWhole || identity?.kind !== kind || identity.id !== id) throw this.#damaged(path);
    return { file: join(this.dir, path), bytes, identity };
  }
}
