import { PRINTED_ITEMS, type StationDetails } from '../../records/dossier/index.ts';
import type { Block, Field } from '../content.ts';
import { fieldsOf } from '../layout/fields.ts';
import { commonMarks } from '../marks.ts';
import type { Photograph } from '../photographs.ts';
import { chinese, longDate, zh } from '../wording.ts';
import { conclusion } from './conclusion.ts';
import { coveredModels, type Facts } from './facts.ts';
import { interpretations } from './interpretations.ts';
import { judgement } from './judgement.ts';
import { productAndSamples } from './product.ts';
import { readingsAppendix } from './readings.ts';
import { revisionRemarks } from './remarks.ts';
import { results } from './results.ts';
import { numbered } from './section.ts';
import { conditionsAndInstruments } from './setting.ts';
import { courseAppendix } from './course.ts';

/** This holds all the words of a report, before any is placed on a page. */
export interface Report {
  title: string;
  /** This is the report's number with its revision, or words that say that it has none yet. */
  number: string;
  /** This is the number after its label. */
  reference: string;
  /** A corrected report says here what it replaces. */
  replaces: string | null;
  /** This is the dossier's id. */
  id: string;
  station: string;
  /** The station's address, telephone and accreditation, as far as it gives them. */
  contact: string[];
  date: string | null;
  marks: string[];
  cover: Field[];
  notices: string[];
  digest: string;
  blocks: Block[];
}

export interface ReportContext {
  station: StationDetails;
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

function numberOf({ issued }: Facts): string {
  if (!issued) return zh('pdf.case.unissued');
  const { number, earlierDates } = issued;
  return earlierDates.length > 0 ? zh('pdf.case.revision', { number, revision: earlierDates.length + 1 }) : number;
}

export function composeReport(facts: Facts, { station, version, photographs, draft }: ReportContext): Report {
  const { product, outline, issued } = facts;
  const kind = zh(`kind.${outline.kind}`);
  const number = numberOf(facts);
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
    number,
    reference: zh('pdf.report.number', { number }),
    replaces: revisionRemarks(facts).at(-1) ?? null,
    id: facts.id,
    station: station.name,
    contact: Object.entries(PRINTED_ITEMS).flatMap(([key, item]) => {
      const text = station[key as keyof typeof PRINTED_ITEMS];
      return text ? `${item}：${text}` : [];
    }),
    date: issued && longDate(issued.date),
    marks: [...progressMark(facts, draft), ...commonMarks(station, outline.draft)],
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
      ...courseAppendix(facts),
      { kind: 'paragraph', look: 'end', text: zh('pdf.report.end') },
    ]),
  };
}
