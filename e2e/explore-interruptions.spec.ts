import { mute, openPumps, suggested, type } from './support/explore.ts';
import { expect, test } from './support/lab.ts';

test('a slow suggestion holds up no brush, and can be cancelled', async ({ lab, page }) => {
  await openPumps(lab);
  await expect(page.locator('.how-many[aria-busy=false] .main-svg').first()).toBeVisible();
  await mute(lab, 'advice');
  await lab.field('How many').fill('7');
  await lab.button('Cancel: Suggesting designs').waitFor();
  await page.locator('.parallel .brush[data-column^=Cost]').hover();
  await page.mouse.down();
  await page.locator('.parallel .axis-title').first().hover();
  await expect(lab.status).toContainText('pass the limits');
  await lab.button('Cancel: Suggesting designs').press('Enter');
  await expect(page.getByText('You cancelled it.')).toBeVisible();
  await page.mouse.up();
  await expect(suggested(lab)).toHaveCount(7);
});

test('a limit that was set during a slow export holds after that is cancelled', async ({ lab, page }) => {
  await openPumps(lab);
  await expect(suggested(lab)).toHaveCount(5);
  await mute(lab, 'table-worker');
  await lab.menu('Export', 'Run file');
  await type(lab, 'Cost (EUR) at most', '20000');
  await lab.button('Cancel: Suggesting designs').waitFor();
  await page.getByRole('button', { name: /^Cancel: Writing/ }).press('Enter');
  await expect(lab.status).toContainText('107 pass the limits');
  await expect(page.getByRole('region', { name: 'Loss' })).toHaveText(/^Whichever of the \d\d you prefer/);
});

test("a report that waits for its suggestion is not written with the next table's choices", async ({ lab, page }) => {
  await openPumps(lab);
  // A worker that is still charting would be replaced by one that is not muted.
  await expect(page.locator('.how-many[aria-busy=false] .main-svg').first()).toBeVisible();
  await mute(lab, 'advice');
  await type(lab, 'Cost (EUR) at most', '20000');
  await lab.button('Cancel: Suggesting designs').waitFor();
  await lab.menu('Export', 'Report');
  await lab.drop('next.csv', 'min:a,min:b\n1,2\n2,1\n');
  await lab.button('Use this file').click();
  await expect(page.getByText('The export failed: another table was opened')).toBeVisible();
});
