import { label, type Label } from './label.ts';

export const issuedFile = {
  name: (kind: 'report' | 'certificate', revision: number): Label =>
    kind === 'report'
      ? label(`鉴定报告第 ${revision} 版`, `Report, revision ${revision}`)
      : label(`证书第 ${revision} 版`, `Certificate, issue ${revision}`),
  signature: {
    pades: label('带有本站的电子签名（PAdES）。', "It bears the station's signature (PAdES)."),
    unchecked: label(
      '带有鉴定机构在自己的设备上加的签名，本程序不核验该签名。',
      "It bears a signature added on the station's own device, which this program does not check.",
    ),
  },
};

export const verify = {
  lead: label(
    '检查一份报告或证书是否与本站公布的文件完全相同。文件只在您的浏览器中读取，不会上传。',
    'Check whether a report or certificate is exactly the file that this site publishes. It is read in your browser, and nothing is uploaded.',
  ),
  choose: label('选择 PDF 文件，或把文件拖到本页', 'Choose a PDF, or drop it on this page'),
  checking: label('正在核验…', 'Checking…'),
  identical: label('与公布的文件完全相同', 'Identical to the published file'),
  report: label('鉴定报告', 'Report'),
  certificate: label('证书', 'Certificate'),
  unissued: label('这是尚未正式出具的报告草稿。', 'This is a draft of a report that has not been issued.'),
  today: label('证书现状：', 'The certificate today: '),
  trail: label('查看鉴定过程与结论', 'See the appraisal and its verdict'),
  unknown: label('与本站现行的文件都不相同', 'Not among the files that this site publishes now'),
  unknownWhy: label(
    '它可能被改动过（另存、扫描或加盖电子签章也算）、已被新版取代，或不是本站公布的文件。请按文件上的编号查询，并与本站的文件对照。',
    'It may have been altered (saving it again, scanning or signing it counts), superseded, or never published here. Look up the number on it, and compare it with our copy.',
  ),
  search: label('按编号查询', 'Search by number'),
  notPdf: label('这不是 PDF 文件', 'This is not a PDF'),
  notPdfWhy: label(
    '只能核验 PDF 原件，不能核验照片或其他文件。',
    'Only an original PDF can be checked, not a photograph or any other file.',
  ),
  failed: label('未能核验', 'It could not be checked'),
  unreachable: label(
    '没有取到本站公布的哈希值，这不说明文件有问题。请检查网络，刷新本页后再试。',
    'The published hashes could not be fetched. That says nothing about your file. Check the connection, reload this page and try again.',
  ),
  unreadable: label(
    '浏览器无法读取这个文件。请先把它保存到本机，再试一次。',
    'The browser could not read the file. Save it to this device and try again.',
  ),
  needsScript: label('在本页核验需要 JavaScript。', 'Checking on this page needs JavaScript.'),
  byHand: label('自己核对', 'Check it yourself'),
  byHandHow: label(
    '每个项目的鉴定过程页在“记录来源”下列出其文件的 SHA-256。可用下面任一命令算出手中文件的值来对照。',
    "Each appraisal's page lists the SHA-256 of its files under Provenance. Either of these commands gives that of yours.",
  ),
  withData: label(
    '有数据仓库的人可以重新生成文件，并区分“已被取代”和“被改动”：',
    'With the data repository, this regenerates the document, and tells a superseded file from an altered one:',
  ),
};
