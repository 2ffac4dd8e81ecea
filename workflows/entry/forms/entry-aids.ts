import type { Feature } from 'write-excel-file/universal';
import {
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
} from 'write-excel-file/utility';
import type { Outline } from '../../records/outline/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import { choicesOf } from './choices.ts';
import type { Form } from './form.ts';
import { SPARE_ROWS } from './sheet.ts';

const SHEET_PART = 'xl/worksheets/sheet{id}.xml';
const LAST_ROW = 999;
const NUMBERS_MAY_BE_TEXT = '<ignoredErrors><ignoredError sqref="A1:ZZ1000" numberStoredAsText="1"/></ignoredErrors>';
/** Excel calls a workbook corrupt if a list is longer. */
const LONGEST_LIST = 255;

function insert(xml: string, element: string): string {
  const order = getOrderOfSiblings(SHEET_PART, 'worksheet') ?? [];
  return insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, 'worksheet');
}

/** A list offers its words and refuses nothing: the reader knows more spellings than a list can hold. */
function dropDowns({ table, rows }: Form, outline: Outline): string[] {
  const choices = choicesOf(table, outline);
  const places =
    table === 'application'
      ? rows.map(([item = ''], row) => ({ name: item, range: getCellAddress(row, 1) }))
      : (rows[0] ?? []).map((name, at) => ({
          name,
          range: `${getCellAddress(1, at)}:${getCellAddress(LAST_ROW, at)}`,
        }));
  return places.flatMap(({ name, range }) => {
    const words = choices[name] ?? [];
    const list = words.join(',');
    if (!list || list.length > LONGEST_LIST || words.some((word) => /[",]/.test(word))) return [];
    const formula = `<formula1>"${sanitizeTextContent(list)}"</formula1>`;
    return `<dataValidation type="list" allowBlank="1" sqref="${range}">${formula}</dataValidation>`;
  });
}

function withAids(xml: string, form: Form, outline: Outline): string {
  // The spare rows' style goes to whole columns, so that rows added below them are Text too.
  const spareCell = getCellAddress(form.rows.length + SPARE_ROWS - 1, 0);
  const style = new RegExp(`<c r="${spareCell}" s="(\\d+)"`).exec(xml)?.[1] ?? '0';
  const styled = xml.replaceAll('<col ', `<col style="${style}" `);
  const lists = dropDowns(form, outline);
  const listed = lists.length
    ? insert(styled, `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>`)
    : styled;
  // The library does not know this element's place. It follows all that these sheets have.
  return listed.replace('</worksheet>', `${NUMBERS_MAY_BE_TEXT}</worksheet>`);
}

/** Adds drop-downs and Text columns, and hides the green corner on each number that is kept as text. */
export function entryAids(forms: Form[], outline: Outline): Feature<Blob> {
  const transform = (xml: string, { sheet }: { sheet?: string }): string => {
    const form = forms.find(({ table }) => TABLES[table].chinese === sheet);
    return form ? withAids(xml, form, outline) : xml;
  };
  return { files: { transform: { [SHEET_PART]: { transform } } } };
}
