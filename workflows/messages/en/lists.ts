import type { lists as zh } from '../zh/lists.ts';

export const lists: Record<keyof typeof zh, string> = {
  'lists.unread':
    'This is no CSV file, workbook or register.json, so it is not read. Save a list as .xlsx or CSV, and keep attachments out of lists.',
  'lists.noHeader':
    "No list's header is here, so nothing is read. A row must name 证书编号, 产品名称, 产品型号, 生产者 and 有效期至.",
  'lists.noColumn':
    'The list lacks {columns}. Add each, or give that name to the column that holds it. If this list revokes or cancels, add a column 状态.',
  'lists.columnTwice':
    'The column "{column}" is here twice. Delete or rename one; put two lists that stand side by side one under the other.',
  'lists.needed': 'This row has no {column}. Fill it in; if it was a merged cell, repeat it in each row.',
  'lists.repeated':
    '{column} is empty, and is taken as a merged cell: "{text}" from the row above. Check it and fill it in.',
  'lists.backwards': 'The expiry {validUntil} is before the day of issue, {issuedOn}. Check both.',
  'lists.status': 'The status "{text}" is not known. Write 有效, 已过期, 注册, 换证, 撤销 or 注销.',
  'lists.twoStatuses': "This row's status contradicts its day of ending or its remark. Mend one of them.",
  'lists.unclear':
    'The list speaks of revoking or cancelling, but does not show which applies to this certificate, if either. Under 状态, write 有效, 撤销 or 注销.',
  'lists.notExpired':
    'The status says that it has run out, but the expiry is {validUntil}. If it ended early, write 撤销 or 注销; otherwise check the day.',
  'lists.struck':
    'This is struck through. If the certificate has ended, take the line off and write 撤销 or 注销 under 状态; if the row is a mistake, delete it.',
  'lists.sample':
    'This list is marked as sample data. Its certificates are fictional, and would be published as real. Move it out of lists.',
  'lists.notRegister': "This is not a sound register.json. Download it again from the issuer's site.",
  'lists.badField': "This certificate's {field} is missing or wrong. Download the file again from the issuer's site.",
  'lists.disagree':
    'Two sources disagree on the {heading} of {number}: {here} has "{says}" and {other} has "{otherSays}". Mend the wrong one. If it was renewed or reissued, write 注册 or 换证 under 状态 in the later row, and give a renamed model\'s 原型号.',
  'lists.disagreeDossier':
    'Two sources disagree on the {heading} of {number}: {here} has "{says}" and the dossier {other} has "{otherSays}". Mend the list, or add the missing event to that dossier\'s log.',
  'lists.tooOften': 'The lists name {number} more than {most} times. Check the number, and delete the repeated rows.',
  'lists.unknownNumber':
    'No other list and no dossier has {number}, and this row lacks {columns}. Check the number. If it is right, fill those in, or add the list that granted it.',
  'lists.endingAlone':
    'No other list and no dossier has {number}, so it is published as ended from this row alone. Check the number: if it is a slip, the real certificate still shows as valid.',
};
