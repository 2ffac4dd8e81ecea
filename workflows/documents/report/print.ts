import type { Family } from '../fonts/typeface.ts';
import { type Written, writePdf } from '../pdf/file.ts';
import { composeReport, type ReportContext } from './compose.ts';
import type { Facts } from './facts.ts';
import { setReport } from './pages.ts';

export async function printReport(family: Family, facts: Facts, context: ReportContext): Promise<Written> {
  const { id, product, issued, trail } = facts;
  const report = composeReport(facts, context);
  const laidOut = setReport(family, report);
  if ('tooLong' in laidOut) return laidOut;
  const number = issued?.number ?? null;
  const identity = { kind: 'report', id, number, digest: trail.reportDigest, version: context.version } as const;
  const title = [report.title, product.model, issued && report.number].filter(Boolean).join(' ');
  const metadata = { title, author: context.station.name, date: issued?.date ?? null, identity };
  return writePdf(family, { ...laidOut, metadata });
}
