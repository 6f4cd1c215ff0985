import {
  choosePumpRoles,
  drag,
  exported,
  firstCells,
  list,
  names,
  openPumps,
  PUMPS,
  SIX,
  suggested,
  type,
} from './support/explore.ts';
import { cli, expect, test } from './support/lab.ts';

test('two limits leave six pumps, in the table and the export alike', async ({ lab, page }) => {
  await openPumps(lab);
  await type(lab, 'Cost (EUR) at most', '20,000');
  await type(lab, 'Efficiency (%) at least', '82');
  await expect(lab.status).toContainText('7 pass the limits · their front has 6');
  expect((await names(lab).allTextContents()).sort()).toEqual(SIX);
  const span = page.locator('.parallel .brush[data-column^=Cost] i');
  await expect(span).toHaveCSS('width', '14px');
  await expect(span).toHaveCSS('clip-path', 'none');
  const csv = await exported(lab, 'Non-dominated designs');
  expect(csv.trim().split('\n')).toEqual(
    PUMPS.split(/\r?\n/).filter((line, i) => !i || SIX.includes(line.slice(0, 5))),
  );
  await page.getByRole('checkbox', { name: 'List the dominated too' }).check();
  await expect(names(lab)).toHaveCount(7);
  await lab.expectAccessible();

  // The keyboard skips the limits, and moves through the list by arrows.
  await lab.button('Export').focus();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('tab', { name: /^Designs/ })).toBeFocused();
  const stars = list(lab).getByRole('button', { name: /^Star/ });
  await stars.first().focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Space']) await page.keyboard.press(key);
  await expect(stars.nth(1)).toHaveAttribute('aria-pressed', 'true');

  await type(lab, 'Efficiency (%) at least', '83');
  await type(lab, 'Mass (kg) at most', '0.5');
  await expect(page.getByRole('alert')).toContainText('No design passes');
  await page.getByRole('button', { name: /^Let P-\d+ in/ }).click();
  await expect(lab.status).toContainText('1 passes the limits');
});

test('aluminium alone has a front of 46, of which 41 are on the whole front', async ({ lab, page }) => {
  await openPumps(lab);
  for (const name of ['Composite', 'Steel', 'Titanium']) await page.getByRole('checkbox', { name }).uncheck();
  await expect(lab.status).toContainText('96 pass the limits · their front has 46, 41 of them on the whole front');
  expect(firstCells(await exported(lab, 'Non-dominated designs'))).toHaveLength(46);
  await lab.menu('Export', 'Command line');
  await expect(lab.field('Command')).toHaveValue(/^pareto-lab archive pumps.csv[^]*--where 'Material = Aluminium'$/);
});

test('three starred pumps are compared by name, reported, and kept over a reload and in the run file', async ({
  lab,
  page,
  browser,
}) => {
  await openPumps(lab);
  await type(lab, 'Cost (EUR) at most', '20000');
  await type(lab, 'Efficiency (%) at least', '82');
  const starred = ['P-118', 'P-098', 'P-165'];
  for (const name of starred) await lab.button(`Star ${name}`).press('Enter');
  await lab.tab('Shortlist (3)');
  const compared = page.getByRole('table', { name: 'Shortlist' });
  await expect(compared.getByRole('columnheader')).toHaveText(['Design', ...starred]);
  const costs = starred.map((name) =>
    Number(
      PUMPS.split('\n')
        .find((line) => line.startsWith(name))
        ?.split(',')[6],
    ),
  );
  const costRow = compared.getByRole('row', { name: /^Cost/ });
  await expect(costRow.locator('mark')).toHaveText(Math.min(...costs).toLocaleString('en'));
  await expect(costRow.getByRole('cell').nth(1)).toContainText(Math.abs(costs[1] - costs[0]).toLocaleString('en'));
  await lab.tab('What drives it?');
  await lab.expectAccessible();

  const report = await browser.newPage();
  await report.setContent(await exported(lab, 'Report'));
  await expect(report.getByRole('listitem')).toHaveText(['Cost (EUR) ≤ 20,000', 'Efficiency (%) ≥ 82']);
  await expect(report.getByRole('table', { name: 'Shortlist' }).getByRole('columnheader')).toContainText(starred);
  await expect(report.getByText(/one of these 3 is worse by at most/)).toBeVisible();
  for (const name of starred) await expect(report.getByRole('img').getByText(name)).toBeVisible();
  await report.close();

  const runFile = await exported(lab, 'Run file');
  const expectKept = async () => {
    await expect(lab.field('Cost (EUR) at most')).toHaveValue('20,000');
    await lab.tab('Shortlist (3)');
    await expect(compared.getByRole('columnheader')).toHaveText(['Design', ...starred]);
  };
  await page.reload();
  await expectKept();
  await lab.button('Clear all').click();
  await lab.drop('saved.json', runFile);
  await expectKept();
  expect(firstCells(await exported(lab, 'Shortlist as CSV'))).toEqual(starred.toSorted());
});

