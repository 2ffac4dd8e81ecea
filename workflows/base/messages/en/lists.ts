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
  'lists.unreadChange':
    'The column "{column}" is not read, so its changes are not published. Put a new name under 变更后生产者 or 变更后型号.',
  'lists.twoNumbers': 'This cell has more than one number. Give each certificate a row.',
  'lists.batch.withheld':
    'A list in this register is being corrected, and its certificates and endings are missing for now. Ask the issuer.',
  'lists.needed': 'This row has no {column}. Fill it in; if it was a merged cell, repeat it in each row.',
  'lists.repeated':
    '{column} is empty, and is taken as a merged cell: "{text}" from the row above. Check it and fill it in.',
  'lists.backwards': 'The expiry {validUntil} is before the day of issue, {issuedOn}. Check both.',
  'lists.status': 'The status "{text}" is not known. Write 有效, 已过期, 注册, 换证, 撤销 or 注销.',
  'lists.twoStatuses': "This row's status contradicts its day of ending or its remark. Mend one of them.",
  'lists.unclear':
    "The row, a title or the file's name speaks of an ending or a renewal, but does not show this certificate's status. Write 有效, 注册, 撤销 or 注销 under 状态, and take out any day or reason that is against it.",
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
  'lists.built': 'Certificates from lists: {listed}.',
  'lists.sampleMark': 'Sample data: the firms, products and certificates are fictional',
  'lists.event.撤销': 'revoked',
  'lists.event.注销': 'cancelled',
  'lists.outcome.certified': 'Certified',
  'lists.outcome.not-certified': 'Not certified',
  'lists.outcome.not-found': 'Not in this register',
  'lists.outcome.unsure': 'To be checked',
  'lists.outcome.unreadable': 'Unreadable',
  'lists.column.line': 'Line',
  'lists.column.outcome': 'Result',
  'lists.column.reason': 'Reason',
  'lists.column.number': 'Certificate found',
  'lists.column.model': 'Its model',
  'lists.column.producer': 'Its producer',
  'lists.column.validUntil': 'Valid until',
  'lists.column.link': 'Its page',
  'lists.column.asOf': 'Register as of',
  'lists.column.note': 'Note',
  'lists.batch.empty': 'There is no row to check. Give one certificate number or model in each row.',
  'lists.batch.otherSheet':
    "This sheet's header is not the first sheet's. Check them one at a time, or give them the same header.",
  'lists.batch.twoDays': 'This row has two dates. Add a header, and name one column 购机日期.',
  'lists.batch.needsHeadings':
    'It is not clear which cell is the number or the model. Add a header: 证书编号, 产品型号, 生产者, 购机日期.',
  'lists.batch.nothingAsked': 'This row has neither a certificate number nor a model.',
  'lists.batch.struck': 'Something in this row is struck through. Type it again, or delete the row.',
  'lists.batch.future': 'The day of purchase, {day}, is still to come. Check it.',
  'lists.batch.noNumber': 'This register has no certificate "{text}". Another station may have issued it.',
  'lists.batch.noModel':
    'This register has no certificate for the model "{text}". Another station may have certified it.',
  'lists.batch.near': '{near} is near, but is another model.',
  'lists.batch.othersOnly':
    'This register does not have the model from "{given}". Certificates for a model of that name are held by {producers}.',
  'lists.batch.several': "Several firms have this model: {producers}. Add the producer or the certificate's number.",
  'lists.batch.otherModel': 'This certificate is for {models}, not for "{given}".',
  'lists.batch.otherProducer': 'The certificate\'s producer is {producer}, which is not the same as "{given}".',
  'lists.batch.otherName': 'The certificate\'s product is {name}, which is not the same as "{given}".',
  'lists.batch.inForce': 'Within its term, {issuedOn} to {validUntil}.',
  'lists.batch.inForceUntil':
    'Within its term, which ends on {validUntil}. Its list gives no day of issue, and a term is at least three years.',
  'lists.batch.beforeIssue': 'It was not issued until {issuedOn}.',
  'lists.batch.expired': 'It had expired: its last day was {validUntil}.',
  'lists.batch.ended': 'It was {ending} on {date}.',
  'lists.batch.endedLater': 'Note that it was {ending} later, on {date}.',
  'lists.batch.endedSometime': 'It has been {ending}, and its list does not say when.',
  'lists.batch.noTerm':
    'Its list does not give the whole term, so it may not have been issued by that day. Ask the issuer.',
  'lists.batch.knownTo': 'Its status is known only to {day}.',
  'lists.batch.undatedList': 'It comes from a list with no date, and later changes are not known.',
  'lists.batch.covered': '{model} is covered by {main}.',
  'lists.batch.former': '{model} is a former name of {main}.',
  'lists.batch.noProducer': 'No producer was given: make sure that the machine is from {producer}.',
  'lists.batch.noDay': 'No day of purchase was given, so {day} is used.',
  'lists.batch.draft': 'Its outline is a draft.',
  'lists.announce.heading': '{station}: announcement of appraisals, {from} to {to}',
  'lists.announce.发证': 'Certificates granted',
  'lists.announce.换证': 'Certificates reissued',
  'lists.announce.注册': 'Certificates registered for another term',
  'lists.announce.撤销': 'Certificates revoked',
  'lists.announce.注销': 'Certificates cancelled',
  'lists.lookup': 'Check whether each machine in a table was certified on its day of purchase',
  'lists.lookup.table':
    'A CSV file or workbook with a certificate number or a model in each row, and perhaps a producer and a day of purchase',
  'lists.lookup.register': "A site's register.json, to use in place of the data folder",
  'lists.lookup.out': 'Write the results to this .csv or .xlsx file, and not as CSV to the terminal',
  'lists.lookup.help':
    'Example:\n  nongjian lookup claims.xlsx --register register.json --out results.xlsx\n\nExit status: 0 every row has an answer, whatever it is; 1 the table or the register cannot be read; 2 a wrong call.',
  'lists.lookup.count': '{outcome}: {count}',
  'lists.lookup.done': 'Rows: {rows}. {counts}.',
  'lists.announce': 'List the certificates granted, reissued, registered, revoked and cancelled in a span of days',
  'lists.announce.from': 'The first day',
  'lists.announce.to': 'The last day; by default that of --as-of',
  'lists.announce.out': 'Write the announcement to this .xlsx workbook',
  'lists.announce.help':
    'Example:\n  nongjian announce --from 2026-01-01 --to 2026-03-31 --out 2026-q1.xlsx\n\nThe workbook reads back as a list in the lists/ of another data folder.',
  'lists.announce.span': 'Give the first day with --from, no later than the last.',
  'lists.announce.undated':
    'Certificates whose lists do not give the day of their grant or ending: {count}. Those events cannot be announced.',
  'lists.announce.old': 'This register.json is from 0.3.0, and has no days of events. Use the data folder.',
  'lists.written': 'Wrote {file}',
  'lists.wrongEnding': 'The name {file} must end in {endings}.',
  'lists.exists': '{file} is there already, so nothing was written. Add --force to replace it.',
  'lists.force': 'Replace the file if it is there',
  'lists.cannotRead': '{file} cannot be read ({code}). Check the path.',
  'lists.dataErrors':
    'The data has errors, so the result could be wrong and is not given. Mend them first; nongjian check shows them.',
  'lists.noData':
    '{dir} is no data folder: it has no station.csv. Name one with --data, or a register.json with --register.',
  'lists.announce.恢复': 'Certificates restored',
  'lists.batch.doubtful':
    'The records of this certificate hold a row that may be its ending, which is not confirmed yet. Ask the issuer.',
  'lists.batch.overturned':
    'The certificate was {ending} on {date} and restored on {restoredOn}. Ask the issuer whether the days between count.',
  'lists.announce.ledger': 'The ledger has {lines} lines. Its latest digest (SHA-256): {digest}',
  'lists.batch.dossiersWithheld':
    'The records of a dossier in this register are being corrected, and its certificate is missing. Ask the issuer.',
  'lists.hedged':
    '"{text}" is no decision on a whole certificate: it may propose, refuse, defer or overturn one. So it grants, renews and ends nothing. If nothing was decided, delete the row or move the list out. If the certificate was restored, write 恢复 under 状态 and its day under 日期.',
  'lists.restoredWhen': 'Give the day of the 恢复 under 日期.',
  'lists.againstTitle': "The title or the file's name says {title}, and this row says {row}. Correct one of them.",
  'lists.numberInLine':
    'This line is no row of the table, and speaks of an ending or the like of {number}. Make it a row, with its 状态.',
  'lists.batch.unreadColumn':
    'Column {column} was not read. If its "{text}" is the {role}, the answer is another. Say what the column is.',
  'lists.batch.quantity':
    '"{given}" may be the model {model} and a quantity, or another model. Put the quantity in a column of its own.',
  'lists.batch.modelDropped': 'Since its reissue the certificate no longer lists {model}.',
  'lists.batch.modelLater': '{model} is on this certificate only from {date}.',
  'lists.batch.modelSometime': 'No list says when {model} was put on this certificate. Ask the issuer.',
  'lists.batch.renewedSometime':
    'The certificate was registered later, and the lists do not show that this day lies in a term. Ask the issuer.',
  'lists.batch.lapsed': 'Its term ended on {validUntil}, and it was registered only on {date}. This day lies between.',
  'lists.columns.read': 'Column {column} is read as {role}.',
  'lists.columns.like':
    'Column {column} is not read, and looks like {role}. Say which it is, with --column {letter}={role} or --column {letter}=none.',
  'lists.columns.unused': 'Not read: {columns}.',
  'lists.columns.bare': 'The table has no headings, so each cell is known by what it holds.',
  'lists.columns.noDay': 'No column is read as the day of purchase, so today counts.',
  'lists.columns.passedOver': 'These lines are titles, totals or closing lines, and were not checked: {lines}.',
  'lists.columns.otherSheets': 'These sheets have no headings, and were not checked: {sheets}.',
  'lists.lookup.column': 'say what a column is, as in 提车=date or D=none; it may be given several times',
  'lists.lookup.badColumn':
    '--column {text} is not understood. Before the = give a heading or a letter ({columns}), and after it number, model, product, producer, date or none.',
  'lists.lookup.columnTwice': '--column may name a column only once, and give a role to only one column.',
  'lists.unreadName':
    'The column {column} is not read, but its “{text}” looks like a new model or firm. Put it under 产品型号, 涵盖机型 or 生产者, with all the covered models in one cell.',
  'lists.batch.dayInTitle':
    'The day of purchase stands outside the table. Add a column 购机日期, and fill it in each row.',
};
