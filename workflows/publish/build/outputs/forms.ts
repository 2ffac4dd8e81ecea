import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WORKBENCH_EXAMPLE } from '../../../base/sources.ts';
import { loadFontLicence, loadPdfAssets } from '../../../documents/assets.ts';
import { formsOf } from '../../../entry/forms/form.ts';
import { blankWorkbookName, blankWorkbookPath } from '../../../entry/forms/paths.ts';
import { APP, RESOURCES, type Setup, type WorkbenchProps } from '../../../entry/forms/workbench.ts';
import { workbookOf } from '../../../entry/forms/workbook.ts';
import { published } from '../../../judge/results/index.ts';
import { readDossier } from '../../../records/dossier/index.ts';
import { blankTables } from '../../../records/outline/blank.ts';
import { readHolidays } from '../../../records/outline/holidays.ts';
import type { Library, OutlineSource } from '../../../records/outline/library.ts';
import type { Outline } from '../../../records/outline/outline.ts';
import type { FileOutput, Output, RegisterContext } from '../../pages/output.ts';
import { appOutputs } from './offline.ts';

function variantsOf({ variants }: Outline): (string | null)[] {
  return variants.length ? variants : [null];
}

async function exampleWorkbook(library: Library): Promise<FileOutput[]> {
  const files = readdirSync(WORKBENCH_EXAMPLE).map((name) => ({
    name,
    bytes: readFileSync(join(WORKBENCH_EXAMPLE, name)),
  }));
  const { outline, tables } = await readDossier({ id: 'example', files }, library);
  return outline ? [{ path: RESOURCES.example, content: await workbookOf(formsOf(tables), outline, true) }] : [];
}

function pageProps({ outlines }: Library): WorkbenchProps {
  const blanks = outlines.map((outline) => {
    const { id, number, name, draft } = outline.info;
    const workbooks = variantsOf(outline).map((variant) => ({
      path: blankWorkbookPath(id, variant),
      name: blankWorkbookName(id, variant),
    }));
    return { title: number ? `${name} ${number}` : name, draft, page: published.outline(id), workbooks };
  });
  return { blanks };
}

/** A calendar's file may hold remarks, so the workbench gets its days alone. */
function publishedCalendar({ text, file }: OutlineSource): OutlineSource {
  const { daysOff, makeUpDays } = readHolidays(text, file).holidays;
  const rows = [...daysOff.map((day) => `${day},休息`), ...makeUpDays.map((day) => `${day},上班`)];
  return { file: 'calendar.csv', text: rows.join('\n'), calendar: true };
}

/** Makes the workbench with all that it fetches, and a blank workbook for each outline and variant. */
export async function formOutputs(
  { site: { station, version }, library }: Pick<RegisterContext, 'site' | 'library'>,
  sources: readonly OutlineSource[],
): Promise<Output[]> {
  // An outline's own file name may be a path on the machine that builds.
  const outlines = [
    ...library.outlines.map(({ info, source }) => ({ file: `${info.id}.md`, text: source })),
    ...sources.filter(({ calendar }) => calendar).map(publishedCalendar),
  ];
  const { regular, bold, subsetter } = await loadPdfAssets();
  const outputs: Output[] = [
    { path: 'workbench/index.html', props: pageProps(library) },
    { path: 'workbench/outline/index.html', props: {} },
    { path: APP.page, props: {} },
    ...appOutputs({ station, version }),
    { path: RESOURCES.setup, content: JSON.stringify({ station, version, outlines } satisfies Setup) },
    { path: RESOURCES.regular, content: regular },
    { path: RESOURCES.bold, content: bold },
    { path: RESOURCES.fontLicence, content: await loadFontLicence() },
    { path: 'workbench/fonts/harfbuzz-subset.wasm', content: subsetter },
    ...(await exampleWorkbook(library)),
  ];
  for (const outline of library.outlines) {
    for (const variant of variantsOf(outline)) {
      const content = await workbookOf(blankTables(outline, variant), outline);
      outputs.push({ path: blankWorkbookPath(outline.info.id, variant), content });
    }
  }
  return outputs;
}
