import type { backup as zh } from '../zh/backup.ts';

export const backup: Record<keyof typeof zh, string> = {
  'backup.about': 'Back up the records, the issued documents, the outlines and the whole history as one file',
  'backup.out': 'the backup, a zip; an earlier backup of that name is replaced',
  'backup.help':
    'Example:\n  nongjian backup --out E:/backups/2026-12-20.zip\n\nA backup holds personal data, and no key file. Exit status: 0 done; 1 not written, or its history could not be checked; 2 a wrong call.',
  'backup.needs-out': 'Name the backup with --out, as in nongjian backup --out backup.zip.',
  'backup.step-wait': 'Waiting for another program to finish writing',
  'backup.step-pack': 'Packing {finished}/{total}',
  'backup.step-check': 'Reading back {finished}/{total}',
  'backup.step-unpack': 'Restoring and checking {finished}/{total}',
  'backup.written': 'Backed up to {out}: {files} files, {megabytes} MB, each read back and checked.',
  'backup.personal': 'This file holds personal data, and is not encrypted. Keep it private, on another disk.',
  'backup.no-history': 'These records are not kept in a git repository, so the backup has no history.',
  'backup.shallow':
    'This is a shallow clone, so the backup lacks earlier commits. Run git fetch --unshallow, and back up again.',
  'backup.history-unchecked':
    'Warning: the history could not be checked, and can only be copied as it is. Keep your earlier backups. {cause}',
  'backup.keeps-earlier':
    '{out} was not replaced, since its history may be sounder than this one. Back up under another name.\n{cause}',
  'backup.key-in-history':
    'Warning: the key file {paths} was once committed to git, so it is in the history, and with that in this backup. Replace the key.',
  'backup.left-key': 'Left out the key file {file}. Keep it apart.',
  'backup.left-link':
    'Left out the link {file}: it leads out of the records, back to a folder above it, or nowhere. If it is needed, put the file itself there.',
  'backup.left-special': 'Left out {file}, which is not an ordinary file.',
  'backup.left-repository': 'Left out {file}, the history of another git repository.',
  'backup.unfit-name':
    'Nothing was backed up: a zip cannot hold the name of {file}, which has a backslash or is not valid Unicode. Rename it, and back up again.',
  'backup.unreadable':
    'Nothing was backed up: {file} could not be read ({reason}). Close the program that has it open, or check its permissions, and try again.',
  'backup.keeps-changing':
    'Nothing was backed up: {path} kept changing meanwhile. Close the program that writes it, such as WPS or git, and try again.',
  'backup.inside': '{out} is inside a folder that is backed up. Put the backup elsewhere, best on another disk.',
  'backup.not-ours':
    '{out} exists and is not a readable backup by nongjian, so it was left alone. Give a new file name.',
  'backup.restore': 'Restore a backup into a new folder, checking every file',
  'backup.restore.file': 'the file that nongjian backup wrote',
  'backup.restore.dir': 'a new or empty folder',
  'backup.restore.help':
    'Example:\n  nongjian restore E:/backups/2026-12-20.zip restored\n\nExit status: 0 done; 1 a damaged backup, or a folder that cannot be written; 2 a wrong call.',
  'backup.restored': 'Restored the backup of {time} (Beijing time) into {dir}: {files} files, each checked.',
  'backup.restored-data': 'The data folder is {data}. It lacks whatever came after the backup, and any key file.',
  'backup.no-file': 'There is no file {file}.',
  'backup.not-empty':
    '{dir} exists and is not an empty folder. A restore overwrites nothing, so name a new or empty folder.',
  'backup.not-a-backup': '{file} is not a backup that nongjian backup wrote.',
  'backup.newer': 'A newer nongjian wrote {file}. Upgrade, and then restore it.',
  'backup.damaged':
    '{file} is not a sound backup ({detail}), and was not used. Take another copy or an earlier backup; if you were backing up, use another disk.',
  'backup.bad-path':
    'The path {path} in {file} leads out of the folder, or is a name that this system forbids, so nothing was restored. Take another backup, or restore it on the system that wrote it.',
  'backup.name-taken':
    'Nothing was restored: on this computer {path} is the same as another name in the backup, perhaps but for its case. Restore it on Linux, and rename the file.',
};
