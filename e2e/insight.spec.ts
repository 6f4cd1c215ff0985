import { cli, expect, test, type Lab } from './support/lab.ts';

/** Where a point of the 2D plot is on the page. */
const placeOf = (lab: Lab, point: number[]) =>
  lab.plot.evaluate((plot, [x, y]) => {
    const { xaxis, yaxis } = plot._fullLayout;
    const { left, top } = plot.getBoundingClientRect();
    return [left + xaxis._offset + xaxis.l2p(x), top + yaxis._offset + yaxis.l2p(y)] as const;
  }, point);

const mean = (values: number[] = []) => values.reduce((sum, value) => sum + value, 0) / values.length;

test('a marked point tells who dominated it and what each archive did with it', async ({ lab, page }) => {
  await lab.setUp({
    problem: { id: 'dtlz2', objectives: 2 },
    algorithm: { id: 'nsga2', populationSize: 20 },
    generations: 120,
    indicators: [{ id: 'dominated-members' }],
  });
  await lab.run();
  await page.getByRole('checkbox', { name: 'Mark dominated' }).check();
  const count = JSON.parse(await lab.exportJson()).population.indicators['dominated-members'];
  expect(count).toBeGreaterThan(0);
  await expect.poll(async () => (await lab.trace('Dominated'))?.x.length).toBe(count);
  await expect(page.getByText(`${count} of the final population's 20 points`)).toBeVisible();
  expect((await lab.trace('Population', page.locator('.chart .plot').nth(1)))?.y.at(-1)).toBe(count);

  await page.getByRole('button', { name: /^Unbounded \d/ }).click();
  await expect.poll(() => lab.trace('Unbounded')).toBeUndefined();
  const { x, y, rows } = (await lab.trace('Dominated')) ?? { x: [], y: [] };
  await page.mouse.move(...(await placeOf(lab, [x[0], y[0]])));
  await expect(lab.plot.locator('.hovertext')).toBeVisible();
  await page.mouse.down();
  await page.mouse.up();
  const story = page.getByRole('tabpanel', { name: 'Inspect' });
  await expect(story).toContainText(`Row ${rows?.[0].toLocaleString('en')} arrived in generation`);
  await expect(story).toContainText(/Population\s*Entered in generation \d+, and is still a member/);
  await expect(story).toContainText(/Unbounded\s*(Refused|Entered in .* removed in generation \d+): dominated by row/);
  await story.getByRole('button', { name: /^row/ }).first().click();
  await expect(story).not.toContainText(`Row ${rows?.[0].toLocaleString('en')} arrived`);
});

test('a final set is taken from any archive at any generation without running again', async ({ lab, page }) => {
  const spec = {
    problem: { id: 'zdt3' },
    generations: 80,
    archivers: [{ id: 'crowding', size: 30 }, { id: 'unbounded' }],
  };
  await lab.setUp(spec);
  await lab.run();
  await lab.pick('Add selection method', 'hypervolume');
  await expect(lab.field('Solutions (k)')).toHaveValue('10');
  await lab.field('Solutions (k)').fill('6');
  await page.getByRole('combobox', { name: 'Taken from' }).selectOption('Unbounded');
  await lab.slider.fill('50');
  const { archives } = JSON.parse(
    cli(['run', '-'], JSON.stringify({ ...spec, generations: 50, selections: [{ id: 'hypervolume', k: 6 }] })),
  );
  await expect
    .poll(async () => (await lab.trace('Final set: Hypervolume'))?.rows)
    .toEqual(archives[1].selections[0].rows);
  await expect(page.getByRole('row', { name: /^Final set/ })).toContainText(
    archives[1].selections[0].indicators.hv.toPrecision(4),
  );
  await expect(lab.status).toHaveText('Finished');
});

test('each mechanism is drawn in the colour of its archiver', async ({ lab, page }) => {
  const archivers = [
    { id: 'hausdorff', size: 10 },
    { id: 'epsilon', epsilon: 0.1 },
    { id: 'decomposition', size: 9 },
  ];
  await lab.setUp({ problem: { id: 'conv' }, generations: 30, archivers });
  await lab.run();
  await page.getByRole('checkbox', { name: 'Mechanisms' }).check();
  const paths = () =>
    lab.plot.evaluate((plot) =>
      plot.data
        .filter(({ name }) => /: (boxes|grid|rays)/.test(name))
        .map(({ x, line }) => [line.color, x.filter((at) => at === null).length]),
    );
  await expect.poll(paths).toEqual([
    ['#0072b2', 10],
    ['#e69f00', 22],
    ['#009e73', 9],
  ]);
});

