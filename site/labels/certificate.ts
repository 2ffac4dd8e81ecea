import type { CertificateStatus } from '../../workflows/judge/results/index.ts';
import { label, type Label } from './label.ts';

export const headlines: Record<CertificateStatus, Label> = {
  valid: label('证书有效', 'Valid certificate'),
  expired: label('证书已过期', 'Certificate expired'),
  revoked: label('证书已撤销', 'Certificate revoked'),
  cancelled: label('证书已注销', 'Certificate cancelled'),
  doubtful: label('证书状态待核实', 'Status to be confirmed'),
};

export const certificate = {
  validUntil: (day: string): Label => label(`有效期至 ${day}`, `Valid until ${day}`),
  expiredAfter: (day: string): Label => label(`有效期已于 ${day} 届满`, `Its last day was ${day}`),
  endedOn: (day: string): Label =>
    day
      ? label(`自 ${day} 起失效`, `Void since ${day}`)
      : label('已失效，名单未注明起始日期', 'Void; the list gives no day'),
  doubt: label(
    '记录中有一行可能是撤销或注销，尚未核实。请向发证机构核实后再使用本证书。',
    'The records hold a row that may be its revocation or cancellation. Ask the issuer before you rely on it.',
  ),
  restored: label('此前的撤销或注销已被撤回。', 'The ending before this was overturned.'),
  today: label('今天', 'Today in China:'),
  knownUntil: (day: string): Label =>
    day
      ? label(
          `状态依据名单，截至 ${day}。此后的变动这里看不到。`,
          `This status is from a list, and is known to ${day}. Later changes do not show here.`,
        )
      : label(
          '状态依据名单，名单未注明日期。此后的变动这里看不到。',
          'This status is from a list that gives no date. Later changes do not show here.',
        ),
  article: (article: number, item: number | null): Label =>
    label(
      `《农业机械试验鉴定办法》第 ${article} 条${item ? `第 ${item} 项` : ''}`,
      `Farm machinery appraisal measures, art. ${article}${item ? ` (${item})` : ''}`,
    ),
  noRecords: label(
    '本证书录自名单，本站没有它的试验记录、报告和证书文件。',
    'This certificate is known from a list. No test records, report or copy of it stand behind it here.',
  ),
  source: label('来源名单：', 'List:'),
  issuer: label('发证机构', 'Issued by'),
  atIssuer: (issuer: string): Label =>
    label(`到${issuer || '发证机构'}的网站查看最新状态`, `See its latest status at ${issuer || 'its issuer'}`),
  recordsWithheld: label(
    '本证书的原始记录正在更正，暂不显示。本页内容依据已签发的文件。',
    'The records behind this certificate are being corrected, and cannot be shown. This page rests on what was issued.',
  ),
  revision: (revision: number): Label => label(`第 ${revision} 版`, `revision ${revision}`),
  earlierFiles: (count: number): Label => label(`以往签发的文件（${count}）`, `Earlier documents (${count})`),
  fileSuperseded: label('已被取代', 'superseded'),
  fileEnded: label('已失效', 'void'),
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

export const changedValues = {
  title: label('发证后变更的规格', 'Specification changed since issue'),
  item: label('项目', 'Item'),
  certified: label('鉴定时', 'As appraised'),
  now: label('现为', 'Now'),
  tag: label('已变更', 'Changed'),
  to: label('现为 ', 'Now '),
  back: (item: string, value: string): Label =>
    label(`${item}：改回鉴定时的 ${value} `, `${item}: back to the certified ${value} `),
  since: ({ since, confirmed }: { since: string; confirmed: boolean }): Label =>
    confirmed
      ? label(`${since} 经确认`, `Confirmed on ${since}`)
      : label(`${since} 企业自主变更`, `The producer's own change of ${since}`),
  note: label(
    '这里只列无须确认或已经确认的变更。试验结果来自变更前的样机。',
    'Only changes that needed no confirmation, or have had it, are listed here. The test results are of the machine before them.',
  ),
};
