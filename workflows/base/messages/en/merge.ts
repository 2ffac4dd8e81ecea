import type { merge as zh } from '../zh/merge.ts';

export const merge: Record<keyof typeof zh, string> = {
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
};
