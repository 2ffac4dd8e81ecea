import { expect as expectSoon, type Locator, type Page } from '@playwright/test';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { workbookOf } from '../../workflows/entry/forms/workbook.ts';
import { openLibrary } from '../../workflows/index.ts';
import { phoneJpeg } from '../documents/images.ts';
import { rice } from '../support/dossiers.ts';

/** The script that takes the pictures has no Playwright configuration to read this from. */
const expect = expectSoon.configure({ timeout: 20_000 });
const JOB = { timeout: 120_000 };

/** An engineer at the desk. The browser test and the guide's pictures follow the same steps. */
export class Engineer {
  readonly records = rice({ variant: '摆盘机', applied: shift(today(), { days: -80 }) });
  readonly page: Page;
  /** It is called where the guide has a picture. */
  readonly #pause: (name: string) => Promise<unknown>;

  constructor(page: Page, pause: (name: string) => Promise<unknown> = async () => undefined) {
    this.page = page;
    this.#pause = pause;
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  button(name: string, within = this.page.locator('main')) {
    return within.getByRole('button', { name, exact: true });
  }

  /** Follows a link of the desk's menus, and waits until its page is drawn. */
  async go(name: string) {
    const link = this.page.locator('nav').getByRole('link', { name });
    await link.last().click();
    await expect(link.last()).toHaveAttribute('aria-current', 'page');
    await expect(this.page.getByText('正在读取')).toHaveCount(0);
  }

  /** The cell under `header` of the first row that has a cell with this text. */
  async cell(text: string, header: string) {
    const rows = this.page.locator('.grid tbody tr:not(.problem)');
    await rows.first().waitFor();
    const index = await rows.evaluateAll(
      (all, wanted) => all.findIndex((row) => [...row.querySelectorAll('input')].some(({ value }) => value === wanted)),
      text,
    );
    expect(index, text).toBeGreaterThan(-1);
    return rows.nth(index).getByLabel(new RegExp(` 行 ${header}$`));
  }

  /** Pastes as WPS gives a block of cells. */
  paste(cell: Locator, text: string) {
    return cell.evaluate((input, block) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', block);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true, bubbles: true }));
    }, text);
  }

  async save() {
    await this.button('保存').click();
    await expect(this.page.getByText('有修改尚未保存')).toBeHidden();
    await expect(this.page.locator('.editor')).toHaveAttribute('aria-busy', 'false');
  }

  async setUp(url: string) {
    await this.page.goto(url);
    await this.page.getByLabel('你的姓名').fill('钱试验');
    await this.page.getByLabel('机构名称').fill('示例农业机械鉴定站');
    await this.page.getByLabel('网址').fill('https://example.org/');
    await this.page.getByLabel('示例数据').selectOption('是');
    await this.#pause('start');
    await this.button('开始使用').click();
  }

  async openDossier() {
    const { records, dialog } = this;
    await this.button('新建档案').click();
    await dialog.getByLabel('项目编号').fill(records.id);
    await dialog.getByLabel('大纲').selectOption(records.get('application', '大纲'));
    await dialog.getByLabel('机型').selectOption('摆盘机');
    await this.#pause('new');
    await this.button('建档', dialog).click();
    await expect(this.page.getByRole('heading', { name: '申请表' })).toBeVisible();
    for (const item of ['产品名称', '产品型号', '生产者', '注册地址', '创新性评价方式'])
      await (await this.cell(item, '内容')).fill(records.get('application', item));
    await this.save();
  }

  async importWorkbook() {
    const { records } = this;
    const tables = records.names().filter((table) => table !== 'log');
    const outline = openLibrary().library.find(records.get('application', '大纲'))!;
    const bytes = await workbookOf(
      tables.map((table) => ({ table, rows: records.grid(table) })),
      outline,
    );
    await this.go('导入');
    await this.page
      .locator('#import')
      .setInputFiles({ name: '现场记录.xlsx', mimeType: 'application/zip', buffer: Buffer.from(bytes) });
    await expect(this.page.getByRole('heading', { name: /^将改动 \d+ 条记录/ })).toBeVisible();
    await this.#pause('import');
    await this.button('导入并保存').click();
    await expect(this.page.getByRole('heading', { name: '下一步' })).toBeVisible();
  }

