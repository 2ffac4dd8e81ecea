import type { Day } from '../../base/calendar/day.ts';
import type { Appraisal } from '../../judge/results/appraisal.ts';
import type { Certificate, Holder } from '../../judge/results/certificate.ts';
import { hasErrors, type Place } from '../../base/messages/problem.ts';
import type { Cell } from '../../records/tables/table.ts';

interface Claim {
  value: string;
  place: Place;
}

/** The little of an appraisal that the rules across the register look at. */
export interface Claims {
  id: string;
  model: string;
  report: Claim | null;
  certificate: Claim | null;
  retestOf: Claim | null;
  appliedOn: Day | null;
  retestRequestedOn: Day | null;
  /** The producer as it applied, at the log's 申请. */
  applicant: { producer: string; address: string; place: Place } | null;
  /** The certificate's holders, oldest first, and until when it stands. */
  tenure:
    | (Pick<Certificate, 'validUntil'> & {
        holders: Holder[];
        ended: { date: Day; article: number; item: number | null } | null;
      })
    | null;
  /** Its own errors may have hidden a request for a re-test. */
  broken: boolean;
}

function claim(value: string, { file, sheet, line, column, header }: Cell): Claim {
  return { value, place: { file, ...(sheet && { sheet }), line, column, header } };
}

export function claimsOf({ id, product, report, certificate, retestOf, timeline, problems }: Appraisal): Claims {
  const [opening] = timeline;
  const ended = certificate?.ended;
  return {
    id,
    model: product.model,
    report: report && claim(report.number, report.cell),
    certificate: certificate && claim(certificate.number, certificate.cell),
    retestOf: retestOf && claim(retestOf.id, retestOf.cell),
    appliedOn: timeline[0]?.date ?? null,
    retestRequestedOn: report?.retestRequestedOn ?? null,
    applicant: opening
      ? { producer: product.producer, address: product.address, place: claim('', opening.cell).place }
      : null,
    tenure: certificate && {
      holders: [...certificate.formerHolders, certificate.holder],
      validUntil: certificate.validUntil,
      ended: ended ? { date: ended.date, article: ended.article, item: ended.item } : null,
    },
    broken: hasErrors(problems),
  };
}
