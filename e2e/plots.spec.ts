import { expect, test, type Lab } from './support/lab.ts';

const [BLUE, ORANGE, GREEN, PURPLE] = [
  [0, 114, 178],
  [230, 159, 0],
  [0, 158, 115],
  [122, 53, 194],
];
const SOLID = {
  problem: { id: 'dtlz2', objectives: 3 },
  archivers: [{ id: 'unbounded' }],
  indicators: [{ id: 'igd' }],
};

const drawn = (lab: Lab, generation: number) =>
  expect(lab.page.locator('.space')).toHaveAttribute('data-generation', String(generation));
const expectInk = (lab: Lab, colour: number[], least: number) =>
  expect.poll(async () => (await lab.ink(lab.plot, colour)).count).toBeGreaterThan(least);
const legend = (lab: Lab) => lab.page.getByRole('group', { name: 'Legend' });
const boxOf = (lab: Lab, selector: string) =>
  lab.page
    .locator(selector)
    .first()
    .evaluate((element) => element.getBoundingClientRect().toJSON());

async function run(lab: Lab, spec: object, generations: number) {
  await lab.setUp({ ...spec, generations });
  await lab.run();
  await drawn(lab, generations);
}

/** Resolves once the plot has a canvas other than the lost one, or none. */
async function loseContext(lab: Lab) {
  const canvas = await lab.plot.locator('canvas').first().elementHandle();
  await canvas?.evaluate((lost) => lost.getContext('webgl').getExtension('WEBGL_lose_context').loseContext());
  await expect.poll(() => canvas?.evaluate((lost) => lost.isConnected)).toBe(false);
}

test('a 3D plot comes back from a lost context, in a run and after it, and then falls back', async ({ lab, page }) => {
  await lab.setUp({ ...SOLID, generations: 30 });
  await lab.speed('slow');
  await lab.button('Run').click();
  await expect.poll(async () => (await lab.trace('Unbounded'))?.type).toBe('scatter3d');
  await loseContext(lab);
  await lab.speed('max');
  await drawn(lab, 30);
  await expectInk(lab, BLUE, 1000);

  await loseContext(lab);
  await expectInk(lab, BLUE, 1000);
  const { x, y, width, height } = await boxOf(lab, '.space .plot');
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y + height / 2, { steps: 2 });
  await page.mouse.up();
  await expect(lab.button('Reset the view')).toBeEnabled();

  await loseContext(lab);
  await expect(page.getByRole('alert')).toContainText('keeps taking WebGL away');
  await expect.poll(async () => (await lab.trace('Unbounded'))?.type).toBe('scatter');
  await expectInk(lab, BLUE, 1000);
  await lab.button('Try WebGL again').click();
  await expect.poll(async () => (await lab.trace('Unbounded'))?.type).toBe('scatter3d');
  await expectInk(lab, BLUE, 1000);
});

test('a 2D plot comes back from a lost context, and falls back when no new one is given', async ({ lab, page }) => {
  await lab.setUp({ ...SOLID, generations: 30 });
  await lab.toggle('2D');
  await lab.run();
  await drawn(lab, 30);
  expect((await lab.trace('Unbounded'))?.type).toBe('scattergl');
  await loseContext(lab);
  await expectInk(lab, BLUE, 1000);
  expect((await lab.trace('Unbounded'))?.type).toBe('scattergl');

  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    const old = new Set(document.querySelectorAll('canvas'));
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') && !old.has(this) ? null : getContext.call(this, kind, ...rest);
    };
  });
  await loseContext(lab);
  await expect(page.getByRole('alert')).toContainText('keeps taking WebGL away');
  await expectInk(lab, BLUE, 1000);
});

