import type { Station } from '../../dossier/station.ts';
import type { Block, Field } from '../content.ts';
import type { Photograph } from '../images/photographs.ts';
import { fieldsOf } from '../layout/fields.ts';
import { commonMarks } from '../marks.ts';
import { chinese, longDate, zh } from '../wording.ts';
import { conclusion } from './conclusion.ts';
import { coveredModels, type Facts } from './facts.ts';
import { interpretations } from './interpretations.ts';
import { judgement } from './judgement.ts';
import { productAndSamples } from './product.ts';
import { readingsAppendix } from './readings.ts';
import { results } from './results.ts';
import { numbered } from './section.ts';
import { conditionsAndInstruments } from './setting.ts';

/** All the words of a report, before any is placed on a page. */
export interface Report {
  title: string;
  /** The report's number, or that it has none yet. */
  reference: string;
  dossier: string;
  station: string;
  date: string | null;
  marks: string[];
  cover: Field[];
  notices: string[];
  digest: string;
  blocks: Block[];
}

export interface ReportContext {
  station: Station;
  version: string;
  photographs: Photograph[];
  draft: boolean;
}

function progressMark({ state, issued }: Facts, draft: boolean): string[] {
  if (state === 'terminated') return [zh('pdf.mark.terminated'), ...(draft ? [zh('pdf.mark.preview')] : [])];
  if (state !== 'passed' && state !== 'failed') return [zh('pdf.mark.noVerdict')];
  if (!issued) return [zh('pdf.mark.unissued')];
  return draft ? [zh('pdf.mark.preview')] : [];
}

export function composeReport(facts: Facts, { station, version, photographs, draft }: ReportContext): Report {
  const { product, outline, issued } = facts;
  const kind = zh(`kind.${outline.kind}`);
  const body = [
    ...conclusion(facts),
    ...productAndSamples(facts, photographs),
    ...conditionsAndInstruments(facts),
    ...results(facts),
    ...judgement(facts),
    ...interpretations(facts),
  ];
  return {
    title: zh('pdf.title.report', { kind }),
    reference: zh('pdf.report.number', { number: issued?.number ?? zh('pdf.case.unissued') }),
    dossier: zh('pdf.report.id', { id: facts.id }),
    station: station.name,
    date: issued && longDate(issued.date),
    marks: [...progressMark(facts, draft), ...commonMarks(station, outline)],
    cover: fieldsOf([
      [zh('pdf.head.name'), product.name],
      [zh('pdf.head.model'), product.model],
      [zh('pdf.head.coveredModels'), chinese(coveredModels(facts, 'pass'))],
      [zh('pdf.head.producer'), product.producer],
      [zh('pdf.head.kind'), kind],
    ]),
    notices: [
      zh('pdf.report.noticeSigned'),
      zh('pdf.report.noticeSamples'),
      zh(facts.retest ? 'pdf.case.noticeRetested' : 'pdf.report.noticeRetest'),
      zh(outline.comparison === '修约值比较法' ? 'pdf.case.noticeRounded' : 'pdf.report.noticeExact'),
      zh('pdf.report.noticeLaw'),
      zh('pdf.report.noticeDigest', { version }),
    ],
    digest: facts.trail.reportDigest,
    blocks: numbered(body, [
      ...readingsAppendix(facts),
      { kind: 'paragraph', look: 'end', text: zh('pdf.report.end') },
    ]),
  };
}
