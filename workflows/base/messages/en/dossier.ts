import type { dossier as zh } from '../zh/dossier.ts';

export const dossier: Record<keyof typeof zh, string> = {
  'dossier.noApplication':
    'There is no application (application.csv or 申请表.csv). "nongjian new" writes blank tables.',
  'dossier.noOutline': 'The application names no outline. In the row 大纲, write its number or id: {known}.',
  'dossier.unknownOutline':
    'There is no outline "{name}". Use: {known}. A station\'s own outlines go in its outlines folder.',
  'dossier.editionAbsent':
    'The outline {name} was replaced by {successor} and is not in the library. Use the new edition, or, for an earlier application, add the old one to the outlines folder.',
  'dossier.noStation':
    "The station has no name. The data folder's station.csv needs the columns 项目 and 内容, and a row 机构名称.",
  'dossier.badUrl': '"{text}" is not a site\'s address. Write it like https://example.org/nongjian/.',
  'dossier.needed': 'This row has no {column}. Fill it in, or remove the row.',
  'dossier.noPerson': 'Nobody is named under 经办人. Someone should answer for each event.',
  'dossier.notAChoice': '"{text}" cannot go here. Write one of: {choices}.',
  'dossier.notACount': '"{text}" is not a count. Write a whole number, 0 or more.',
  'dossier.notWhole': '{name} is a whole number, so it cannot be "{text}". Check the original record.',
  'dossier.notARange': '"{text}" is not a range. Write it like 0～5 m.',
  'dossier.backwardsRange': 'The range "{text}" runs backwards. Write the lower end first.',
  'dossier.threeSides': '{name} has three sides, and "{text}" does not. Write it like 4200×1800×1650.',
  'dossier.impossible':
    '{name} cannot be "{text}" (it must be {possible}). Check the original record, and leave the cell empty if it was not measured.',
  'dossier.exceedsWhole':
    '{name} cannot exceed the {whole} that it pairs with ({amount}). Check both rows and their units.',
  'dossier.misspelt': '"{name}" is not known. Did you mean "{suggestion}"?',
  'dossier.unknownItem': 'The outline has no "{name}". It has: {known}.',
  'dossier.noItems': 'The outline has no "{name}", nor any item of this kind. Remove the row.',
  'dossier.passedOver': '"{name}" is not an item of this table, and is passed over. Did you mean "{suggestion}"?',
  'dossier.extraMaterial': 'The outline does not ask for "{name}", so it stands for no required material.',
  'dossier.notChecked': '"{name}" is not one of the outline\'s consistency items, and is not judged.',
  'dossier.unlistedChange':
    '"{name}" is not an item of the specification, so it counts as not listed in the change table.',
  'dossier.noUnit': '{name} has no unit. Write one under 单位, such as {expected}.',
  'dossier.unknownUnit': '"{unit}" is not a known unit. Give {name} in {expected} or a unit like it.',
  'dossier.wrongUnit': '{name} cannot be in "{unit}". Give it in {expected} or a unit like it.',
  'dossier.twoUnits': 'Two units are given, "{a}" and "{b}". Keep only the right one.',
  'dossier.contradiction':
    '"{name}" has another value at line {line}. Remove the wrong row, or, for repeated work, give each its day under 日期.',
  'dossier.unknownModel':
    'The application has no model "{text}". Use {known}, or leave it empty for the main model. To add a model to a certificate, first list its materials with their 收到日期.',
  'dossier.unknownSample': 'The samples table has no serial number "{text}". It has: {known}.',
  'dossier.modelTwice': 'The model "{model}" is named twice. List each covered model once, and not the main one.',
  'dossier.noCoverage': 'This outline covers no other models. Empty the cell, and apply for each model separately.',
  'dossier.serialTwice': 'The serial number "{serial}" is also at line {line}. Each sample has one row.',
  'dossier.useAndModel':
    "The use does not fit the model. The main model's samples are 试验 or 备用, and a covered model's is 涵盖.",
  'dossier.otherAccuracy':
    'The accuracy "{text}" cannot be compared with the outline\'s {example}, so this instrument proves nothing. Give it in a unit like that.',
  'dossier.pathOutside':
    'The file "{path}" is outside the dossier. Copy it in and write a relative path, such as photos/front.jpg.',
  'dossier.tooManyReadings': '{name} has more than {most} readings. Check for rows pasted twice.',
  'dossier.slippedPoint':
    '{text} is ten times or more from the other readings of {name}. Did you mean {likely}? It counts as typed.',
  'dossier.slipFromDesign':
    '{name} is about ten, a hundred or a thousand times off its design value, {design}. Check the decimal point and the unit. It counts as typed.',
  'dossier.unusual':
    '{name} is {text}, outside what is usual ({usual}). Check the decimal point and the unit. It counts as typed.',
  'dossier.questionTwice': 'The question "{name}" has two columns. Remove one.',
  'dossier.ambiguous': '"{name}" is ambiguous. Ask the issuer which it means, and write one of: {meanings}.',
  'dossier.opinionNotValue': '"{text}" is a conclusion, not a finding. Enter the {name} found on the sample.',
  'dossier.strayFault':
    'The column "{column}" is not judged, yet it holds a {level} fault. Record that fault under 级别 in the faults table.',
  'dossier.otherStage': '"{name}" belongs to {stage}. Correct 阶段.',
  'dossier.voidNeedsReason':
    '作废 must give the reason, such as 天平未去皮; "{text}" is not one. Leave it empty in a row that counts.',
  'dossier.putOff':
    '{name} is given as "{text}", which is not a design value. Give the value, leave it empty until it is known, or write / if the machine has none.',
  'dossier.notComparable':
    'The design value of {name} is {design}, which cannot be compared with "{text}". Both must be one figure, a range or a list. Part several measurements with 、.',
  'dossier.otherModel':
    '{name} is "{text}", which does not name the model applied for, {model}. Every table must give the same model: correct the one that is wrong.',
  'dossier.outsideOutline':
    '{item} shows that the machine has no {part}, and this outline is only for machines that have one ({clause}). Check the design value, or use another outline.',
  'dossier.variantHasPart':
    '机型 is {variant}, but {item} shows that the machine has {part}. Change 机型 to {variants}, or correct this item.',
  'dossier.variantLacksPart':
    '机型 is {variant}, but the specification shows no {part}. Correct 机型, or give the design values.',
  'dossier.beforeMade': 'This row is dated {date}, before sample {serial} was made on {madeOn}. Check both dates.',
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
  'register.requestNotTaken':
    '{id} has errors, and no 申请复验 of it stands. Mend that dossier first. If the request came too late there can be no re-test: empty 原项目编号, and treat this as a new application.',
  'register.otherProducer':
    'The producer of {id} is {producer}, and only that applicant can have it re-tested. Check 原项目编号 and 生产者.',
  'register.otherModel': '{id} appraised the {model}, which is not this model. Check 原项目编号.',
  'register.beforeRequest': 'This dossier was opened before {id} asked for the re-test on {date}. Check the dates.',
  'register.barred':
    'This producer’s certificate {number} was revoked on {date} under art. 25 ({item}) of the Measures, which bars an application for five years (art. 11 (5)). Check this application.',
  'register.unfiled':
    '{id} shows that the producer was using "{now}" by {since}, and this certificate had not been reissued by {due} (Measures, art. 25 (2)). Check it, and log 换证.',
  'dossier.earlyReport':
    'This outside report is dated {date}, before the samples were made, so it is of another machine. Make sure that it is of the same design.',
};
