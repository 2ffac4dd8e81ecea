import type { history as zh } from '../zh/history.ts';

export const history: Record<keyof typeof zh, string> = {
  'history.no-git': 'git was not found. Install Git (https://git-scm.com) and put it on PATH.',
  'history.git-failed': 'git could not read the repository: {detail}',
  'history.no-repository':
    '{dir} is not in a git repository, so it has no history. Name a data folder that is, with --data.',
  'history.no-commit': 'The repository has no commit "{revision}". git log lists those that it has.',
  'history.no-commit-shallow':
    'This shallow clone has no commit "{revision}". Fetch the whole history with git fetch --unshallow.',
  'history.no-data-at': 'Commit "{revision}" has no data folder {dir}. Give its place at that time with --data.',
  'history.submodule':
    "{path} is a git submodule, so its files are not in this repository's commits. Commit them here instead.",
  'history.unfit-name':
    '{path} in this commit cannot be made on this computer: its name has a character that the system forbids, or differs from another only in case. Read the commit on Linux, and rename the file.',
  'history.bad-path':
    "The commit's path {path} leads outside the repository and was not read. Check the repository with git fsck.",
  'history.lfs-missing':
    '{name} is kept in Git LFS, and its content (object {object}) is missing here. Install Git LFS, then run git lfs fetch --all and git lfs checkout.',
  'history.lost-file': 'The repository lacks the content of {path}. Check it with git fsck, or clone it again.',

  'history.gone-without':
    'Warning: the history could not be read, so this went on without it and names no commit. {cause}',
  'history.damaged-index':
    "Git's index {file} is damaged or missing, which does not harm the history. The next save at the desk rebuilds it. Or delete the file and run git reset.",
  'history.damaged-head':
    '{file} is damaged or missing, so the current branch is not known. Make it the one line "ref: refs/heads/main", with your branch for main, or take the history from a backup with nongjian restore.',
  'history.lost-folder':
    'The git repository lacks the folder {folder}. Put it back, or restore a backup to a new folder with nongjian restore and use its .git in place of this one.',
  'history.lost-branch':
    'The branch file {file} is damaged or missing, so the last commit is not known. The next save at the desk mends it if that commit is certain. Or find it with git fsck --no-reflogs --lost-found, and write its full hash into the file.',
  'history.uncertain-branch':
    'The branch file {file} is damaged or missing, and it is not certain which commit was the last. Nothing was committed, and no new history was started. Find it with git fsck --no-reflogs --lost-found and write its full hash into the file, or take the history from a backup with nongjian restore.',
  'history.damaged-object':
    'Part of the history is damaged or missing ({detail}). Restore a backup to a new folder with nongjian restore, and use its .git in place of this one, keeping the old. git fsck lists all the damage.',
  'history.git-busy':
    'Another git program is using the repository ({file}). Let it finish or close it, and try again. If you are sure that no git is running, delete that file.',
  'history.branch-moved': 'Another git program moved the branch during the save. Save again.',
  'history.lock-lost':
    'This program stood still for too long, perhaps while the computer slept, and another writer took over. The work was not finished. Look at the records again, and then try again.',

  'history.old-node':
    'nongjian needs Node {least} or later. This is {found}, and its own Node (the optional dependency "node") is not installed.\nInstall a newer Node from https://nodejs.org, or install nongjian again with optional dependencies and with the install script of "node" allowed.',

  'history.standing': '{number} ({status}, term ends {validUntil})',
  'history.diff': 'Say what changed in meaning between two versions: readings, figures, verdicts and certificates',
  'history.diff.a': 'the earlier commit, branch or tag',
  'history.diff.b': 'the later one (default: the work tree)',
  'history.diff.markdown': 'print Markdown, for a pull request',
  'history.diff.json': 'print JSON',
  'history.diff.help':
    'Examples:\n  nongjian diff HEAD                    what is not yet committed\n  nongjian diff main HEAD --markdown    this branch beside main\n\nAnother encoding, layout or unit is no change. The output holds no personal data. The exit status is 0 whatever changed.',
  'history.diff.title': 'Changes from {from} to {to} (judged as of {asOf})',
  'history.diff.work-tree': 'the work tree',
  'history.diff.nothing': 'Nothing changed in meaning.',
  'history.diff.counts':
    'Dossiers: {changed} changed, {added} added, {removed} removed. Verdicts changed: {verdicts}. New errors: {errors}.',
  'history.diff.outline-edited':
    'Outline {id} was edited: every report and certificate under it that is not issued yet is made anew, with another digest.',
  'history.diff.register': 'The station and its outlines',
  'history.diff.changed': '{id} {product}',
  'history.diff.added': 'Added: {id} {product}',
  'history.diff.removed': 'Removed: {id} {product}',
  'history.diff.results': 'Results',
  'history.diff.records': 'Records',
  'history.diff.introduced': 'New problems',
  'history.diff.resolved': 'Problems gone',
  'history.diff.error': 'Error: {message}',
  'history.diff.warning': 'Warning: {message}',
  'history.diff.message-withheld': 'the message may hold personal data; nongjian check shows it.',
  'history.diff.line': '{subject}: {before} → {after}',
  'history.diff.differs': '{subject}: changed in what is not shown',
  'history.diff.position': 'no. {position}',
  'history.diff.none': '(none)',
  'history.diff.blank': '(empty)',
  'history.diff.withheld': '(personal data)',
  'history.diff.finding': '{value}, {outcome} ({requirement})',
  'history.diff.verdict': 'Verdict',
  'history.diff.state': 'State',
  'history.diff.report': 'Report number',
  'history.diff.digest': 'Digest of the issued report',
  'history.diff.certificate': 'Certificate',
  'history.diff.outline': 'Outline',
  'history.diff.more': '{count} more are left out; nongjian diff without --markdown lists them all.',
  'history.verify': 'Say whether a PDF is a report or certificate of this register, and whether it is current',
  'history.verify.file': 'the PDF to verify',
  'history.verify.help':
    'Examples:\n  nongjian verify report.pdf\n  nongjian verify --data ../station/data --remake certificate.pdf\n\nExit status: 0 genuine and current; 1 superseded, ended, altered or not confirmed; 2 a wrong call, or a file that is no PDF.',
  'history.verify.no-file': 'There is no file {file}.',
  'history.verify.too-large': '{file} is over {most} MB, too large to verify.',
  'history.verify.not-pdf': '{file} is not a PDF. Give a report or certificate as downloaded from the site.',
  'history.verify.not-ours':
    '{file} has no mark of nongjian: it was not made by this program, or has been altered (scanning, saving anew and printing to PDF all count).',
  'history.verify.identical': 'Identical: the records give this very file, byte for byte.',
  'history.verify.superseded': 'Superseded: it was genuine, but the records no longer give this file.',
  'history.verify.altered': 'Altered: it differs from what every known version of the records gives.',
  'history.verify.unmatched':
    'Superseded or altered: it does not match the records, and they have no commits to tell which.',
  'history.verify.unmatched-shallow':
    'Superseded or altered: it matches no records in this shallow clone. Verify it again after git fetch --unshallow to tell which.',
  'history.verify.unknown':
    'Not confirmed: these records have no dossier {id}. If it belongs to another data folder, name that with --data.',
  'history.verify.other-version':
    'Not confirmed: it says that nongjian {version} made it, and this is {ours}. Verify it with that version.',
  'history.verify.lfs-missing': 'Not confirmed: a file that is needed to make it again is missing.',
  'history.verify.claims': 'It says that it is {document} of dossier {id}.',
  'history.verify.names': 'This file names: {product} · {producer}',
  'history.verify.names-now': 'The certificate now names: {product} · {producer}',
  'history.verify.report': 'report {number}',
  'history.verify.certificate': 'certificate {number}',
  'history.verify.unissued': '(a draft, not issued)',
  'history.verify.at-commit': 'It was genuine at commit {hash} ({date}).',
  'history.verify.on-day': 'It was genuine as of {asOf}; later events replaced it.',
  'history.verify.rebuild': 'To make it again: nongjian build {options} --out old',
  'history.verify.see-diff': 'To see what changed since: nongjian diff {hash}',
  'history.verify.removed': 'The dossier has since been removed or renamed.',
  'history.verify.state': 'The dossier as of {asOf}: {state}.',
  'history.verify.its-certificate': 'Its certificate: {standing}.',
  'history.verify.errors': 'Note: the dossier has errors, so this may not be its whole state. Run nongjian check.',
  'history.verify.outside-git': 'Note: these records are not in a git repository, so they have no history.',
  'history.verify.uncommitted': 'Note: the dossier has edits that are not committed.',
  'history.init': "Start a station's own data repository",
  'history.init.dir': 'its folder; no file there is overwritten',
  'history.init.name': "the station's name, as printed on reports and certificates",
  'history.init.url': "the site's address, for certificates' QR codes",
  'history.init.help':
    'Example:\n  nongjian init station --name 某某农机鉴定站 --url https://example.org/\n\nOnly certified products are published by default. Its GitHub Actions workflow checks each pull request and publishes on merge.',
  'history.init.written': 'wrote  {path}',
  'history.init.kept': 'kept as it was  {path}',
  'history.init.created': 'Started a git repository on the branch main. Nothing is committed yet.',
  'history.init.enclosed':
    'This folder is inside another git repository. GitHub runs only workflows at the root, so move .github there and adjust its paths.',
  'history.init.private': 'This repository will hold personal data. Keep it private.',
  'history.init.next': 'Next: check the name and address in {station}, then follow {readme}.',
  'history.init.failed':
    'Could not write to {dir} ({code}). Name a folder that can be written to. What was written is kept, and another run adds the rest.',

  'history.diff.new': '{subject}: {after} (new)',
};
