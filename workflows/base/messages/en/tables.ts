import type { tables as zh } from '../zh/tables.ts';

export const tables: Record<keyof typeof zh, string> = {
  'tables.fileSize':
    'The file is over the limit of {most} MB. Remove pictures and whatever is not a table; keep photographs as files of their own.',
  'tables.rows': 'The table is over the limit of {most} rows. Delete the rows that are not records.',
  'tables.columns':
    'This row is over the limit of {most} columns. Readings can go on in another row with the same 项目 and 组.',
  'tables.cells': 'The table is over the limit of {most} cells. Delete the rows and columns that are not records.',
  'tables.longCell':
    'The cell is over the limit of {most} characters. Shorten it, or look for a missing quotation mark.',
  'tables.digits': '"{text}" is over the limit of {most} digits. Record it to the instrument\'s least count.',
  'tables.encoding':
    'This line is garbled: it is in another encoding than the rest, or characters were lost. Type it again and save as "CSV UTF-8".',
  'tables.quote':
    'A quotation mark from this line on has no partner, so later rows would run into one cell. Remove it, or double it inside a quoted cell.',
  'tables.noHeader':
    'The header of {table} is not there. A row near the top must name {columns}. If one does, save the file as "CSV UTF-8".',
  'tables.noColumn': 'The header lacks {columns}. Add each as a column; its cells may stay empty until they are known.',
  'tables.columnTwice': 'The column "{column}" is here twice (also column {first}). Delete or rename one.',
  'tables.columnSlip':
    'The header "{column}" is not known. Did you mean {meant}? If it is something else, rename it 备注.',
  'tables.otherHeader': 'This second header has other columns than the first. Line up the two parts under one header.',
  'tables.noReadings': 'The header has no column for readings. Head them 1, 2, 3, …, or 数值 for one reading a row.',
  'tables.readingGap': "The readings' columns skip {number}. Add that column, or number them again.",
  'tables.readingsTwice':
    'This row has readings both under 数值 and under numbers. Keep one; a mean belongs under 平均.',
  'tables.notReadings':
    'The numbers under "{column}" are not taken as readings. If they are, head the column with its number; if not, rename it 备注.',
  'tables.notDates': 'The dates under "{column}" are not used. If they are the days of the work, head the column 日期.',
  'tables.unheaded':
    'This cell is under no header. If it is a reading, number its column. If a comma split a cell in two, remove the comma or put the cell in quotation marks.',
  'tables.unheadedRemark': 'This cell is under no header and is not read. If it is a remark, head its column 备注.',
  'tables.splitNumber':
    '"{text}" looks like one number split at its comma. If so, write it with no thousands comma and a decimal point. If it is two, remove the row\'s extra comma and any leading zero.',
  'tables.takenAsNote':
    'The words from this line on are taken as a note and not read. Start a note with 注：, or put a record into its columns.',
  'tables.twice': '{table} is here twice, and the two differ (the other is {other}). Keep one.',
  'tables.nameSlip':
    'No table has this name, so it is not read. Did you mean {table}? Rename it {table} or {english}, or else move it out.',
  'tables.unreadCopy':
    'This looks like a copy of {table} and is not read. Move any records that count into {table}, then move it out.',
  'tables.unread': "No table has this file's name, so it is not read. Keep attachments in a subfolder.",
  'tables.oldWorkbook':
    'This kind of file cannot be read: it is from Excel 95 or earlier, an .xlsb, or a web page or other document under a workbook’s name. Open it in Excel or WPS and save it as .xlsx; renaming it is not enough.',
  'tables.brokenWorkbook': 'This is not a sound workbook. Open it in Excel or WPS and save it again as .xlsx.',
  'tables.encrypted':
    'This workbook is encrypted. Open it, remove its password and any protection of the workbook, and save it again.',
  'tables.cellPicture':
    'This cell holds a picture, which is not read. Type what it shows. A photograph of the sample belongs under 文件 in 材料清单.',
  'tables.lostPicture':
    'This cell stands for a picture (such as WPS’s DISPIMG) that cannot be taken from this file. Save the picture in the dossier’s folder and write its path under 文件 in 材料清单, such as photos/front.jpg; in any other column, type what it shows.',
  'tables.unpackedSize':
    'Unpacked, the workbook is over the limit of {most} MB. Delete the sheets, rows and columns that are not records.',
  'tables.uncalculated':
    "This cell's formula was saved without its result. Open and save the workbook in Excel or WPS, or type the value.",
  'tables.hiddenDigits':
    'The cell shows {shown} but holds {stored}, and {stored} is read. If {shown} is right, type it in.',
  'tables.shownOtherwise':
    'The cell holds {stored}, but its number format shows {shown}. Set its format to General, and type the value that is meant.',
  'tables.shownByRule':
    'A conditional format may show {text} as another number or with another unit, and its condition is not worked out. Take the number format out of that rule, and type the value that is meant.',
  'tables.markedFigure':
    '"{text}" has a raised, lowered or circled mark beside a figure, which may be a footnote, a power or a digit. Type the figure in ordinary digits, such as 1000 for 10³, and put a footnote under 备注.',
  'tables.footnoteMark': '"{text}" ends in a footnote mark, and is read as {value}. Put the footnote under 备注.',
  'tables.hiddenRow': 'This row is hidden, and still counts. Delete it if it should not.',
  'tables.formulaError':
    '"{text}" is a spreadsheet\'s formula error, not a record. Mend the formula, or type the value.',
  'tables.hashes': 'The cell holds only "###": its column was too narrow when it was saved. Type the value again.',
  'tables.scientific':
    '"{text}" is a long number that a spreadsheet shortened, and its last digits are lost. Format the cell as Text and type it again.',
  'tables.garbled': 'The cell is garbled, and its characters are lost. Type it again and save as "CSV UTF-8".',
  'tables.turnedDate':
    '"{text}" is a date: spreadsheets turn entries such as 5-7 or 6/12 into dates. Format the cell as Text and type it again; write a range as 5～7.',
  'tables.letter': '"{text}" is not a number: it has the letter {letter}. Did you mean {meant}?',
  'tables.strayComma':
    '"{text}" has a comma, but this table writes decimals with a point. Did you mean {meant}? Two numbers need two cells.',
  'tables.eitherNumber':
    '"{text}" may be {asDecimal} or {asGrouped}, and the table does not show which. Leave out thousands separators, and use one decimal mark throughout.',
  'tables.backwards': 'The range "{text}" runs backwards. Write its lower end first.',
  'tables.expected.single':
    '"{text}" is not a number. Put one number in a cell, such as 302 or 12.5; "/" if it does not apply, and nothing if it is not known.',
  'tables.expected.range': '"{text}" is not a range. Write it as in 36.8～58.8.',
  'tables.expected.size': '"{text}" is not a size. Write it as in 4200×1800×1650.',
  'tables.expected.any': '"{text}" is not an amount. Write it as in 302, 36.8～58.8, 4200×1800×1650 or 90/240.',
  'tables.expected.day':
    '"{text}" is not a whole date. Write the year in four digits, the month and the day, as in 2025-03-04.',
  'tables.eitherDate': '"{text}" may be {first} or {second}. Write the year first.',
  'tables.zonedDate': '"{text}" has a time zone, and is another day in China. Write only the date.',
  'tables.noSuchDay': 'There is no such day as "{text}". Check the year, the month and the day.',
  'tables.eitherTime':
    '"{text}" may be {first} h {second} min or {first} min {second} s. Write which, as in {first}h{second}min or {first}min{second}s.',
  'tables.bound': '"{text}" is a limit, not a figure that was found. Write the figure itself.',
  'tables.identifierDate':
    '"{text}" is a date where a number or a model belongs: spreadsheets turn entries such as 2025-3-14 into dates. Format the cell as Text and type it again. If it really is written so, a CSV file must have ="{text}".',
  'tables.takenAs.date':
    'The spreadsheet has turned this cell into a date ({text}), and what was typed is lost. Format the cell as Text and type it again.',
  'tables.takenAs.time':
    'The spreadsheet has turned this cell into a time ({text}), and what was typed is lost. Format the cell as Text and type it again.',
  'tables.takenAs.exponent':
    'The spreadsheet has turned this identifier into a number with an exponent ({text}). Format the cell as Text and type it again.',
  'tables.struckPart': 'Part of this cell is struck through. Only the rest is read.',
  'tables.struckVoidable':
    'This is struck through, with no reason under 作废. If the row does not count, give the reason under 作废. If only this cell was wrong, type it again without the line.',
  'tables.struck':
    'This is struck through, and this table has no 作废. Delete the row, or type the cell again without the line.',
  'tables.struckHeader':
    'This header is struck through, but its column is filled in. Delete the column, or take the line off the header.',
  'tables.struckReason':
    'The reason under 作废 is struck through, so it is not clear whether the row counts. Empty the cell if it does; take the line off if it does not.',
  'tables.struckWithReason':
    'This row is struck through together with its reason, and is taken as void. Take the line off the reason.',
  'tables.struckByRule':
    'A conditional format may strike these cells through. Its condition is not worked out, and they count. Give a row that should not count its 作废, or delete it.',
  'tables.hiddenColumn': 'This column is hidden, and still counts. Delete it if it should not.',
  'tables.hiddenCell': "This cell's format hides what it holds, and it still counts. Empty it if it should not.",
  'tables.hiddenSheet': 'This sheet is hidden, and still counts. Delete it if it should not.',
  'tables.lineLabel':
    'The label "{label}" is not known. Number a line of readings 1, 2, 3, …; any other line is 单位, 组, 日期, 样机, 作废 or 备注.',
  'tables.lineGap': "The readings' numbers skip {number}. Add that line, or number them again.",
  'tables.labelTwice': '{label} is given twice here, and the two differ. Keep one.',
  'tables.noHeading':
    'This cell is under no heading. If it is a reading, head its column as in 开沟深度(mm)往; if it is a remark, head it 备注.',
  'tables.struckNoFaults':
    'The row that says there were no faults is struck through. Delete it and record the faults, or take the line off.',
  'tables.notVoidable': 'The rows of this table cannot be voided. Delete the row, or empty this cell.',
  'tables.unreadColumn': 'This column is filled in, and nothing reads it. If it only holds remarks, head it 备注.',
};
