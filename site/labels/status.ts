import type { CertificateStatus } from '../../workflows/judge/results/index.ts';
import { terms as en } from '../../workflows/base/messages/en/terms.ts';
import { terms as zh } from '../../workflows/base/messages/zh/terms.ts';
import { label, type Label } from './label.ts';

export const STATUSES: readonly CertificateStatus[] = ['valid', 'expired', 'revoked', 'cancelled'];

export function statusName(status: CertificateStatus): Label {
  return label(zh[`certificate.${status}`], en[`certificate.${status}`]);
}
