import type { StationDetails } from '../../records/dossier/station.ts';
import type { OutlineSource } from '../../records/outline/library.ts';

/** What the build publishes for the workbench, by path from the site's root. */
export const RESOURCES = {
  setup: 'workbench/setup.json',
  example: 'workbench/example.xlsx',
  regular: 'workbench/fonts/regular.ttf',
  bold: 'workbench/fonts/bold.ttf',
  subsetter: 'workbench/fonts/harfbuzz-subset.wasm',
  fontLicence: 'workbench/fonts/LICENSE.txt',
} as const;

/** What makes the workbench an installable page that works offline. */
export const APP = {
  page: 'workbench/field/index.html',
  manifest: 'workbench/manifest.json',
  worker: 'workbench/service-worker.js',
  icon: (size: number): string => `workbench/icon-${size}.png`,
  colour: '#14344f',
} as const;

export interface Setup {
  station: StationDetails;
  version: string;
  outlines: OutlineSource[];
}

export interface WorkbenchProps {
  blanks: { title: string; draft: boolean; page: string; workbooks: { path: string; name: string }[] }[];
}
