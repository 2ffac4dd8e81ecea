import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { VERSION } from '../../../base/package.ts';
import { fold } from '../../../base/text/fold.ts';
import { citationOf } from '../../../judge/machines/law.ts';
import { type Dossier, isEnding, problemAt } from '../../../records/dossier/index.ts';
import { digestOf } from '../../../records/outline/index.ts';
import { openDossier } from '../../files/dossier.ts';
import { furtherCopy } from '../copies.ts';
import { appraisalAt } from '../draw.ts';
import { tableOfProblem } from '../edits.ts';
import { type DocumentRow, isRecordOf, type IssuingRow, issuingRows } from '../issuing-rows.ts';
import { type JudgedDossier, judgeDossier, type JudgeOptions, type OpenedDossier } from '../judge.ts';
import { withOutline } from '../kept-outline.ts';
import { headOfLog } from '../log.ts';
import { issuedDocument } from '../new-record.ts';
import { type IssueRecord, lastOf } from '../record.ts';
import { fileDigest, IssuedStore } from '../store.ts';
import { type IssuedDocument, keepOutline, writeDocument } from '../write.ts';
import { oldFacts } from './old-facts.ts';
import type { OldCertificate, OldPdf, OldSite } from './old-site.ts';
import { appraisalOfRevision } from './rows.ts';

export interface AdoptOptions extends JudgeOptions {
  site: OldSite;
  dataDir: string;
}

/** These versions knew no corrections, so their report is always the first revision. */
const BEFORE_CORRECTIONS = /^0\.[0-3]\./;

/** A file that cannot be had would be kept as if it had never been there, so it is mended before anything is adopted. */
function blocksAdoption(dossier: Dossier, problem: Problem): boolean {
  const table = tableOfProblem(dossier, problem);
  const lacksFile = /^(register|history)\./.test(problem.message.key);
  return problem.severity === 'error' && (!table || table === 'log' || lacksFile);
}

/** Adopts what an earlier site published of one dossier. */
export class Adoption {
  readonly adopted: IssueRecord[] = [];
  readonly problems: Problem[] = [];
  readonly #opened: OpenedDossier;
  readonly #options: AdoptOptions;

  constructor(opened: OpenedDossier, options: AdoptOptions) {
    this.#opened = opened;
    this.#options = options;
  }

