import type { machines as zh } from '../zh/machines.ts';

export const machines: Record<keyof typeof zh, string> = {
  'refused.backwards':
    'The date {date} is before the one above it, {above}. Correct it, or put the rows in date order.',
  'refused.notInEffect':
    'The outline was not yet in effect on this day; it took effect on {effective}. Check the date, or name the edition of that time.',
  'refused.replaced':
    '{successor} replaced this outline on {effective}. An application from that day on must name the new edition.',
  'refused.before': '{first} must come before {event}. Log it first, or remove this row.',
  'refused.incomplete':
    '{first} is incomplete, so {event} cannot follow: {lack}. Supply what is missing; if the work is repeated, log {first} again.',
  'refused.twice': '{event} can be logged only once. Remove the repeated row.',
  'refused.over': 'The appraisal is over ({state}), so {event} cannot follow. Remove this row.',
  'refused.foreignStage': "A {kind} appraisal has no stage {event}. Correct the event's name.",
  'refused.stageDone':
    '{event} was already judged on {date} ({outcome}) and cannot be repeated. If evidence was lacking then, give the later rows their 日期.',
  'refused.noBackup': 'The samples table has no backup sample. List it, or remove this row.',
  'refused.backupAfterFailure':
    'A stage has failed, so the backup sample cannot be taken. Remove this row and give the verdict.',
  'refused.noNumber': '{event} needs its number under 内容.',
  'refused.unfitNumber':
    '"{number}" cannot be a certificate\'s number: it may not begin with "." or "/", hold ".." or "\\", or exceed 60 characters.',
  'refused.notPassed': 'The product failed, so {event} cannot be logged. Remove this row.',
  'refused.secondRetest': 'Only one re-test may be asked for (Measures, art. 18). Remove this row.',
  'refused.lateRetest':
    'A re-test must be asked for within 15 working days of receiving the report, and the last day was {due} (Measures, art. 18). Check the dates.',
  'refused.noGround': '{event} needs its ground, in words, under 内容.',
  'refused.notValid':
    'The certificate\'s status is "{status}", so {event} cannot be logged. Check the date, or remove this row.',
  'refused.registration':
    'Registration happens in the last 6 months of the term, from {from} to {until}. Check the date.',
  'refused.holder': '换证 needs what has changed under 内容, as in 生产者=…；注册地址=…；产品型号=…；涵盖型号=….',
  'refused.nothingToConfirm':
    'No change of "{item}" awaits confirmation. 内容 must name an item of the changes table that needs it, dated no later than this row.',
  'refused.untestedChange':
    'The change of "{item}" needs a test that it has not passed: {unmet}. Record its readings and conditions under measurements, dated from the day of the change to that of this row.',
  'refused.change': 'There was no valid certificate on {date}, so no product change can be recorded. Check the date.',

  'due.estimated': "{due} (an estimate, as that year's holidays are not known)",

  'warning.missed':
    '{what} was done on {done}, after its deadline of {due} (Measures, art. {article}: {days} working days).',
  'warning.overdue': '{what} is overdue: its deadline was {due} (Measures, art. {article}: {days} working days).',
  'warning.reappraise':
    '{item} changed from {from} to {to}, beyond what the outline allows, and needs a new appraisal. The certificate stands unless 撤销 is logged.',
  'warning.unknownGround':
    '内容 does not start with an item of art. {article} of the Measures, so no ground is published. The certificate has ended all the same. Start it with the item, as in 第{article}条第1项.',
  'warning.afterStage': 'Not counted: {rows}. {reason}. Check the dates.',
  'warning.alternative':
    'Under the other reading of interpretation {id}, {stage} is "{outcome}" and the verdict would differ.',
  'refused.otherModel':
    '换证 cannot move a certificate to another model, {model}. If a law forced the new name, add "；原因=法规" to 内容. Otherwise it needs a new appraisal.',
  'calendar.badKind': '安排 must be 休息 or 上班, not "{text}". A row reads like 2028-01-01～2028-01-03,休息',
  'calendar.badSpan':
    '"{text}" is not one holiday. Give a day, or the first and last days within a month, as in 2028-01-01～2028-01-03.',
  'refused.backupHidesFailure':
    'The first sample already has enough on record to fail "{item}" ({observed}), so the backup cannot be used. Log that stage and give the verdict, or give the wrong rows a reason under 作废.',
  'refused.lateRows':
    'These rows are dated after {event} was logged on {judgedOn}, and with them it no longer passes: {rows}. Move that event to after them, or give the wrong rows a reason under 作废.',
  'warning.notCounted':
    'Not counted: {rows}. {reason}. Check them, and give any that are not needed a reason under 作废.',
  'warning.noSurvey': 'This outline has no user survey, so this table was not judged. Check 大纲.',
  'warning.decisiveVoid': 'The outcome depends on these rows being void: {rows}. Check the reasons given under 作废.',
  'warning.setAside':
    '{item} was {observed}, which misses its limit, in rows that are set aside: {rows}. {reason}. Check this.',
  'warning.beyondInstruments':
    '{name} is {value}, and no listed instrument could have measured that. Check the reading, or list the instrument that was used.',
  'warning.setAsideUnpaired':
    'These rows are set aside: {rows}. {reason}. Their readings do not pair up, so it is not known whether they met the limit. Check this.',
  'warning.nowCounted':
    '{stage} is "{outcome}". With only the latest rows, as version 0.3.0 counted, it was "{former}". These now count too: {rows}. If one should not, add a 作废 column and give the reason there.',
  'warning.nowVoid':
    '{stage} is "{outcome}", where version 0.3.0 gave "{former}". A test condition of their own day was out of range, so these rows are now void: {rows}. Repeat the test, or, if the condition was recorded wrongly, give its row a reason under 作废.',
  'warning.registeredAfterChange':
    'It was registered although a change of {items} had called for a new appraisal. Check this registration.',
  'warning.registeredUnderOld':
    'It was registered after its outline had been replaced by {successor}. Check that the product meets the new edition.',
  'refused.notEnded':
    'The certificate is neither revoked nor cancelled, so 恢复 has nothing to overturn. Remove this row.',
  'refused.noPost':
    'The staff list does not give “{name}” the post {posts} on {date}. Have someone with that post log it, or mend the list.',
  'refused.tester':
    '{name} logged this dossier’s {test}, and so cannot log its {event}. Have someone who did not test it do so.',
  'refused.samePerson': '{name} has reviewed this report, so another person must approve it.',
  'refused.undone':
    'The records or the outline have changed since the review, which undoes it. Log 审核 and 批准 again before {event}.',
  'refused.accepted': 'The materials have passed, so {event} cannot follow. Log 终止 to end the appraisal.',
  'refused.nothingToMend': 'No miss at supervision waits to be put right.',
  'refused.uncovered': 'A model that is to be added has not passed its checks: {unmet}',
};
