import type { CertificateStatus } from '../../workflows/findings/certificate.ts';
import { terms as en } from '../../workflows/messages/en/terms.ts';
import { terms as zh } from '../../workflows/messages/zh/terms.ts';
import { label, type Label } from './label.ts';

export const STATUSES: readonly CertificateStatus[] = ['valid', 'expired', 'revoked', 'cancelled'];

export function statusName(status: CertificateStatus): Label {
  return label(zh[`certificate.${status}`], en[`certificate.${status}`]);
}
