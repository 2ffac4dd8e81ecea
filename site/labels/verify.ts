import type { CopyStatus } from '../../workflows/station/review/hashes.ts';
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
    '检查一份报告或证书是否由本站出具，现在是否仍然有效。文件只在您的浏览器中读取，不会上传。',
    'Check whether this register issued a report or certificate, and what its status is now. The file is read in your browser, and nothing is uploaded.',
  ),
  choose: label('选择 PDF 文件，或把文件拖到本页', 'Choose a PDF, or drop it on this page'),
  checking: label('正在核验…', 'Checking…'),
  status: {
    current: label('本站出具，是现行版本', 'Issued here, and current'),
    draft: label('这是草稿，尚未出具', 'A draft that has not been issued'),
    superseded: label('本站出具，但已被新版取代', 'Issued here, but superseded'),
    expired: label('本站出具，但证书已过期', 'Issued here, but the certificate has expired'),
    doubtful: label('本站出具，但证书状态待核实', 'Issued here, but the status of the certificate is to be confirmed'),
    revoked: label('本站出具，但证书已撤销', 'Issued here, but the certificate has been revoked'),
    cancelled: label('本站出具，但证书已注销', 'Issued here, but the certificate has been cancelled'),
  } satisfies Record<CopyStatus, Label>,
  identical: label('与公布的文件完全相同。', 'It is identical to the published file.'),
  signedCopy: {
    title: label('本站收存的签章件，是现行版本', 'A signed copy kept here, of a current document'),
    checked: label(
      '已核对：它就是本站公布的签章件，即在签发的文件之上另加了签名或印章的副本。',
      'Checked: it is the signed copy that this site publishes. A signature or a seal was added after the document was issued.',
    ),
    unchecked: label(
      '未核对：签名是否有效、由谁所签，以及印章图像画了什么、是否遮住文字。',
      "Not checked: whether the signature is valid, who made it, and what a seal's picture shows or covers.",
    ),
    original: label('文字内容以签发的原件为准（PDF）', 'For what it says, rely on the document as issued (PDF)'),
  },
  uncheckedPades: label(
    '未核对：签名是否有效、签名证书是否可信。请用 PDF 阅读器查验。',
    'Not checked: whether the signature is valid and its certificate trusted. A PDF reader can tell.',
  ),
  printed: label('本文件所载：', 'This file names: '),
  present: label('证书现载：', 'The certificate now names: '),
  latest: label('下载最新版（PDF）', 'Download the latest revision (PDF)'),
  failedAppraisal: label('鉴定结论为不通过。', 'The appraisal failed.'),
  until: (day: string): Label => label(`有效期至 ${day}`, `Its term ends on ${day}`),
  report: label('鉴定报告', 'Report'),
  certificate: label('证书', 'Certificate'),
  draft: label(
    '与本站公布的草稿相同。草稿不能作为鉴定结论的依据。',
    'It is identical to the draft on this site. A draft proves no verdict.',
  ),
  today: label('证书现状：', 'The certificate today: '),
  trail: label('查看鉴定过程与结论', 'See the appraisal and its verdict'),
  unknown: label('与本站现行的文件都不相同', 'Not among the files that this site publishes now'),
  unknownWhy: label(
    '它可能被改动过（另存、扫描或另加签章也算），是未经签发的旧版，或不是本站公布的文件。请按文件上的编号查询，并与本站的文件对照。',
    'It may have been altered (saving it again, scanning or signing it counts), be an old copy that the station never issued, or never have been published here. Look up the number on it, and compare it with our copy.',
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
  withData: label('有数据仓库的人也可以在命令行核验：', 'With the data repository, the command line can check it too:'),
};
