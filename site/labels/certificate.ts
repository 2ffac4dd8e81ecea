import type { CertificateStatus } from '../../workflows/findings/certificate.ts';
import { label, type Label } from './label.ts';

export const headlines: Record<CertificateStatus, Label> = {
  valid: label('证书有效', 'Valid certificate'),
  expired: label('证书已过期', 'Certificate expired'),
  revoked: label('证书已撤销', 'Certificate revoked'),
  cancelled: label('证书已注销', 'Certificate cancelled'),
};

export const certificate = {
  validUntil: (day: string): Label => label(`有效期至 ${day}`, `Valid until ${day}`),
  expiredAfter: (day: string): Label => label(`有效期已于 ${day} 届满`, `Its last day was ${day}`),
  endedOn: (day: string): Label => label(`自 ${day} 起失效`, `Void since ${day}`),
  today: label('今天', 'Today in China:'),
  article: (article: number): Label =>
    label(`《农业机械试验鉴定办法》第 ${article} 条`, `Farm machinery appraisal measures, art. ${article}`),
  address: label('注册地址', 'Address'),
  report: label('报告编号', 'Report'),
  registration: label('可注册延续', 'Renewable'),
  wasValidUntil: label('原有效期至', 'Was valid until'),
  retestOf: label('复验自', 'Re-test of'),
  retestedBy: label('复验项目', 'Re-tested in'),
  history: label('证书沿革', 'History'),
  issuedTo: (producer: string): Label => label(`颁发给${producer}`, `To ${producer}`),
  extendedTo: (day: string): Label => label(`有效期延至 ${day}`, `Extended to ${day}`),
  confirmed: label('已确认', 'Confirmed'),
  results: label('试验结果', 'Test results'),
  indicator: label('指标', 'Indicator'),
  limit: label('要求', 'Limit'),
  result: label('结果', 'Result'),
  clause: label('条款', 'Clause'),
  accepted: label('采信', 'Accepted report'),
  acceptedFrom: (stage: Label, issuer: string, number: string): Label =>
    label(
      `${stage.zh}的结果采信自${issuer}的报告 ${number}。`,
      `${stage.en}: accepted from report ${number} of ${issuer}.`,
    ),
  stages: label('各阶段结论', 'Stages'),
  interpretations: (count: number): Label =>
    label(`结果依据对大纲的 ${count} 项解释`, `Interpretations of the outline behind these results (${count})`),
  unconfirmed: label('这些解释均未经大纲发布机构确认。', 'No issuing body has confirmed them.'),
  downloads: label('下载与核查', 'Downloads'),
  certificatePdf: label('鉴定证书', 'Certificate'),
  reportPdf: label('鉴定报告', 'Report'),
  voidPdf: label(
    'PDF 是签发时的文件；证书是否有效，以本页为准。',
    'A PDF shows what was issued. This page says whether it is still valid.',
  ),
  trail: label('鉴定过程与原始记录', 'How it was appraised, with the readings'),
  data: label('本证书的数据（JSON）', 'This certificate as JSON'),
};