test('a plot whose code does not load, or whose draw throws, says what to do', async ({ lab, page }) => {
  const failure = page.locator('.space').getByRole('alert');
  await page.evaluate(() => {
    const { createElementNS } = document;
    document.createElementNS = (space, name) => {
      if (name === 'clipPath' && !window.mended) throw new Error('out of paper');
      return createElementNS.call(document, space, name);
    };
  });
  await lab.toggle('Parallel');
  await expect(failure).toContainText('This plot could not be drawn: out of paper');
  await expect(page.locator('.space')).not.toHaveAttribute('data-generation');
  await page.evaluate(() => (window.mended = true));
  await lab.button('Try again').click();
  await drawn(lab, 0);
  await expect(failure).toBeHidden();
  await expect(lab.plot.locator('.xtick')).toHaveText(['f1', 'f2']);

  await page.route('**/scatter3d-*.js', (route) => route.abort());
  await lab.setUp(SOLID);
  await lab.toggle('3D');
  await expect(failure).toContainText('did not load. Check the connection, then reload.');
  await page.unrouteAll();
  await lab.button('Reload the page').click();
  await drawn(lab, 0);
  await expect(lab.plot.locator('canvas')).toBeVisible();
});

test('every mark is in the legend, on screen and in a saved figure with its title', async ({ lab, page }) => {
  const archivers = [{ id: 'epsilon', epsilon: 0.1 }];
  await run(lab, { problem: { id: 'tnk' }, archivers, preference: { point: [0.4, 0.4] } }, 1);
  await page.getByRole('checkbox', { name: 'Mark dominated' }).check();
  await page.locator('.view-tools').getByRole('checkbox').last().check();
  await lab.tab('Solutions');
  await page.getByRole('tabpanel').getByRole('cell').first().click();
  const marks = ['True front', 'Population (infeasible)', 'Dominated', 'Reference point', 'True region'];
  for (const projection of ['Parallel', '2D']) {
    await lab.toggle(projection);
    const names = () => lab.plot.evaluate((plot) => plot.data?.flatMap(({ name }) => name ?? []));
    await expect.poll(names).toEqual(expect.arrayContaining([...marks, expect.stringMatching(/^Row \d/)]));
    for (const name of new Set(await names())) await expect(legend(lab)).toContainText(name);
  }
  await expect(legend(lab)).toContainText(': grid');
  const svg = await lab.download(() => lab.menu('Save figure: TNK', 'SVG'));
  expect(svg).toMatch(/class="gtitle"[^>]*>TNK, objective space, generation 1</);
  expect([...svg.matchAll(/class="legendtext"[^>]*>([^<]*)/g)].map(([, name]) => name)).toEqual(
    await legend(lab)
      .locator('.chip')
      .evaluateAll((chips) =>
        chips.map((chip) =>
          chip.textContent.slice(0, -(chip.querySelector('.count')?.textContent.length ?? 0) || undefined).trim(),
        ),
      ),
  );
  const chart = await lab.download(() => lab.menu('Save figure: Archive size', 'SVG'));
  expect(chart).toMatch(/class="gtitle"[^>]*>[^<]*Archive size/);
  expect(chart).toMatch(/class="xtitle"[^>]*>Generation</);
});

test('a goal leaves the range of an axis alone, and units a million apart read in full', async ({ lab, page }) => {
  const rows = Array.from({ length: 30 }, (_, i) => `${0.02 + i / 100},${(9e6 * 4) / (i + 4)}`);
  await lab.drop('parts.csv', ['f1,f2', ...rows].join('\n'));
  await lab.useInLab();
  await lab.run();
  const ranges = () => lab.plot.evaluate(({ layout }) => [layout.xaxis.range, layout.yaxis.range]);
  await expect.poll(async () => (await lab.trace('Unbounded'))?.x.length).toBeGreaterThan(20);
  const before = await ranges();
  await lab.field('Reference point').fill('0.1, 2000000');
  await expect.poll(() => lab.trace('Estimated region')).toBeDefined();
  expect(await ranges()).toEqual(before);
  await expect(lab.plot.locator('.ytick text').first()).toHaveText(/^[12],000,000$/);
  const [title, label] = [await boxOf(lab, '.space .ytitle'), await boxOf(lab, '.space .ytick text')];
  expect(title.left).toBeGreaterThanOrEqual((await boxOf(lab, '.space .plot')).left);
  expect(title.right).toBeLessThanOrEqual(label.left);

  await lab.toggle('Parallel');
  await expect(page.locator('.space .annotation-text').getByText('4,000,000')).toBeVisible();
});