test('from a dropped file to five suggested pumps takes no Run and no word of the trade', async ({ lab, page }) => {
  const expectPlainWords = async () =>
    expect(await page.locator('body').innerText()).not.toMatch(/archiver|generation|population|batch/i);
  await choosePumpRoles(lab);
  await expectPlainWords();
  await lab.button('Use this file').click();
  const roles = ['--objectives', '7-10', '--maximize', '8,10'];
  const five = JSON.parse(cli(['select', '-', ...roles, '--method', 'cover', '-k', '5', '--json'], PUMPS)).names;
  await expect(suggested(lab)).toHaveText(five);
  await expect(page.getByRole('region', { name: 'Loss' })).toContainText(
    'Whichever of the 193 you prefer, one of these 5',
  );
  await expectPlainWords();
  await expect(lab.button('Run')).toHaveCount(0);

  await expect(page.locator('.how-many[aria-busy=false] .main-svg').first()).toBeVisible();
  await page.locator('.how-many .plot-area').click({ position: { x: 58, y: 60 } });
  await expect(lab.field('How many')).toHaveValue('1');
  await expect(suggested(lab)).toHaveCount(1);
  const own = (await names(lab).nth(1).textContent()) ?? '';
  await lab.button(`Star ${own}`).click();
  await lab.field('How many').fill('3');
  await page.getByRole('checkbox', { name: 'Fill up around' }).check();
  await expect(suggested(lab)).toHaveCount(3);
  await expect(suggested(lab)).toContainText([own]);
  await page.getByRole('combobox', { name: 'Way of suggesting' }).selectOption('preference');
  await type(lab, 'Goal for Cost (EUR)', '5000');
  await expect(page.getByRole('region', { name: 'Loss' })).toContainText(
    /No design .* meets your goal.*Cost \(EUR\) by/,
  );
  expect(await exported(lab, 'Report')).toContain('Goal: Cost (EUR) ≤ 5,000; Efficiency (%) ≥ ');

  await lab.button('Replay in the Lab').click();
  await lab.speed('max');
  await lab.finished();
  expect(JSON.parse(await lab.exportJson())).toMatchObject({
    evaluations: 400,
    explore: { shortlist: [Number(own.slice(2)) - 1] },
  });
});

