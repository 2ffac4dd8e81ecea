import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { composeReport, type Report } from '../../workflows/documents/report/compose.ts';
import { factsOf } from '../../workflows/documents/report/facts.ts';
import { assets, bytesOf, OPTIONS, renderer, traced } from '../documents/renderer.ts';
import { pdfText, squeezed, withPdf } from '../support/pdf.ts';
import { variedDossier } from '../support/register.ts';
import { typstSource } from './documents/typst.ts';

/** Gets a report ready, untimed, and gives the work to time. So writing a peer's markup is not held against it. */
type Printer = (job: Job) => () => Promise<Uint8Array>;
type Job = Awaited<ReturnType<typeof fullReports>>[number];

const MOST_REPORTS = 60;
const WARM_UP = 24;

async function fullReports(count: number) {
  const jobs = [];
  for (let index = 0; jobs.length < count; index++) {
    const appraisal = await traced(variedDossier(index));
    if (!appraisal.report) continue;
    const facts = factsOf(appraisal, appraisal.outline!);
    jobs.push({ appraisal, report: composeReport(facts, { ...OPTIONS, photographs: [], draft: false }) });
  }
  return jobs;
}

function typst(): Printer {
  const compiler = NodeCompiler.create({
    fontArgs: [{ fontBlobs: [Buffer.from(assets.regular), Buffer.from(assets.bold)] }],
  });
  return ({ report }) => {
    const mainFileContent = typstSource(report);
    compiler.evictCache(10);
    // Ours are not tagged, so Typst is spared that work.
    return async () => compiler.pdf({ mainFileContent }, { pdfTags: false });
  };
}

/** A peer that printed less would look faster, and one that printed wrongly would mean nothing. */
async function checkContent(name: string, pdf: Uint8Array, report: Report): Promise<void> {
  const text = (await pdfText(pdf)).normalize('NFKC');
  for (const block of report.blocks) {
    const words = block.kind === 'heading' ? block.text : block.kind === 'table' && block.caption;
    if (words && !text.includes(squeezed(words).normalize('NFKC'))) throw new Error(`${name} did not print ${words}`);
  }
}

/** Means over different dossiers, each printed by both in turn so that they share the machine's load. */
export async function benchDocuments({ count = MOST_REPORTS } = {}) {
  const jobs = await fullReports(WARM_UP + Math.min(count, MOST_REPORTS));
  const timed = jobs.length - WARM_UP;
  const ours: Printer = (job) => async () => bytesOf(await renderer.report(job.appraisal, OPTIONS));
  const printers = { ours, typst: typst() };
  const means = { ours: { ms: 0, kB: 0, pages: 0 }, typst: { ms: 0, kB: 0, pages: 0 } };
  const printed = [];
  for (const [index, job] of jobs.entries()) {
    for (const name of ['typst', 'ours'] as const) {
      const print = printers[name](job);
      const start = performance.now();
      const pdf = await print();
      if (index >= WARM_UP) printed.push({ name, ms: performance.now() - start, pdf, job });
    }
  }
  for (const [index, { name, ms, pdf, job }] of printed.entries()) {
    if (index < 12) await checkContent(name, pdf, job.report);
    means[name].ms += ms / timed;
    means[name].kB += pdf.length / 1000 / timed;
    means[name].pages += (await withPdf(pdf, async ({ numPages }) => numPages)) / timed;
  }
  return { ...means, timed };
}
