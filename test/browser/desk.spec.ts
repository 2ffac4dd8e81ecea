import { expect } from '@playwright/test';
import { Engineer } from '../desk/journey.ts';
import { test } from './desk.ts';

test('a dossier is opened, filled from a workbook, corrected and logged at the desk', async ({ page, desk }) => {
  const engineer = new Engineer(page);
  const { records } = engineer;
  await engineer.setUp(desk.url);
  await engineer.openDossier();
  await engineer.importWorkbook();
  await engineer.editReadings();
  expect(desk.read(records.id, '测量记录.csv')).toMatch(/测区长度,m,.*重复录入/);

  await engineer.go('进展');
  const [{ 事件, 日期 }] = records.rows('log') as [Record<string, string>];
  await engineer.log(事件!, 日期!);
  await expect(page.getByLabel('日期')).toHaveValue(日期!);
  expect(desk.read(records.id, '流程记录.csv')).toContain(`${日期},${事件},钱试验`);
});