test('no set of an overlay hides another, and one that is pointed at stands out', async ({ lab }) => {
  const few = { id: 'crowding', size: 10 };
  const archivers = [few, few, { id: 'unbounded' }];
  await run(lab, { problem: { id: 'dtlz2', objectives: 2, variables: 2 }, archivers }, 5);
  for (const colour of [BLUE, ORANGE, GREEN]) await expectInk(lab, colour, 200);
  await legend(lab)
    .getByRole('button', { name: /^Crowding/ })
    .first()
    .hover();
  await expect.poll(async () => (await lab.ink(lab.plot, GREEN)).count).toBe(0);
  await expectInk(lab, BLUE, 600);
});

test('3D marks need no emoji font, and three-way plots frame the region', async ({ lab, page }) => {
  const archivers = [4, 5, 6, 7, 30].map((size) => ({ id: 'crowding', size }));
  const preference = { point: [0.5, 0.3, 0.2], radius: 0.2 };
  const problem = { ...SOLID.problem, variables: 3 };
  await run(lab, { ...SOLID, problem, archivers, preference, selections: [{ id: 'preference', k: 3 }] }, 8);
  expect(await lab.plot.evaluate(({ data }) => data.find(({ name }) => name?.includes('30')).text)).toBe('×');
  await expectInk(lab, [213, 94, 0], 100);
  await expect(lab.plot.locator('.annotation-text')).toHaveText('★');

  await lab.toggle('Three-way');
  await expect(page.locator('.space canvas')).toHaveCount(3);
  await drawn(lab, 8);
  const [low, high] = await lab.plot.evaluate(({ layout }) => layout.scene.xaxis.range);
  expect(high - low).toBeLessThan(0.8);
  await expectInk(lab, PURPLE, 100);
});

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test('nothing is cut off or covered, and three-way plots fill their card', async ({ lab, page }) => {
    await lab.menu('Examples', /near my goal/);
    await lab.field('Generations').fill('15');
    await lab.run();
    await drawn(lab, 15);
    const rows = page.getByRole('table', { name: 'Compare' }).locator('tbody tr');
    await expect(rows).toHaveCount(4);
    await expect(rows.last().getByRole('cell').first()).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    const [panels, plot] = [await boxOf(lab, '.panels'), await boxOf(lab, '.space .plot')];
    expect((3 * plot.width * plot.height) / (panels.width * panels.height)).toBeGreaterThan(0.75);
    const axes = await boxOf(lab, '.space .nsewdrag');
    expect(Math.min(axes.width, axes.height)).toBeGreaterThan(190);
    await expect(page.locator('.chart .plot-area').getByText('Generation', { exact: true })).toHaveCount(3);
    await expect(page.locator('.chart').last().getByText('Generation', { exact: true })).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.set-sentences')).toBeInViewport({ ratio: 1 });

    await lab.drop('foreign.json', '{ "name": "left-pad" }');
    const notice = await boxOf(lab, '.notice');
    expect(notice.right).toBeLessThan((await boxOf(lab, '.details')).left);
    expect(notice.bottom).toBeLessThanOrEqual((await boxOf(lab, '.setup > footer')).top);
  });

  test('panes keep the size they are given, and type grows on a large screen', async ({ lab, page }) => {
    const sizes = async () => [
      (await boxOf(lab, '.setup')).width,
      (await boxOf(lab, '.charts')).width,
      (await boxOf(lab, '.details')).height,
    ];
    const before = await sizes();
    const { x, y } = await boxOf(lab, '[data-pane=charts]');
    await page.mouse.move(x + 4, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 4 - 80, y + 100);
    await page.mouse.up();
    await page.getByRole('separator', { name: 'Width of the set-up' }).press('ArrowRight');
    await page.getByRole('separator', { name: 'Height of the results' }).press('ArrowDown');
    await page.reload();
    await drawn(lab, 0);
    expect(await sizes()).toEqual([16, 80, -16].map((change, i) => expect.closeTo(before[i] + change, -0.3)));
    for (const splitter of await page.locator('.splitter').all()) await splitter.dblclick();
    expect(await sizes()).toEqual(before);

    const type = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
    expect([await type('body'), await type('.space .xtitle')]).toEqual([13, 12]);
    await page.setViewportSize({ width: 1920, height: 1080 });
    await expect.poll(async () => [await type('body'), await type('.space .xtitle')]).toEqual([14.625, 13.5]);
  });
});
