// The steps of docs/guides/shared-desk.md. The browser test and the guide's pictures both follow them.

import { expect as expectSoon, type Page } from '@playwright/test';
import { today } from '../../workflows/base/calendar/day.ts';
import { Engineer } from '../desk/journey.ts';
import { PASSWORD } from './client.ts';

const expect = expectSoon.configure({ timeout: 20_000 });

export class Colleague extends Engineer {
  async signIn(name: string, password = PASSWORD) {
    await this.page.getByLabel('姓名').fill(name);
    await this.page.getByLabel('密码').fill(password);
    await this.button('登录').click();
  }

  async choosePassword(button: string) {
    await this.page.getByLabel('新密码', { exact: true }).fill(PASSWORD);
    await this.page.getByLabel('再输一遍新密码').fill(PASSWORD);
    await this.button(button).click();
  }

  async givePassword(password = PASSWORD, question = /再输入一次你的密码/) {
    const dialog = this.page.getByRole('dialog', { name: question });
    await dialog.getByLabel('密码').fill(password);
    await this.button('确定', dialog).click();
  }

  /** Opens the dossier from the person's own list. */
  async takeUp() {
    await this.go('档案');
    await this.page.getByRole('button', { name: /^1\s*待我办理$/ }).click();
    await this.page.getByRole('link', { name: this.records.id }).click();
  }

  async sign(event: string, { note = '', asksPassword = false } = {}) {
    await this.button(`记入${event}`).click();
    if (note) await this.dialog.getByRole('textbox').last().fill(note);
    await this.button(`记入${event}`, this.dialog).click();
    if (asksPassword) await this.givePassword();
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
  }
}

const STAFF = { 钱试验: '检测', 孙审核: '审核', 李批准: '批准' };
type Pause = (name: string, page: Page) => Promise<unknown>;

/** The administrator sets an empty folder up. It gives each colleague's temporary password. */
async function setUp(administrator: Colleague, token: string, pause: Pause) {
  const { page, dialog } = administrator;
  await page.getByLabel('口令').fill(token);
  await page.getByLabel('姓名').fill('周管理');
  await pause('first', page);
  await administrator.choosePassword('建立并登录');
  await page.getByLabel('机构名称').fill('示例农业机械鉴定站');
  await page.getByLabel('网址').fill('https://example.org/');
  await page.getByLabel('示例数据').selectOption('是');
  await administrator.button('开始使用').click();
  await administrator.go('本站');
  await page.getByLabel('审批起始日').fill('2020-01-01');
  await administrator.button('保存').click();
  await expect(page.getByText('已保存')).toBeVisible();
  await administrator.go('人员');
  await administrator.button('添加一行').click();
  const rows = Object.entries(STAFF).map(([name, post]) => `${name}\t${post}\t2020-01-01\r\n`);
  await administrator.paste(page.getByLabel(/ 行 姓名$/).first(), rows.join(''));
  await administrator.button('保存').click();
  await administrator.givePassword();
  await expect(page.getByText('有修改尚未保存')).toBeHidden();
  await administrator.go('账号');
  const passwords = new Map<string, string>();
  for (const name of Object.keys(STAFF)) {
    await administrator.button('开账号', page.getByRole('row', { name })).click();
    await administrator.button('确定', dialog).click();
    await administrator.givePassword();
    passwords.set(name, await dialog.locator('code').innerText());
    await administrator.button('关闭', dialog).click();
  }
  await pause('accounts', page);
  return passwords;
}

/** Takes a dossier from an empty folder, through a 退回, to a published certificate. Each person has a page of their own. */
export async function sharedJourney(
  newPage: () => Promise<Page>,
  desk: { url: string; printed: string },
  pause: Pause,
) {
  const arrive = async () => {
    const person = new Colleague(await newPage());
    await person.page.goto(desk.url);
    return person;
  };
  const passwords = await setUp(await arrive(), /\b\w{4}-\w{4}-\w{4}\s*$/.exec(desk.printed)![0].trim(), pause);
  const people: Colleague[] = [];
  for (const [name, temporary] of passwords) {
    const person = await arrive();
    if (people.length === 0)
      await person.page
        .getByText('浏览器说连接不安全？')
        .click()
        .then(() => pause('sign-in', person.page));
    await person.signIn(name, temporary);
    await person.page.getByLabel('临时密码').fill(temporary);
    await person.choosePassword('修改密码');
    await expect(person.page.getByRole('button', { name: `${name}（账号）` })).toBeVisible();
    people.push(person);
  }
  const [tester, reviewer, approver] = people as [Colleague, Colleague, Colleague];
  const { records } = tester;

  await tester.openDossier();
  await tester.importWorkbook();
  for (const { 事件, 日期 } of records.until('综合判定').rows('log')) await tester.log(事件!, 日期!);
  await expect(tester.page.getByText('下一步是“审核”，由审核人办理。')).toBeVisible();

  await reviewer.takeUp();
  await expect(tester.page.getByText('孙审核也打开着这份档案。')).toBeVisible();
  await reviewer.go('审核');
  await reviewer.sign('退回', { note: '请补填试验地点' });
  await expect(tester.page.getByText(`孙审核：${records.id} 记入退回`)).toBeVisible();

  await tester.go('档案');
  await expect(tester.page.getByText('孙审核退回：请补填试验地点')).toBeVisible();
  await tester.page.getByRole('button', { name: /待我办理/ }).click();
  await expect(tester.page.getByText('孙审核正在查看')).toBeVisible();
  await pause('mine', tester.page);
  await tester.takeUp();
  await tester.go('记录表');
  await (await tester.cell('试验地点', '内容')).fill('示例省示例县育秧基地');
  await tester.save();

  await expect(reviewer.page.getByRole('cell', { name: /示例省示例县育秧基地/ })).toBeVisible();
  await pause('review', reviewer.page);
  await reviewer.sign('审核');

  await approver.takeUp();
  await approver.button('记入批准').click();
  await approver.button('记入批准', approver.dialog).click();
  await approver.givePassword('a wrong one');
  await approver.page
    .getByRole('dialog', { name: /密码不对/ })
    .getByLabel('密码')
    .waitFor();
  await pause('password', approver.page);
  await approver.givePassword(PASSWORD, /密码不对/);
  const number = `Z${today().slice(0, 4)}23230001`;
  await approver.sign('出具报告', { note: 'JB-001', asksPassword: true });
  await tester.go('进展');
  await tester.button('正在补记以前的事件，改回今天').click();
  await tester.sign('送达报告');
  await expect(approver.page.getByRole('cell', { name: '送达报告' })).toBeVisible();
  await approver.sign('公布');
  await approver.sign('发证', { note: number, asksPassword: true });
  await approver.button('签发…').click();
  await approver.button('签发', approver.dialog).click();
  await approver.givePassword();
  await approver.finished();
  await approver.go('签发与发布');
  await approver.button('发布').click();
  await approver.button('发布', approver.dialog).click();
  await approver.givePassword();
  return { tester, reviewer, approver, number, site: (await approver.finished()).at(-1)! };
}
