import { expect, test } from './register.ts';

for (const [path, control] of [
  ['workbench/', '#example'],
  ['workbench/outline/', '#starter'],
  ['lookup/', '#asking button'],
  ['verify/', 'input[type=file]'],
] as const) {
  test(`${path} takes no click until its script has arrived`, async ({ page }) => {
    const { promise: arrival, resolve: arrive } = Promise.withResolvers();
    await page.route('**/assets/*.js', (route) => arrival.then(() => route.continue()));
    await page.goto(path, { waitUntil: 'commit' });
    await page.locator('footer').waitFor();
    await expect(page.locator(`${control}:enabled`)).toHaveCount(0);
    arrive(true);
    await expect(page.locator(control)).toBeEnabled();
  });
}