  async run(): Promise<void> {
    const { site } = this.#options;
    const { id } = this.#opened.folder;
    const entry = site.certificates.get(id);
    const report = await site.report(id);
    const certificate = entry && (await site.certificate(entry));
    if (entry?.ended) await this.#takeEnding(entry, entry.ended);
    if (report && !this.#isKept(report)) await this.#adoptReport(report, entry);
    if (certificate && !this.#isKept(certificate) && !this.problems.some(({ severity }) => severity === 'error'))
      await this.#adoptCertificate(certificate, entry);
  }

  #store(): IssuedStore {
    return new IssuedStore(this.#options.dataDir, this.#opened.folder.id);
  }

  #isKept({ bytes }: OldPdf): boolean {
    const { sha256 } = fileDigest(bytes);
    return this.#store().records.some(({ pdf, drawn }) => pdf?.sha256 === sha256 || drawn?.sha256 === sha256);
  }

  #report(severity: Problem['severity'], message: Message, cell = headOfLog(this.#opened.dossier)): void {
    this.problems.push(problemAt(this.#opened.dossier, severity, cell, message));
  }

  /** A revision that was issued before its published file was adopted keeps both files. */
  #keep(issuing: IssuingRow, { bytes, identity }: OldPdf, first: IssuedDocument, digest = identity.digest): void {
    const store = this.#store();
    const earlier = store.records.findLast((record) => isRecordOf(record, issuing));
    const { record, ...files } = earlier ? furtherCopy(store, earlier, bytes) : first;
    const made = { version: identity.version, station: this.#options.site.station, commit: null, digest };
    const adopted = { ...record, ...made, drawn: record.pdf, signature: 'none', adopted: true } as const;
    if (writeDocument(this.#options.dataDir, { ...files, record: adopted })) this.adopted.push(adopted);
  }

  #recordOf(
    judged: Pick<JudgedDossier, 'dossier' | 'photographs' | 'appraisal'>,
    issuing: IssuingRow,
    pdf: OldPdf,
  ): IssuedDocument {
    const { site, asOf } = this.#options;
    const origin = { station: site.station, version: pdf.identity.version, commit: null, asOf };
    return issuedDocument(judged, issuing, judged.appraisal, pdf.bytes, origin);
  }

  async #adoptReport(pdf: OldPdf, entry: OldCertificate | undefined): Promise<void> {
    const { site, library, dataDir } = this.#options;
    const { folder, dossier: today } = this.#opened;
    const outline = site.library?.find(today.application.items.get('大纲')?.value ?? '');
    const evidence = outline
      ? await openDossier(folder, withOutline(library, outline), this.#opened.source)
      : this.#opened;
    const { dossier } = evidence;
    const blocking = dossier.problems.filter((problem) => !dossier.outline || blocksAdoption(dossier, problem));
    if (blocking.length > 0 || !dossier.outline) return void this.problems.push(...blocking);

    const revisions = issuingRows(dossier.log, site.asOf).filter(({ kind }) => kind === 'report');
    const issuing = revisions.at(BEFORE_CORRECTIONS.test(pdf.identity.version) ? 0 : -1);
    const number = pdf.identity.number ?? '';
    if (!issuing || fold(revisions[0]?.row.note ?? '') !== fold(number))
      return this.#report('error', say('issued.from.notLogged', { file: pdf.file, number }));
    const appraisal = appraisalOfRevision(dossier, issuing);
    const wasPublished = dossier.log.some(({ event }) => event === '公布');
    const verdict = site.verdict(folder.id) ?? (wasPublished ? 'pass' : appraisal.verdict);
    if (!verdict) return this.#report('error', say('issued.from.noVerdict', { file: pdf.file }), issuing.row.cell);
    if (entry && fold(entry.product) !== fold(appraisal.product.name))
      return this.#report('error', say('issued.from.otherProduct', { product: `${entry.model} ${entry.product}` }));

    const document = this.#recordOf({ ...evidence, appraisal }, issuing, pdf);
    const facts = oldFacts(
      document.record.facts,
      dossier,
      verdict,
      entry ? { ...entry, ...site.results(entry) } : null,
    );
    if (outline && appraisal.report && appraisal.trail.reportDigest !== pdf.identity.digest)
      this.#report('warning', say('issued.from.otherDigest', { file: pdf.file }), issuing.row.cell);
    keepOutline(dataDir, dossier.outline);
    this.#keep(issuing, pdf, { ...document, record: { ...document.record, number, facts } });
  }

  /** An ending that the site shows is kept even when the log has lost its row. */
  async #takeEnding(
    { number, status }: OldCertificate,
    { date, article, item }: NonNullable<OldCertificate['ended']>,
  ): Promise<void> {
    const { site, library, dataDir } = this.#options;
    const { dossier } = this.#opened;
    if (dossier.log.some(({ event }) => isEnding(event)) || lastOf(this.#store().records, 'ending')) return;
    const event = status === 'revoked' ? '撤销' : '注销';
    const note = (article && citationOf({ article, item: item ?? null })) || event;
    const row = { date, event, by: '', note, cell: headOfLog(dossier) };
    const ended = { ...this.#opened, dossier: { ...dossier, log: [...dossier.log, row] } };
    const judged = await judgeDossier(ended, { dataDir, library, asOf: site.asOf, trail: true });
    if (judged.appraisal.certificate?.number !== number) return;
    const origin = { station: site.station, version: VERSION, commit: null, asOf: site.asOf };
    const { record, ...files } = issuedDocument(
      judged,
      { kind: 'ending', revision: 1, row },
      judged.appraisal,
      null,
      origin,
    );
    const recovered = { ...record, recovered: true } as const;
    if (writeDocument(dataDir, { ...files, record: recovered })) this.adopted.push(recovered);
  }

  /** Of an ended certificate, the earlier site holds only the marked copy, which is kept with the ending. */
  async #adoptCertificate(pdf: OldPdf, entry: OldCertificate): Promise<void> {
    const { site, library, dataDir } = this.#options;
    const judged = await judgeDossier(this.#opened, { dataDir, library, asOf: site.asOf, trail: true });
    const kind = entry.ended ? 'ending' : 'certificate';
    // A row may have been added with a date before the site was built, so each one is tried, from the last.
    const issuings = issuingRows(judged.appraisal.timeline).filter((each) => each.kind === kind);
    for (const issuing of issuings.toReversed()) {
      const appraisal = entry.ended ? judged.appraisal : appraisalAt(judged, issuing as DocumentRow);
      const then = appraisal?.certificate;
      const stated = then && [then.number, then.model, then.holder.producer, then.holder.address, then.validUntil];
      const published = [entry.number, entry.model, entry.producer, entry.address, entry.validUntil];
      if (!appraisal || stated?.map(fold).join('\n') !== published.map(fold).join('\n')) continue;
      const document = this.#recordOf({ ...judged, appraisal }, issuing, pdf);
      return this.#keep(issuing, pdf, document, entry.ended ? digestOf(entry.ended.words) : undefined);
    }
    this.#report('error', say('issued.from.notLogged', { file: pdf.file, number: entry.number }));
  }
}
