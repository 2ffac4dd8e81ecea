import type { forms as zh } from '../zh/forms.ts';

export const forms: Record<keyof typeof zh, string> = {
  'forms.new': "Write an outline's blank tables",
  'forms.new.outline': "an outline's id or official number",
  'forms.new.dir': "the dossier's folder; its name is the dossier's id",
  'forms.new.xlsx': 'write one workbook with a sheet a table, not CSV files',
  'forms.new.variant': "the machine's variant; only its items are listed",
  'forms.new.help':
    'Examples:\n  nongjian new dg65-z-002-2020 data/appraisals/2026/XJ2026-001\n  nongjian new dg23-z-009-2022 HL2026-002 --variant 摆盘机 --xlsx\n\nNothing is written into a folder that already holds tables.',
  'forms.new.done': 'Wrote into {dir}: {names}\nFill in the tables, then run nongjian check on the folder.',
  'forms.new.allVariants':
    "With no --variant, every variant's items are listed. Put one of these under 机型 in 申请表: {variants}.",
  'forms.unknownOutline': 'There is no outline "{name}". The outlines are {known}.',
  'forms.unknownVariant': 'The outline has no variant "{name}". It has {known}.',
  'forms.noVariants': 'The outline has no variants. Leave out --variant.',
  'forms.taken': '{dir} already holds tables ({names}), so nothing was written. Choose another folder.',
  'forms.heldOpen':
    'No table was written, because WPS, Excel or another program has these open in {dir}: {names}. Close them and try again.',
  'forms.cannotWrite':
    'Cannot write into {dir} ({code}). It must be a writable folder, with none of its files open in Excel or WPS.',
  'forms.import': 'Turn a filled workbook into a dossier of CSV files',
  'forms.import.workbook': 'an .xlsx, .xls, .et or .ods workbook',
  'forms.import.force': 'replace tables in the folder that differ',
  'forms.import.help':
    'Example:\n  nongjian import 记录.xlsx data/appraisals/2026/XJ2026-001\n\nThe workbook is left as it is. Exit status: 0 written; 1 the workbook cannot be read; 2 a wrong call, or a file would be replaced without --force.',
  'forms.import.done': 'Wrote into {dir}: {names}\nRun nongjian check on the folder.',
  'forms.import.unchanged': 'The tables in {dir} already match the workbook.',
  'forms.import.kept': 'These are not in the workbook. They stay as they are, and still count: {names}',
  'forms.import.refused': 'The workbook has errors, so nothing was written.',
  'forms.notWorkbook': '{file} is not a workbook (.xlsx, .xls, .et, .ods) that can be read. Check its path.',
  'forms.noTables':
    'No sheet of {file} is named after a table, such as 申请表 or 测量记录. nongjian new --xlsx writes a blank workbook.',
  'forms.wouldOverwrite':
    'In {dir}, these differ from the workbook: {names}. Nothing was written. To replace them, add --force.',
  'forms.sheet.instructions': 'Instructions',
  'forms.sheet.outline': 'Outline',
  'forms.sheet.draft': 'Draft outline',
  'forms.sheet.sample': 'Sample data',
  'forms.sheet.general': 'Everywhere',
  'forms.sheet.next': 'When it is filled in',
  'forms.hint.draft': 'This outline is a draft for comment, and has not been issued.',
  'forms.hint.sample': 'Every firm, person, product and reading in this workbook is fictional.',
  'forms.hint.general':
    'Leave what is not known empty, and put "/" for what does not apply; neither is 0. Write 2025-03-04, 4200×1800×1650 and 36.8～58.8. Units may be changed, and are converted. Add rows freely, but keep the sheets\' names and headers. 日期 is the day of the work. Rows of every day count: do not delete or hide one that should not, but give the reason under 作废. Striking it through is not enough.',
  'forms.hint.application': 'As applied for. Separate covered models with 、. 原项目编号 is only for a re-test.',
  'forms.hint.log':
    'One row a step, in date order, starting with 申请. A stage is judged only once it is logged here. For 出具报告 and 发证, 内容 is the number.',
  'forms.hint.materials':
    "Say whether each is stamped and when it came. A photograph's 文件 is its path in the dossier's folder, such as photos/front.jpg. 型号 is only for a covered model's materials.",
  'forms.hint.specification':
    'Copy the producer\'s design values; each item needs a value or "/". A covered model has rows of its own, with its 型号.',
  'forms.hint.samples': 'One row a sample. One drawn at random needs its 抽样基数.',
  'forms.hint.instruments': 'One row an instrument. Give its range and accuracy with units, such as 0～5 m and 1 mm.',
  'forms.hint.consistency': 'What was seen or measured on the sample, not a copy of the design values.',
  'forms.hint.innovation': 'One row a reviewer. Names and single votes are never published.',
  'forms.hint.safety': "One row a clause. A clause's dimensions go in 测量记录.",
  'forms.hint.measurements':
    'One row a group, with its raw readings from column 1 on and no means. Go on in another row with the same 项目 and 组.',
  'forms.hint.survey': 'One row a user. Names, telephones and addresses are never published.',
  'forms.hint.faults': 'One row a fault. If there was none, choose 无 under 级别.',
  'forms.hint.reports': 'Only for an accepted outside report: one row for each of its results.',
  'forms.hint.changes': 'Only for changes to the product after its certificate.',
  'forms.hint.next':
    "Drop this workbook on the site's workbench, or run nongjian check on its folder, to see errors, what is missing, and the results.",
  'merge.noTables': 'The imported files hold no table. Name each sheet or CSV file after its table, such as 测量记录.',
  'merge.notATable': 'This file is not a table, and was not imported. Add photographs separately.',
  'merge.badZip': 'This zip cannot be opened, or its tables exceed {most} MB. Unpack it, and import the tables in it.',
  'merge.station': "The station's own table is no part of a dossier, and was not imported.",
  'merge.otherDossier':
    'The import gives {item} as "{there}", and this dossier as "{here}", so nothing was imported. Check that this is the right dossier; if one is a slip, mend it first.',
  'merge.ambiguous':
    '"{text}" can be read in two ways. Write numbers with a decimal point and no thousands mark, and dates as 2025-03-04, then import again.',
  'merge.remarkDiffers':
    '{column} is "{text}" in the import and "{kept}" in the dossier. The dossier keeps its own; change it by hand if need be.',
  'merge.cannotPlace':
    'This table is laid out so that the merged records would not read back as they are, so nothing was imported. Enter the new records in it by hand.',
  'merge.rewritten':
    'This file cannot be edited line by line, so its tables will be saved as CSV files with one row a group. The original is kept as {copy}, which is not read.',
  'merge.replaced': 'Replaced by an imported record ({file})',
  'field.appName': 'In the field',
  'field.corrected': 'Reading {number} changed from {old} to {text}',
  'field.removed': 'Reading {number}, {old}, taken out',
  'field.enteredInError': 'Entered in error in the field',
  'merge.deleted': 'Deleted in the imported file ({file})',
  'merge.otherId':
    'This file is of dossier {there}, and not of {here}. Import it there. If the id was mistyped in the field, correct it under Export on the field page, and export again.',
  'merge.otherSample':
    'The import’s samples are {there}, and this dossier’s are {here}, so it may be another machine’s. If a serial number is wrong, correct it first.',
  'merge.unnamed': 'This file names neither its dossier nor its sample. Make sure that it is this dossier’s.',
  'merge.oneCopy': 'These files come from more than one export. Import one at a time.',
  'merge.again': 'This file has been imported before, and has nothing new.',
  'merge.older':
    'A later export from the same phone has been imported, so this one’s records are not taken. Edits made to it in a spreadsheet still are.',
  'merge.noOrigin':
    'The file’s 来源 was changed, so its rows are matched by what they say, and what was deleted in it stays in the dossier. Check each record.',
  'forms.sheet.dossier': 'Dossier',
  'forms.sheet.samples': 'Samples',
  'forms.hint.origin':
    'This sheet and each table’s 记录号 are for merging. Do not change them. A new row needs no 记录号.',
  'merge.ofVoidTest':
    'Someone has voided the {condition} of {day}. Another person’s {item} of that day is not void, and will count. If it is of the void test, void it too.',
  'merge.typedId':
    '“{text}” in the column 记录号 is not one of ours. If it is a reading, insert a column for it. Then undo the change to this cell, or empty it.',
  'merge.movedIds':
    'Several rows no longer have their own 记录号, as after sorting without that column. Undo the sorting, or empty the whole column.',
  'forms.hint.supervision':
    'After the certificate: a row for each item that supervision checked. Then log 监督检查 on the same day.',
};