  /** A letter O for a nought is pointed out at its cell. Then a row that was entered twice is voided. */
  async editReadings() {
    await this.go('记录表');
    await this.go('测量记录');
    const cell = await this.cell('纵向盘间距', '2');
    const reading = await cell.inputValue();
    await cell.fill('2.O');
    await expect(cell).toHaveAttribute('aria-invalid', 'true');
    await expect(cell).toHaveAccessibleDescription(/2\.O/);
    await this.#pause('table');
    await cell.fill(reading);
    await expect(cell).not.toHaveAttribute('aria-invalid');

    await this.button('添加一行').click();
    const added = this.page.locator('.grid tbody tr:not(.problem)').last();
    for (const [header, value] of Object.entries({ 项目: '测区长度', 单位: 'm', 1: '2' }))
      await added.getByLabel(new RegExp(` 行 ${header}$`)).fill(value);
    await added.getByLabel(/的操作$/).selectOption('作废…');
    await this.dialog.getByLabel('作废的原因').fill('重复录入');
    await this.button('确定', this.dialog).click();
    await expect(added).toHaveClass('void');
    await this.save();
  }

  async addPhotograph(buffer = phoneJpeg(6)) {
    await this.go('照片');
    const input = this.page.locator('figure', { hasText: '左前方45°照片' }).locator('input');
    await input.setInputFiles({ name: 'IMG_0001.jpg', mimeType: 'image/jpeg', buffer });
    await expect(this.page.getByRole('img', { name: '左前方45°照片' })).toBeVisible();
  }

  async log(event: string, date: string, note?: string) {
    await this.page.locator('main').getByLabel('日期').fill(date);
    await expect(this.button(`记入${event}`)).toBeVisible();
    if (event === '性能试验') await this.#pause('progress');
    await this.button(`记入${event}`).click();
    if (note) await this.dialog.getByLabel(/编号$/).fill(note);
    await this.button(`记入${event}`, this.dialog).click();
    await expect(this.page.locator('.next').getByRole('cell', { name: event, exact: true })).toBeVisible();
  }

  async logEveryEvent() {
    await this.go('进展');
    for (const { 事件, 日期, 内容 } of this.records.rows('log')) await this.log(事件!, 日期!, 内容);
  }

  /** Waits for the work on show to succeed, and gives the addresses that it offers. */
  async finished() {
    await expect(this.dialog.locator('.notice').first()).toContainText(/^完成/, JOB);
    const links = await this.dialog
      .getByRole('link')
      .evaluateAll((all) => all.map((a) => (a as HTMLAnchorElement).href));
    await this.button('关闭', this.dialog).click();
    return links;
  }

  async issue() {
    await this.button('签发…').click();
    await this.#pause('issue');
    await this.button('签发', this.dialog).click();
    await this.finished();
  }

  /** Returns the address at which the desk shows the published site. */
  async publish(picture?: string) {
    await this.go('签发与发布');
    if (picture) await this.#pause(picture);
    await this.button('发布').click();
    await this.button('发布', this.dialog).click();
    return (await this.finished()).at(-1)!;
  }

  async revoke() {
    await this.go('档案');
    await this.page.getByRole('link', { name: this.records.id }).click();
    await this.button('撤销').click();
    await this.dialog.getByLabel('事由').selectOption('第25条第4项');
    await this.dialog.getByLabel('说明').fill('省级抽查不合格');
    await this.#pause('revoke');
    await this.button('记入撤销', this.dialog).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toContainText('证书已撤销');
  }
}
