import { expect, test, type Lab } from './support/lab.ts';

const chart = (lab: Lab, index: number) => lab.page.locator('.chart .plot').nth(index);
const drops = (values: number[] = []) => values.filter((value, i) => value < values[i - 1]).length;

/** What each example's note promises. */
const EFFECTS: Record<string, (lab: Lab, run) => Promise<void>> = {
  'Are 30 points enough?': async (lab) => {
    const last = async (name: string) => (await lab.trace(name, chart(lab, 1)))?.y.at(-1) ?? NaN;
    for (const name of ['Δ', 'h'])
      expect(Math.abs((await last(name)) / (await last('True distance')) - 1)).toBeLessThan(0.25);
  },
  'What does NSGA-II throw away?': async (lab, { history }) => {
    expect((await lab.trace('Dominated'))?.x.length).toBeGreaterThan(10);
    expect(drops(history.population.indicators.hv)).toBeGreaterThan(10);
    expect(drops(history.archives[0].indicators.hv)).toBe(0);
  },
  'Five archivers on one stream': async (lab, { archives }) => {
    await expect(lab.page.locator('.space .plot canvas')).toHaveCount(6);
    const [hausdorff, decomposition, crowding] = archives.map(({ indicators }) => indicators.uniformity);
    expect(Math.min(hausdorff, decomposition)).toBeGreaterThan(3 * crowding);
  },
  'Four ways to schedule': async (lab, { archives }) => {
    expect(drops((await lab.trace('Distance (periodic)', chart(lab, 0)))?.y)).toBe(5);
    expect(archives[0].rows).toEqual(archives[1].rows);
    expect(archives[2].peakSize).toBeGreaterThan(2 * archives[0].peakSize);
  },
  'A hundred solutions near my goal': async (lab) => {
    const scores = (await lab.page.locator('.panel .score').allTextContents()).map((text) =>
      Number(text.split(' ')[1]),
    );
    expect(scores).toHaveLength(3);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  },
};

for (const [question, check] of Object.entries(EFFECTS)) {
  test(`a student sees the effect of "${question}"`, async ({ lab, page }) => {
    await lab.menu('Examples', question);
    await expect(page.getByRole('region', { name: 'Example' })).toContainText(question);
    await lab.run();
    const run = JSON.parse(await lab.exportJson());
    await expect(() => check(lab, run)).toPass({ timeout: 45_000 });
  });
}

test('someone impatient edits in mid-run, clicks twice, switches screens, reloads and goes back', async ({
  lab,
  page,
}) => {
  await lab.speed('slow');
  await lab.button('Run').dblclick();
  await expect.poll(lab.generation).toBeGreaterThan(2);
  expect(page.workers()).toHaveLength(2);

  await lab.pick(/^Problem:/, 'dtlz2');
  await lab.field('Generations').fill('12');
  await expect(page.getByText('The set-up has changed')).toBeVisible();
  await expect(lab.status).toHaveText('Running');
  await lab.goTo('Runs');
  await expect(page.getByText('No runs yet')).toBeVisible();
  await page.goBack();
  await expect.poll(async () => (await lab.trace('Hausdorff'))?.x.length).toBeGreaterThan(0);

  await page.reload();
  await expect(lab.field('Generations')).toHaveValue('12');
  await lab.run();
  await expect(page.getByText('Generation 12 / 12')).toBeVisible();
  await page.goForward();
  await expect(page.getByRole('row')).toHaveCount(2);
  await page.goBack();
  await page.reload();
  await lab.finished();
  await expect(page.getByText('The set-up has changed')).toBeHidden();
});

test('Space runs and pauses, the arrows step, and the table works by keyboard', async ({ lab, page }) => {
  await page.keyboard.press('Space');
  await expect.poll(lab.generation).toBeGreaterThan(3);
  await lab.button('Run').focus();
  await page.keyboard.press('Space');
  await expect(lab.status).toHaveText('Paused');
  const paused = await lab.generation();
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  await expect.poll(lab.generation).toBe(paused - 1);

  await page.getByRole('tab', { name: 'Compare' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[aria-rowindex="2"] td').first()).toBeVisible();
  await page.getByRole('group', { name: /^Solutions/ }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tabpanel', { name: 'Inspect' })).toContainText('arrived in generation');
  await page.locator('.term', { hasText: /^Δ$/ }).focus();
  await expect(page.getByRole('tooltip')).toContainText('estimates the Hausdorff distance');
});

for (const [width, height, colorScheme] of [
  [1440, 900, 'light'],
  [1024, 768, 'dark'],
  [390, 800, 'light'],
] as const) {
  test(`the Lab fits ${width} pixels and is accessible in the ${colorScheme} theme`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await lab.expectAccessible();
    await lab.button('Set a goal').click();
    await lab.run();
    for (const tab of ['Compare', 'Solutions', 'Inspect']) {
      await lab.tab(tab);
      if (tab === 'Solutions') await page.locator('[aria-rowindex="2"] td').first().click();
      await lab.expectAccessible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
    await page.getByRole('button', { name: /^Problem:/ }).click();
    await expect(page.getByRole('option', { name: /^ZDT1/ })).toBeAttached();
    await lab.expectAccessible();
  });
}

test("an example is ready for Space, and gives back the user's formulas on Undo", async ({ lab, page }) => {
  await lab.pick(/^Problem:/, 'formula');
  await lab.field('Objective 1 formula').fill('radius + height');
  await lab.button('Done').click();
  await lab.menu('Examples', 'Are 30 points');
  await expect(lab.button('Run')).toBeFocused();
  await lab.button('Undo').click();
  await lab.button('Edit formulas').click();
  await expect(lab.field('Objective 1 formula')).toHaveValue('radius + height');
  await page.keyboard.press('Escape');
  await expect(lab.button('Edit formulas')).toBeFocused();
});
