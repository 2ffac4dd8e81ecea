import type { shared as zh } from '../zh/shared.ts';

export const shared: Record<keyof typeof zh, string> = {
  'shared.about': 'Serve the station’s network: HTTPS only, with sign-in and posts',
  'shared.host': 'The address on which a shared desk listens; by default this computer’s in its private network',
  'shared.name': 'A name or address that people type, which may be given again; by default that of --host',
  'shared.cert': 'The station’s own HTTPS certificate (PEM); without it the desk makes one',
  'shared.key': 'That certificate’s private key (PEM)',
  'shared.accounts': 'The folder of the accounts, sessions and key, which cannot lie among the records or the site',
  'shared.idle': 'The minutes of idleness that end a session; 30 by default',
  'shared.resetPassword': 'Give this administrator a temporary password, and exit',
  'shared.onlyShared': '{option} is only for a shared desk. Add --shared, or leave it out.',
  'shared.certAndKey': 'Give --cert and --key together.',
  'shared.whichHost':
    'This computer has several addresses ({hosts}). Name the one in the station’s network with --host.',
  'shared.noHost': 'This computer has no address in a private network. Connect it, or name an address with --host.',
  'shared.askHost':
    'This computer has several addresses:\n{choices}\nWhich is in the station’s network? Type its number: ',
  'shared.needsName': '--host {host} listens on every address. Give the one that people type with --name as well.',
  'shared.badName': '"{name}" is no host name or address. Give it without https:// or a port, as in 192.168.1.20.',
  'shared.secretAmongRecords':
    'Accounts and keys must lie apart from the records and the site, but {path} overlaps {folder}. Choose another place.',
  'shared.badPem':
    '{file} cannot be read ({code}). The certificate and its key must be PEM, and the key must have no passphrase.',
  'shared.otherKey': '{key} is not the key of {cert}. Check the two files.',
  'shared.otherNames': 'The certificate is not for {names}, but for {has}. Give one of its names with --name.',
  'shared.runsOut': 'Note: the HTTPS certificate is valid until {until}. Replace it.',
  'shared.newCertificate':
    'Note: the address has changed or the old HTTPS certificate was running out, so the desk has made another. Every computer and phone must trust it anew.',
  'shared.running':
    'The shared desk is running. Everyone opens:\n\n  {url}\n\nThe records are in {data}\nThe accounts are in {secrets}\nPreviews use port {viewerPort}. Keep this window open.',
  'shared.trust':
    'At first a browser will say that the connection is not safe. Go on, download and install the certificate from the sign-in page, and check that its fingerprint is:\n\n  {fingerprint}',
  'shared.token': 'There is no administrator yet. Type this token on the page to make one. It works once:\n\n  {token}',
  'shared.noAccounts':
    '{secrets} holds no accounts. Give the folder and the --accounts with which the shared desk is started.',
  'shared.noAdministrator':
    '"{name}" is no administrator. These are: {known}. An administrator resets anyone else’s password on the page 账号.',
  'shared.reset': 'This is the temporary password of {name}, who must choose another on signing in:\n\n  {password}',
  'shared.role.受理': 'an intake officer',
  'shared.role.检测': 'a tester',
  'shared.role.审核': 'a reviewer',
  'shared.role.批准': 'an approver',
  'shared.role.administrator': 'an administrator',
  'shared.role.auditor': 'an auditor',
  'shared.signIn': 'You are not signed in, or your session has ended. Sign in again.',
  'shared.wrongSignIn':
    'The name or the password is wrong, or the account is disabled. An administrator can reset a forgotten password.',
  'shared.wrongPassword': 'The password is wrong. Type it again.',
  'shared.wrongToken': 'The token is wrong, or has been used. Type the one in the window that started the desk.',
  'shared.wait': 'There have been too many wrong guesses. Try again in {seconds} s.',
  'shared.weakPassword':
    'A password has {least} to {most} characters, and is not digits alone, a few characters repeated, or your name.',
  'shared.samePassword': 'The new password must differ from the old one.',
  'shared.passwordAgain': 'This step needs your password again.',
  'shared.notOfStaff': 'The staff list has no "{name}". First give this person a post on the page 人员.',
  'shared.accountTaken': '{name} already has an account. Its password can be reset.',
  'shared.ownAccount':
    'You cannot change your own account here. Ask another administrator, or change your password at the top of the page.',
  'shared.needsRole': 'Only {roles} may do this. An administrator sets the posts on the page 人员.',
  'shared.readOnly': 'You can only read this table. It is filled in by {roles}.',
  'shared.othersTurn': 'The next step is {event}, which is for {roles}.',
  'shared.rowNeedsPost':
    'Only {roles} may add, change or remove the {event} of {date} in the log, so nothing was saved.',
  'shared.rowsMoved': 'Only an approver may move the rows that issue or end something, so nothing was saved.',
  'shared.reviewRows':
    'A 审核, 批准 or 退回 is logged by its own person on the page 进展. It cannot be typed, pasted, imported, changed or removed, so nothing was saved. Log 退回 to undo one. An approver can remove a 审核 or 批准 that has an error; anything else is mended in the file, on the desk’s computer.',
  'shared.signsToday': 'A {event} can only be logged for today. Set the day back to today.',
  'shared.returned': 'Returned by {by}: {reason}',
  'shared.auditErrors':
    'Some dossiers have errors in their records, and only what was issued of them is shown. Ask the station about them.',
  'desk.job.open.audit': 'Open the auditors’ edition',
  'shared.ownTest':
    'You also hold a post that reviews, so a {event} that you log or change must name you, and you cannot remove your own. Ask another tester.',
  'shared.mayEnd':
    'A row of the log may be an ending, which decides whether the certificate is shown as in doubt. Only an approver may add, change or remove it, so nothing was saved.',
  'shared.awaitsIssue':
    '{event} is logged and not issued yet, so its records cannot change now. An approver can issue it, and it is then corrected. If the report has not left the station, an approver can also remove that row of the log.',
  'shared.unboundReview':
    'This dossier’s review was typed without a digest, so a change would not undo it. Have a reviewer or an approver log 退回 first.',
  'shared.mended': 'Changed since it was returned ({by}: {reason})',
  'shared.confirmedChange':
    'The change of {item} was confirmed on {date}, so its rows up to that day cannot change. Add a row with a later day for a new change. If one is wrong, an approver first removes that 变更确认 from the log.',
};
