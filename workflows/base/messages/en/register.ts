import type { register as zh } from '../zh/register.ts';

export const register: Record<keyof typeof zh, string> = {
  'register.noSuchFolder': 'There is no folder {dir}.',
  'register.noSuchFile': 'The file "{name}" is not there. Check its name and letter case, or put it in.',
  'register.notAFile': '"{name}" is not an ordinary file. Give a file\'s path.',
  'register.unreadable':
    '"{name}" cannot be read ({reason}). Check its permissions, and close it if it is open in Excel or WPS.',
  'register.linkOutside': '"{name}" is a link that leads out of its folder. Replace it with the file itself.',
  'register.linkedFolder': 'This folder is a link, and is not read. Replace it with the folder itself.',
  'register.tooLarge': '"{name}" is over {most} MB. Make it smaller.',
  'register.idTwice': 'More than one dossier\'s folder is named "{id}". The name is the dossier\'s id, so rename one.',
  'register.reportTwice': 'The report number {number} is also used by {other}. Correct one of them.',
  'register.certificateTwice': 'The certificate number {number} is also used by {other}. Correct one of them.',
  'register.noFirst': "There is no dossier {id}. 原项目编号 must be the name of the first dossier's folder.",
  'register.retestsItself': '原项目编号 cannot be this dossier itself. Name the first dossier, or empty the cell.',
  'register.retestOfRetest':
    '{id} is itself a re-test, and there is only one (Measures, art. 18). Apply anew, with 原项目编号 empty.',
  'register.secondRetest':
    '{other} also re-tests {id}, and there is only one re-test (Measures, art. 18). Correct one of them.',
  'register.notRequested': 'The log of {id} has no 申请复验. Log the request there, or empty 原项目编号.',
  'register.otherModel': '{id} appraised the {model}, which is not this model. Check 原项目编号.',
  'register.beforeRequest': 'This dossier was opened before {id} asked for the re-test on {date}. Check the dates.',
  'register.barred':
    'This producer’s certificate {number} was revoked on {date} under art. 25 ({item}) of the Measures, which bars an application for five years (art. 11 (5)). Check this application.',
  'register.unfiled':
    '{id} shows that the producer was using "{now}" by {since}, and this certificate had not been reissued by {due} (Measures, art. 25 (2)). Check it, and log 换证.',
};
