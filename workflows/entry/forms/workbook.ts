import writeExcelFile, { type Sheet } from 'write-excel-file/universal';
import { say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { repack } from '../../base/zip.ts';
import type { Outline } from '../../records/outline/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import { type Origin, ORIGIN_SHEET, originLines } from '../merge/origin.ts';
import { entryAids } from './entry-aids.ts';
import type { Form } from './form.ts';
import { sheetOf } from './sheet.ts';
import { isOfStation } from '../../records/tables/declarations.ts';

const LINE_HEIGHT = 17;
const CHARACTERS_A_LINE = 42;

/** The forms are Chinese whatever the terminal's language, as their headers are. */
function instructions(forms: Form[], { info }: Outline, sample: boolean): Sheet<Blob> {
  const notes = [
    ...(sample ? [[say('forms.sheet.sample'), say('forms.hint.sample')]] : []),
    [say('forms.sheet.outline'), [info.number, info.name].filter(Boolean).join(' ')],
    ...(info.draft ? [[say('forms.sheet.draft'), say('forms.hint.draft')]] : []),
    [say('forms.sheet.general'), say('forms.hint.general')],
    ...forms.flatMap(({ table }) => (isOfStation(table) ? [] : [[TABLES[table].chinese, say(`forms.hint.${table}`)]])),
    [say('forms.sheet.next'), say('forms.hint.next')],
  ];
  const ruled = {
    alignVertical: 'center',
    wrap: true,
    bottomBorderStyle: 'thin',
    bottomBorderColor: '#B8C0C7',
  } as const;
  const data = notes.map(([title = '', words = '']) => {
    const value = render(words, 'zh');
    const height = LINE_HEIGHT * Math.ceil(value.length / CHARACTERS_A_LINE) + 10;
    return [
      { ...ruled, value: render(title, 'zh'), fontWeight: 'bold' as const, height },
      { ...ruled, value },
    ];
  });
  const sheet = render(say('forms.sheet.instructions'), 'zh');
  return { sheet, data, columns: [{ width: 14 }, { width: 96 }], showGridLines: false, orientation: 'landscape' };
}

function originSheet(origin: Origin, forms: Form[]): Sheet<Blob> {
  const [header = [], ...samples] = forms.find(({ table }) => table === 'samples')?.rows ?? [];
  const serials = samples.flatMap((cells) => cells[header.indexOf('出厂编号')] || []);
  const lines = [
    [say('forms.sheet.dossier'), origin.dossier],
    [say('forms.sheet.samples'), serials.join('、')],
    [say('forms.hint.origin')],
  ];
  const data = [
    ...lines.map((cells) => cells.map((text) => ({ value: render(text, 'zh'), type: String }))),
    ...originLines(origin).map((value) => [{ value, type: String, textColor: '#8A949C', fontSize: 8 }]),
  ];
  return { sheet: ORIGIN_SHEET, data, columns: [{ width: 14 }, { width: 40 }] };
}

/** A sheet of instructions, then a sheet a table. `sample` marks the records in it as fictional. */
export async function workbookOf(
  forms: Form[],
  outline: Outline,
  sample = false,
  origin?: Origin,
): Promise<Uint8Array> {
  const sheets = [
    instructions(forms, outline, sample),
    ...forms.map((form) => sheetOf(form, outline)),
    ...(origin ? [originSheet(origin, forms)] : []),
  ];
  const options = { fontFamily: '宋体', fontSize: 11, features: [entryAids(forms, outline)] };
  const written = await writeExcelFile(sheets, options).toBlob();
  // The library stamps each part with the time of day, which would make the same workbook differ.
  return repack(new Uint8Array(await written.arrayBuffer()));
}