test('dragging the reference point moves the circle and changes the selected rows', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'dtlz2', objectives: 2 }, generations: 120 });
  await lab.run();
  await lab.field('Reference point').fill('0.6, 0.4');
  await expect.poll(async () => (await lab.trace('Final set: Preference'))?.rows?.length).toBe(100);
  const [rows, circle] = [(await lab.trace('Final set: Preference'))?.rows, await lab.trace('True region')];
  expect(mean(circle?.x)).toBeCloseTo(0.6 / Math.hypot(0.6, 0.4), 1);
  const [[left], [right], [, bottom], [, top]] = await Promise.all(
    [
      [0, 0],
      [0.1, 0],
      [0, 0],
      [0, 0.1],
    ].map((point) => placeOf(lab, point)),
  );
  expect(right - left).toBeCloseTo(bottom - top, 0);

  await lab.button('Move the reference point').hover();
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(lab, [0.2, 0.7])), { steps: 5 });
  await expect.poll(async () => mean((await lab.trace('Estimated region'))?.x)).toBeLessThan(0.35);
  await page.mouse.up();
  expect(mean((await lab.trace('True region'))?.x)).toBeLessThan(0.35);
  expect((await lab.trace('Final set: Preference'))?.rows?.filter((row) => rows?.includes(row))).toEqual([]);

  await page.mouse.click(...(await placeOf(lab, [0.5, 0.2])));
  await expect(lab.field('Reference point')).toHaveValue(/^0\.(5|49|50)\d*, 0\.(2|19|20)\d*$/);
  await page.getByRole('slider', { name: 'Radius' }).fill('0.3');
  await expect
    .poll(async () => ((x = []) => Math.max(...x) - Math.min(...x))((await lab.trace('True region'))?.x))
    .toBeCloseTo(0.6);
  const [selection] = JSON.parse(await lab.exportJson()).archives[0].selections;
  expect(selection.rows).toEqual((await lab.trace('Final set: Preference'))?.rows);
});

test('a search that followed the old point says so and offers to run again', async ({ lab, page }) => {
  await lab.menu('Examples', /near my goal/);
  await lab.run();
  await lab.field('Reference point').fill('0.7, 0.35');
  await expect(page.getByText('R-NSGA-II searched toward (0.6, 0.4)')).toBeVisible();
  const [plot, banner] = [await lab.plot.boundingBox(), await page.locator('.divergence').boundingBox()];
  expect(plot.y + plot.height).toBeLessThanOrEqual(banner.y);
  const moved = JSON.parse(await lab.exportJson()).spec;
  expect([moved.preference.point, moved.selections[0].point]).toEqual([
    [0.6, 0.4],
    [0.7, 0.35],
  ]);
  await lab.button('Run again').click();
  await expect(lab.button('Run again')).toBeHidden();
  await lab.finished();
  expect(JSON.parse(await lab.exportJson()).spec.preference.point).toEqual([0.7, 0.35]);
});

test('the region is a sphere in 3D and a band in parallel coordinates', async ({ lab }) => {
  await lab.setUp({ problem: { id: 'dtlz2', objectives: 3 }, generations: 20, preference: { point: [0.5, 0.3, 0.2] } });
  await lab.run();
  await expect.poll(async () => (await lab.trace('Estimated region'))?.type).toBe('scatter3d');
  expect((await lab.ink(lab.plot, [122, 53, 194])).count).toBeGreaterThan(20);
  await lab.toggle('Parallel');
  await expect.poll(async () => (await lab.trace('True region'))?.x).toEqual([0, 1, 2, 2, 1, 0, 0]);
});

const chartNamed = (lab: Lab, name: string | RegExp) => lab.page.getByRole('region', { name });

test('the first example gives the Hausdorff distance one value, in the table and in the chart', async ({
  lab,
  page,
}) => {
  await lab.run();
  const chart = chartNamed(lab, /^Hausdorff distance/);
  await expect(chart).toHaveAttribute('data-latest', '250');
  const end = (await lab.trace('True distance', chart.locator('.plot')))?.y.at(-1);
  await expect(page.getByRole('columnheader', { name: 'dH (max norm, unscaled)' })).toBeVisible();
  await expect(page.getByRole('row', { name: /^Hausdorff/ })).toContainText(end?.toPrecision(4) ?? 'no curve');
  await expect(chart.locator('.xtitle')).toHaveText('Generation');
});

