export const ledger = {
  'ledger.broken':
    'The ledger has been changed or damaged from this line on, and cannot be continued. Restore it from git or a backup, or run nongjian issue --from SITE --only.',
  'ledger.behind':
    '{count} dossier(s) have issued documents that the ledger lacks. Run nongjian issue --only, which issues nothing new.',
  'ledger.recordLost':
    'The ledger has the {event} of {day} ({number}), but its folder is gone. Restore it from git or a backup, or run nongjian issue --from SITE --only. To overturn an ending, log 恢复.',
  'ledger.recordDiffers':
    'This record or its PDF is not the one in the ledger. Restore it from git or a backup, or run nongjian issue --from SITE --only.',
  'ledger.noSuchFile':
    'The ledger has no {path}. Give its path on the site, such as appraisals/ZX2025-001/report-1.pdf.',
  'ledger.stillStands':
    '{path} is the document that stands, so it cannot be withdrawn. Log 更正报告 or 换证, and issue the new one first.',
  'ledger.withdrawn': 'The ledger now says that {path} is withdrawn. It leaves the site with the next publish.',
  'ledger.badZip': '{file} is not a whole zip. Copy it again, or give the folder of the site.',
  'ledger.badRegister':
    'The register.json of {site} cannot be read, so nothing shows which certificates it has published.',
  'ledger.unreachable':
    '{site} cannot be read ({cause}). Give its final address, since no redirect is followed, or a folder or zip of it.',
  'ledger.more': '  … and {count} more',
  'ledger.listedBeyond': 'certificate {number} from a list ({status})',
  'ledger.back.dropped': '  Certificate {number} is dropped',
  'ledger.back.ending': '  Certificate {number} goes back from "{was}" to "{is}"',
  'ledger.back.event': '  Certificate {number} loses its {event} of {date}',
  'ledger.back.ground': '  The ground on which certificate {number} ended is changed',
  'ledger.back.removed': '  {path} is removed',
  'ledger.back.changed': '  {path} is changed',
  'ledger.back.shorter': '  The ledger had {lines} lines, and loses those from line {line} on',
  'ledger.back.forked': '  The ledger had {lines} lines, and differs from line {line} on',
  'ledger.fault.chain': '  Line {line} of the ledger cannot be read, or does not follow the one before it',
  'ledger.fault.file': '  {path} is missing, or is not the file of line {line} of the ledger',
  'ledger.fault.event':
    '  register.json does not show line {line} of the ledger: the {event} of certificate {number} on {day}',
  'ledger.from.damaged':
    '{path} in {site} is missing, damaged or not as its ledger says. Run this again with a whole copy of the site; a zip of changes is not enough.',
  'ledger.from.lacks':
    'The ledger of {site} has {name} of dossier {id}, and the site lacks its record. Run this again with a whole copy of the site; a zip of changes is not enough.',
  'ledger.from.otherStation':
    '{site} is the site of "{theirs}", and this data folder is that of "{ours}", so nothing was changed. If the station has been renamed, put its old 机构名称 back in station.csv for this run.',
  'ledger.from.needsFolder':
    '{site} was built by 0.4.0 or earlier. Unpack or download it into a folder, and give that.',
  'ledger.from.setAside':
    'Note: {name} of dossier {id} here conflicts with what the site has published, and was moved to {to}. If it has been handed out, tell its holder that it does not stand.',
  'ledger.from.mended': 'The damaged ledger was moved to {to}, and made again from that of the site.',
  'ledger.from.rechained':
    'Note: the lines of this ledger from line {line} on were never published on that site. They now follow its lines, and so have other digests.',
  'ledger.from.listed':
    'The site knows {count} certificate(s) from lists that are not here. They are kept in {file}, which can go once the lists are back.',
  'ledger.build.issuedOnly':
    'Leave out each report, certificate and 恢复 that is logged and not issued. Endings are published all the same',
  'ledger.build.knewMore': 'Warning: the site that was in {out} knew more than the one just built:',
  'ledger.build.whatNow':
    'If that site was published, do not put this one in its place. Run nongjian issue --from PUBLISHED_SITE --only, and build again.',
  'ledger.build.notCompared':
    'Note: the site that was in {out} could not be read, and was not compared with the new one.',
  'ledger.publish.previous':
    'The site that was published last, as a folder, zip or web address. The zip may not go back on it',
  'ledger.publish.faulty': '{dir} disagrees with its own ledger, so nothing was published. Build it again.',
  'ledger.publish.goesBack': 'Nothing was published: this site goes back on {to}.',
  'ledger.publish.wayOut':
    'The data folder may be an old copy, or another computer has published more. Run nongjian issue --from {from} --only to take the missing facts back, then build and publish again. Check this computer’s date too, and any --at, --as-of or --issued-only. To go back all the same, add --allow-older.',
  'ledger.publish.siteAddress': '<the site’s web address>',
  'ledger.publish.wholeCopy': '<a whole copy of the published site>',
  'ledger.publish.undone': '--allow-older lets it undo these:',
  'ledger.publish.kept':
    '{count} published file(s) are withheld because of errors in the records, and should stay where they are.',
  'ledger.publish.notCompared':
    'Note: it was not compared with the published site. Give that with --previous or --since, so that no ending can be undone.',
  'ledger.audit': 'Compare two copies of a site, to see whether the later one loses, changes or undoes anything',
  'ledger.audit.old': 'The earlier site, as a folder or a zip',
  'ledger.audit.new': 'The later site, as a folder, a zip or a web address',
  'ledger.audit.help':
    'Example:\n  nongjian audit site-0630.zip public\n\nIt needs no data folder. The exit status is 0 when nothing goes back, 1 when something does or disagrees with the ledger, and 2 for a wrong call.',
  'ledger.audit.site': '{site}: as of {asOf}, with {count} certificate(s).',
  'ledger.audit.noLedger': 'It has no ledger.',
  'ledger.audit.partial': '{site} holds only what had changed. Give a whole site.',
  'ledger.audit.faulty': '{site} disagrees with its own ledger:',
  'ledger.audit.goesBack': '{site} goes back:',
  'ledger.audit.withheld':
    'Note: the later site says that it withholds {count} certificate(s) and {files} file(s) because of errors, so those were not compared. Check again later.',
  'ledger.audit.forwards':
    'Nothing goes back: the earlier certificates, endings, numbered PDFs and lines of the ledger are all there, and agree with the ledger.',
  'ledger.restore.site':
    'The published site, as a folder, zip or web address, to see what it knows beyond the backup; public by default',
  'ledger.restore.beyond': '{site} has published {count} thing(s) that this backup lacks:',
  'ledger.restore.wayOut': 'Before any other work, run: nongjian issue --data {data} --from {site} --only',
  'ledger.restore.same': '{site} has published nothing that this backup lacks.',
  'ledger.restore.notCompared':
    'It was not compared with the published site, so it may lack later documents and endings. Run: nongjian issue --data {data} --from PUBLISHED_SITE --only',
  'ledger.item': '  {what}',
  'ledger.back.renaming': '  Certificate {number} goes back to its holder or model from before a 换证',
  'ledger.back.renewal': '  Certificate {number} loses the 注册 that extended it to {validUntil}',
  'ledger.cleared':
    'Note: certificate {number} was "To be confirmed", and is now valid. Make sure that it has not ended.',
  'ledger.publish.laterDay':
    'The site there is as of {last}, and this one as of {asOf}. The date of one computer, or an --as-of, may be wrong.',
  'ledger.audit.disagrees': '{site} contradicts itself:',
  'ledger.fault.status': '  {path} does not show certificate {number} as "{status}", as register.json does',
  'ledger.fault.standing': '  {path} is not the document that stands by the ledger',
  'ledger.audit.unissued':
    'Note: {path} is not issued yet, so the ledger does not vouch for it and it may still change.',
} as const;