test('a drag on an axis, a histogram or the scatter plot sets limits, and the picture follows', async ({
  lab,
  page,
}) => {
  await openPumps(lab);
  const bound = async (name: string) => Number((await lab.field(name).inputValue()).replace(/,/g, '') || NaN);
  const inked = () =>
    page.locator('canvas[data-part=axes]').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    });
  await expect.poll(inked).toBeGreaterThan(10_000);
  const whole = await inked();
  await drag(lab, '.parallel .brush[data-column^=Cost]', [0.5, 1.02], [0.5, 0.9]);
  // The costs run from 11,338 to 71,897.
  expect(await bound('Cost (EUR) at most')).toBeCloseTo(17_394, -3.2);
  await expect(lab.field('Cost (EUR) at least')).toHaveValue('');
  await expect.poll(inked).toBeLessThan(0.8 * whole);
  await drag(lab, '.histogram .brush[data-column^=Mass]', [0.25, 0.5], [0.5, 0.5]);
  expect(await bound('Mass (kg) at least')).toBeCloseTo(9, -0.3);
  await lab.button('Clear all').click();

  await drag(lab, '.scatter .canvas-plot', [0.3, 0.2], [0.6, 0.5]);
  const [cheapest, dearest, worst, best] = await Promise.all(
    ['Cost (EUR)', 'Efficiency (%)'].flatMap((name) => [bound(`${name} at least`), bound(`${name} at most`)]),
  );
  const inside = PUMPS.split('\n')
    .map((line) => line.split(',').slice(6).map(Number))
    .filter(([cost, efficiency]) => cost >= cheapest && cost <= dearest && efficiency >= worst && efficiency <= best);
  await expect(lab.status).toContainText(` ${inside.length} pass the limits`);

  await lab.button('Move the axis Cost (EUR)').press('ArrowRight');
  await expect(page.getByRole('img', { name: /^Parallel axes: Efficiency \(%\), Cost/ })).toBeVisible();
  await lab.toggle('Matrix');
  await expect(page.locator('[data-mark=suggested]').first().locator('g')).toHaveCount(6);
});

test("users' text stays text in the report and the figure", async ({ lab, browser }) => {
  const [name, column] = ['</td><script>x()</script>', '</style><img src=x>&amp;'];
  await lab.drop('<b>.csv', `name,min:${column},min:b\n${name},1,2\nB\u0001,2,1\n`);
  await lab.button('Use this file').click();
  await lab.button(`Star ${name}`).click();
  await type(lab, `${column} at most`, '5');
  const [html, svg] = [await exported(lab, 'Report'), await exported(lab, 'Figure as SVG')];
  const report = await browser.newPage();
  await report.setContent(html);
  await expect(report.getByRole('columnheader', { name }).first()).toBeVisible();
  await expect(report.locator('script, img, b, link')).toHaveCount(0);
  const drawn = await report.evaluate(
    (text) =>
      new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('svg:not(:has(parsererror))')?.textContent,
    svg,
  );
  expect(drawn).toContain(`<b>.csv: b against ${column}`);
  expect(drawn).toContain(name);
  await report.close();
});

test('on a phone, a long name leaves room for the values of the shortlist', async ({ lab, page }) => {
  await lab.drop('long.csv', `min:${'Mass of the whole assembly '.repeat(6)},min:b\n1,2\n2,1\n`);
  await lab.button('Use this file').click();
  await lab.field('How many').fill('1');
  const loss = page.getByRole('region', { name: 'Loss' });
  await expect(loss).toContainText("of each objective's range (show in your units).");
  await lab.button('(show in your units)').click();
  await expect(loss).toContainText(/range \(.*Mass of the whole.* 1, .*b \d\)/);
  await lab.button('Star the suggested designs').click();
  await lab.tab('Shortlist');
  await page.setViewportSize({ width: 375, height: 700 });
  const name = page.getByRole('table', { name: 'Shortlist' }).getByRole('rowheader').first();
  await expect.poll(async () => (await name.boundingBox())?.width).toBeLessThan(190);
});

test('a box that reaches the edge of a zoomed plot keeps the limit beyond that edge', async ({ lab, page }) => {
  await openPumps(lab);
  await type(lab, 'Efficiency (%) at least', '80');
  await expect(lab.status).toContainText('pass the limits');
  await lab.button('Zoom the axes to the designs that pass').click();
  await expect(page.locator('.explore:not([data-behind]) .scatter .canvas-plot')).toBeVisible();
  await drag(lab, '.scatter .canvas-plot', [0.3, 0.3], [0.6, 1]);
  await expect(lab.field('Efficiency (%) at most')).not.toHaveValue('');
  await expect(lab.field('Efficiency (%) at least')).toHaveValue('80');
});