test('an earlier generation has its own counts', async ({ lab, page }) => {
  const spec = { problem: { id: 'tnk' }, generations: 20 };
  await lab.setUp(spec);
  await lab.run();
  await lab.slider.fill('1');
  await expect(page.locator('[data-generation="1"] > table')).toBeVisible();
  const { withheld } = JSON.parse(cli(['run', '-'], JSON.stringify({ ...spec, generations: 1 })));
  await expect(page.getByText(new RegExp(`^${withheld.infeasible} infeasible solutions so far`))).toBeVisible();
});

test('a curve of estimates says so, and has an end marker only at the end', async ({ lab, page }) => {
  const indicators = [{ id: 'hv', effort: 0.05 }];
  await lab.setUp({ problem: { id: 'dtlz2', objectives: 7 }, generations: 60, frontSize: 500, indicators });
  const chart = chartNamed(lab, 'Hypervolume');
  await chart.evaluate((card) => {
    const markedAt = new Set();
    Object.assign(window, { markedAt });
    new MutationObserver(() => {
      for (const { mode, x } of card.querySelector('.plot')?.data ?? []) if (mode === 'markers') markedAt.add(x[0]);
    }).observe(card, { subtree: true, childList: true, attributes: true });
  });
  await lab.run();
  await expect(chart).toHaveAttribute('data-latest', '60');
  expect(await page.evaluate(() => [...window.markedAt])).toEqual([60]);
  const { history } = JSON.parse(await lab.exportJson());
  const [{ indicators: curves, estimatedFrom }] = history.archives;
  expect((await lab.trace('Unbounded', chart.locator('.plot')))?.y).toEqual(curves.hv);
  const first = Math.min(estimatedFrom.hv, history.population.estimatedFrom?.hv ?? Infinity);
  await expect(chart).toContainText(`≈ from generation ${first}`);
});

test('a plot saves as SVG with its legend, and as PNG', async ({ lab }) => {
  await lab.run();
  const svg = await lab.download(() => lab.menu('Save figure: DENT', 'SVG'));
  expect(svg).toMatch(/^<svg.*>Hausdorff</s);
  expect(svg.match(/<path class="point/g)?.length).toBeGreaterThanOrEqual(30);
  expect(await lab.download(() => lab.menu('Save figure: Archive size', 'PNG'))).toMatch(/^.PNG/);
});

test('a final set that replaces the three-way one is the one exported', async ({ lab }) => {
  await lab.menu('Examples', 'A hundred solutions');
  await lab.field('Generations').fill('20');
  await lab.run();
  await lab.pick(/^Selection method 1:/, 'crowding');
  await lab.field('Solutions (k)').fill('5');
  const csv = await lab.download(() => lab.menu('More exports', 'Final set as CSV'));
  expect(csv.trim().split('\n')).toHaveLength(6);
});

test("an example's zoom does not hide a typed goal, or outlive its problem", async ({ lab }) => {
  await lab.menu('Examples', 'A hundred solutions');
  await expect(lab.button('Reset the view')).toBeEnabled();
  await lab.field('Reference point').fill('0.1, 0.9');
  await expect(lab.button('Reset the view')).toBeDisabled();
  await lab.field('Reference point').fill('0.6, 0.45');
  await expect(lab.button('Reset the view')).toBeEnabled();
  await lab.field('Objectives').fill('3');
  await expect(lab.button('Reset the view')).toBeDisabled();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('Run brings the plot into view, and a tap selects a point without moving the goal', async ({ lab, page }) => {
    await lab.field('Generations').fill('30');
    await lab.field('Reference point').fill('1, 1');
    await lab.run();
    await expect(lab.plot).toBeInViewport({ ratio: 0.9 });
    await expect(lab.button('Run')).not.toBeInViewport();
    const { x, y, width, height } = await lab.plot
      .locator('.point')
      .nth(40)
      .evaluate((point) => point.getBoundingClientRect().toJSON());
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await expect(page.getByRole('tabpanel', { name: 'Inspect' })).toContainText('arrived in generation');
    await expect(lab.field('Reference point')).toHaveValue('1, 1');
  });
});
