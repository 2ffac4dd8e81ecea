import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { summarise } from '../../workflows/judge/appraisal/summary.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { workbookOf } from '../../workflows/entry/forms/workbook.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { AS_OF, type Records } from '../support/dossiers.ts';

export const { library } = loadLibrary(outlineSources(null));

const ROW_NAMES = { log: '事件', samples: '用途', faults: '来源', instruments: '被测参数' };

export async function judged(files, asOf = AS_OF) {
  return summarise(appraise(await readDossier({ id: 'A', files }, library), asOf), 'en');
}

/** The outline's blank forms, filled in as an engineer would: each record in its row, and unused rows left there. */
export function filledForms(records: Records) {
  const outline = library.find(records.get('application', '大纲'))!;
  const variant = records.rows('application').find((row) => row['项目'] === '机型')?.['内容'] ?? null;
  const forms = blankTables(outline, variant).map(({ table, rows: [header, ...blanks] }) => {
    const name = ROW_NAMES[table] ?? header[0];
    const unused = new Set(blanks);
    const rows = [header, ...blanks];
    for (const record of records.rows(table)) {
      let row = [...unused].find((cells) => cells[header.indexOf(name)] === record[name]);
      if (!row) rows.push((row = []));
      unused.delete(row);
      for (const [column, text] of Object.entries(record)) {
        if (!header.includes(column)) header.push(column);
        row[header.indexOf(column)] = text;
      }
    }
    return { table, rows: rows.map((cells) => header.map((_, index) => cells[index] ?? '')) };
  });
  return { outline, forms };
}

export function filledWorkbook(records: Records) {
  const { outline, forms } = filledForms(records);
  return workbookOf(forms, outline);
}
