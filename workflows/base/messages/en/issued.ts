export const issued = {
  'issued.about': 'Issue the reports and certificates that the logs call for, so that they never change',
  'issued.from':
    'Take back the documents and endings that this published site has and the data lacks: a folder, zip or web address',
  'issued.key': 'Sign (PAdES) with this PKCS#12 file; the passphrase comes from NONGJIAN_KEY_PASSPHRASE',
  'issued.signed': "Keep PDFs that were signed on the station's own device; nongjian does not check those signatures",
  'issued.help':
    'Examples:\n  nongjian issue\n  nongjian issue --dry-run              see what would be issued\n  nongjian issue --only ZX2025-001      issue one dossier\n  nongjian issue --from public --only   take back what the published site has\n  nongjian issue --from public          upgrade from 0.3.0\n  nongjian issue --key ../station.p12\n  nongjian issue --signed signed.pdf\n\nFiles go into issued/ in the data folder; commit them with the records. It is safe to run twice or to interrupt.',
  'issued.noDataFolder': '{dir} is not a data folder: it has no station.csv. Name one with --data.',
  'issued.failed':
    'Could not read or write {path} ({code}). What was issued is whole; mend the cause and run it again.',
  'issued.done.issued': 'issued   {id}  {date} {event} {number}  {folder}',
  'issued.done.signed': 'signed   {id}  {date} {event} {number}  {folder}',
  'issued.done.adopted': 'adopted  {id}  {date} {event} {number}  {folder}',
  'issued.done.signedCopy':
    'kept a signed copy (nongjian does not check its signature)  {id}  {date} {event} {number}  {folder}',
  'issued.done.total': 'Written: {count}. Commit {dir} with the records.',
  'issued.done.nothing': 'Nothing new was issued.',
  'issued.done.otherErrors':
    'Errors elsewhere: {errors}; nongjian check lists them. They held back nothing here, but until they are mended a build needs --keep-going.',
  'issued.done.errors':
    'Errors: {errors}. No report or certificate was issued for those dossiers; mend them and run it again.',
  'issued.notFixed':
    'The document of this {event} is not issued yet, so each build draws it afresh. Run nongjian issue; when upgrading from 0.3.0, add --from OLD_SITE.',
  'issued.cannotDraw':
    "Today's records are not those of this {event}, so its document cannot be drawn. If you have the site of that time, adopt it with nongjian issue --from.",
  'issued.fixedLate':
    "This revision was issued only after its correction, so it was drawn from today's records and may differ from the one sent out. The differences between the two cannot be listed.",
  'issued.wayOut':
    'Put it back, or log 更正报告 with the reason and run nongjian issue. On the records as they are, the verdict of a correction would be: {verdict}.',
  'issued.rowChanged': 'This row was changed after report {number} was issued on {date}. It was: {was}. {wayOut}',
  'issued.rowAdded': 'This row was not there when report {number} was issued on {date}. {wayOut}',
  'issued.rowRemoved': 'A row that report {number} of {date} rests on is gone (then line {line}: {was}). {wayOut}',
  'issued.photographChanged': 'This photograph was replaced after report {number} was issued on {date}. {wayOut}',
  'issued.tableChanged': 'The table {table} was added or removed after report {number} was issued on {date}. {wayOut}',
  'issued.notShown': '(content not kept)',
  'issued.reportRowChanged':
    'Report {number} was issued by {event} on {date}, but that row of the log has been changed or removed. Put it back; to correct the report, add a row 更正报告.',
  'issued.certificateRowChanged':
    'The {event} of {date} ({note}) issued a certificate, but that row of the log has been changed or removed. Put it back; to change the certificate, add a row 换证, 撤销 or 注销.',
  'issued.endingChanged':
    '"{row}" is on record, but its row of the log has been changed or removed. Put it back. If an ending was wrong or has been overturned, add a row 恢复, and then log the right one if there is one.',
  'issued.damaged': 'This file was changed or damaged after it was issued. Restore it from git or a backup.',
  'issued.unreadable': 'This issued file cannot be read ({reason}). Restore it from git or a backup.',
  'issued.newer': 'A newer nongjian ({version}) wrote this record. Upgrade to read it.',
  'issued.misplaced': "This is the record of {id}'s {name}, but it lies in another folder. Move it back.",
  'issued.outlineLost':
    'The text of the outline that a report was issued under is missing or changed. Restore it from git or a backup.',
  'issued.lost':
    'Dossier {id} has issued documents, but its folder is gone. Restore it: a folder may be moved, but not renamed.',
  'issued.outlineDiffers':
    "The issued verdict stands under the outline as it then was. Today's outline would judge otherwise: {differences}.",
  'issued.programDiffers':
    "The issued verdict stands, but this version of nongjian judges today's records otherwise: {differences}. Review it, and log 更正报告 if the report is wrong.",
  'issued.nowAnError': '{place} is now an error ({message})',
  'issued.notQuoted': 'not quoted, as it may name a person',
  'issued.certificateOnFailure':
    'The corrected report fails, but the certificate is still valid. Decide whether to log 撤销.',
  'issued.certificateOutdated':
    'The corrected details of the product differ from those on the certificate. Log 换证 to issue a new one.',
  'issued.change': '{item}: {before} → {after}',
  'issued.result': '{value} ({outcome})',
  'issued.verdict': 'Verdict',
  'issued.noVerdict': 'no verdict',
  'issued.covered': 'covered',
  'issued.notCovered': 'not covered',
  'issued.from.notASite':
    '{dir} is not a site that nongjian built: it has no register.json. Give the folder or a zip of the site.',
  'issued.from.missing':
    'The earlier site lacks {file}. Run it again with a whole copy of the site; nothing was drawn.',
  'issued.from.damaged':
    '{file} is damaged, or is not what nongjian published there. Run it again with a whole copy of the site; nothing was drawn.',
  'issued.from.noDossier':
    'The earlier site published certificate {number} of dossier {id}, which is not in the data folder. Restore its folder.',
  'issued.from.notLogged':
    '{file} (number {number}) does not match the records. Put the application and the log back as they were when that site was built, adopt it, and correct them afterwards.',
  'issued.from.otherProduct':
    'The earlier site published the product as "{product}", which is not the application\'s. Put the application back, adopt it, and correct it afterwards.',
  'issued.from.noVerdict':
    "The verdict of {file} cannot be told. Use a whole copy of the site, with the dossier's page (index.html).",
  'issued.from.otherDigest':
    "{file} was adopted, but today's records do not give the digest printed on it: they may have been edited since that site was built. Review it, and log 更正报告 if the report is wrong.",
  'issued.key.noFile': 'There is no key file {file}. Nothing was issued.',
  'issued.key.inData':
    'The key file {file} is inside the data folder, where it would be committed with the records. Move it elsewhere. Nothing was issued.',
  'issued.signed.notOurs':
    '{file} is not an issued document with a signature appended. Sign the PDF under issued/documents, and have the signing program save it as an incremental update, without rewriting or optimising it.',
  'issued.signed.unsigned':
    '{file} is the issued document itself, with no signature. Give the file that was saved after signing.',
  'issued.signed.refused': '{file} was not kept: {reason}',
  'issued.verify.current': 'Identical: it is, byte for byte, a document that this register issued, and it is current.',
  'issued.verify.superseded':
    'Superseded: it is a genuine document of this register, but the {event} of {date} (revision {revision}) has replaced it.',
  'issued.verify.ended':
    'Ended: it is a genuine certificate of this register, but the certificate has ended ({status}, {date}).',
  'issued.verify.appended':
    "Altered: it begins with a document that this register issued, but something was appended, such as a signature that was never kept. Keep the station's own signed copies with nongjian issue --signed.",
  'issued.verify.record': 'Its record: {event} of {date}, revision {revision}; {station}; drawn by nongjian {version}.',
  'issued.verify.pades':
    'It carries the invisible PAdES signature made when it was issued. Not checked: whether that signature is valid and its certificate trusted. A PDF reader or pdfsig can tell.',
  'issued.verify.signedCopy':
    'Signed copy: the station kept this copy of a current document. A signature or a seal was added after the document was drawn.',
  'issued.verify.keptCopy':
    'Checked: it has the bytes of the signed copy that the station kept, and begins with the document that was issued.',
  'issued.verify.inAreas':
    'Checked: only signatures were added. Any that is visible lies in an area kept clear for it, and hides no text.',
  'issued.verify.onBlankPaper':
    'Checked: only signatures were added. The document has no recorded areas for them, but any that is visible lies at a place for one, and hides no words except those that ask for a seal.',
  'issued.verify.sealFault': 'Warning: this copy would not be kept today, and may not show what was issued. {reason}',
  'issued.verify.unchecked':
    "Not checked: whether the signature is valid, who made it, and what a seal's picture shows. For what the document says, rely on {file} as it was issued.",
  'issued.verify.remake': 'Also make an issued document again from its records, and compare the bytes',
  'issued.remake.commit':
    'Made again from the records in commit {hash}: the same bytes, apart from any signature or seal added after them.',
  'issued.remake.workTree':
    "Made again from today's records: the same bytes, apart from any signature or seal added after them.",
  'issued.remake.otherVersion': 'Not made again: nongjian {version} drew it, so use that version.',
  'issued.remake.failed':
    "Not made again: neither today's records nor any commit here holds the records that it was drawn from.",
  'issued.only': 'Issue the documents of these dossiers alone. With no id, nothing new is issued',
  'issued.dryRun': 'List what would be issued, with the verdict of each correction, and write nothing',
  'issued.withdraw': 'Take this superseded file off the site, by a line in the ledger',
  'issued.dryRunAlone': '--dry-run cannot be used with --from, --signed or --withdraw.',
  'issued.would': 'Would issue  {what}',
  'issued.wouldNot': 'Held back by errors  {what}',
  'issued.waitsForLock': 'Waiting for another issue or backup to finish…',
  'issued.noSuchDossier': 'There is no such dossier: {ids}. Nothing new was issued.',
  'issued.withVerdict': '{what} (its verdict will be: {verdict})',
  'issued.done.recovered': 'Taken back  {id}  {date} {event} {number}  {folder}',
  'issued.notInLog':
    'The site has published these events, and the log lacks them: {rows}. They count all the same. Add them to the log.',
  'issued.rowsNotHere':
    'Report {number} was taken back from the site, and the records here are not shown to be its own, so they are not published. Bring back the latest folder of this dossier, and run nongjian issue --only.',
  'issued.elsewhere':
    'The documents of {id} were taken back from the site, and its folder is not here, so its records are not published. Copy the folder from the other computer or a backup, and run nongjian issue --only.',
  'issued.renamed':
    'This folder is dossier {id}, which has issued documents and cannot be renamed. Name it {id} again.',
  'issued.restorationWaits':
    'This 恢复 is not issued yet, so the site still shows the certificate as ended. Run nongjian issue.',
  'issued.endingToCome':
    'This {event} is dated {date}, which is still to come, and the site does not show it until then. If that is a slip, mend the date.',
} as const;
