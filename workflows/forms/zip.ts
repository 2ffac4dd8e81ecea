export { zip } from '../tables/workbook/zip.ts';
