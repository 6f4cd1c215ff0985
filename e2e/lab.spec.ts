import { cli, expect, test, withoutTiming } from './support/lab.ts';

const FIRST_ARCHIVE = [0, 114, 178];

test('one click on Run draws points that move before the run ends', async ({ lab, page }) => {
  expect((await lab.trace('True front'))?.x.length).toBeGreaterThan(500);
  expect((await lab.ink(lab.plot, FIRST_ARCHIVE)).count).toBe(0);
  await lab.speed('slow');
  await lab.button('Run').click();
  await expect.poll(async () => (await lab.ink(lab.plot, FIRST_ARCHIVE)).count).toBeGreaterThan(200);
  const early = await lab.trace('Hausdorff');
  await expect.poll(() => lab.trace('Hausdorff')).not.toEqual(early);
  await expect(lab.status).toHaveText('Running');

  await lab.speed('max');
  await lab.finished();
  await expect(
    page.getByText(/has a member within [\d.]+ in every objective.*settled since generation \d+/),
  ).toBeVisible();
  const middle = page.locator('.chart .plot').nth(1);
  for (const name of ['True distance', 'Δ', 'h', 'Reset'])
    expect((await lab.trace(name, middle))?.x.length).toBeGreaterThan(0);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(900);
});

test('Pause holds a generation, Step adds one, and the timeline shows what the archive held', async ({ lab }) => {
  const spec = { problem: { id: 'zdt1' }, generations: 400 };
  await lab.setUp(spec);
  await lab.speed('slow');
  await lab.button('Run').click();
  await expect.poll(lab.generation).toBeGreaterThan(12);
  await lab.button('Pause').click();
  await expect(lab.status).toHaveText('Paused');
  const paused = await lab.generation();
  await lab.button('Step').click();
  await lab.button('Step').click();
  await expect.poll(lab.generation).toBe(paused + 2);

  await lab.slider.fill('7');
  const seventh = JSON.parse(cli(['run', '-'], JSON.stringify({ ...spec, generations: 7 })));
  await expect.poll(async () => (await lab.trace('Unbounded'))?.rows).toEqual(seventh.archives[0].rows);
  await expect(
    lab.page
      .getByRole('row', { name: /^Unbounded/ })
      .getByRole('cell')
      .nth(1),
  ).toHaveText(String(seventh.archives[0].rows.length));
});

test('the export equals the command line, however the run was paced, and survives an import', async ({ lab, page }) => {
  const spec = {
    problem: { id: 'wfg4', objectives: 3 },
    algorithm: { id: 'nsga3', populationSize: 45 },
    generations: 40,
    seed: 7,
    archivers: [{ id: 'hausdorff', size: 20 }, { id: 'decomposition' }, { id: 'grid', size: 25 }, { id: 'unbounded' }],
    preference: { point: [1, 2, 3], radius: 0.8 },
    selections: [{ id: 'preference', k: 10 }],
    history: 'full',
  };
  await lab.setUp(spec);
  await lab.toggle('2D');
  await lab.button('Step').click();
  await lab.button('Step').click();
  await expect.poll(lab.generation).toBe(2);
  await lab.speed('fast');
  await lab.button('Run').click();
  await lab.finished();
  const exported = await lab.exportJson();
  expect(withoutTiming(exported)).toEqual(withoutTiming(cli(['run', '-'], JSON.stringify(spec))));

  await lab.menu('Examples', /Are 30 points/);
  await expect(lab.status).toHaveText('Ready');
  await lab.drop('run.json', exported);
  await lab.finished();
  await lab.toggle('2D');
  await lab.slider.fill('3');
  const third = JSON.parse(cli(['run', '-'], JSON.stringify({ ...spec, generations: 3 })));
  await expect.poll(async () => (await lab.trace('Unbounded'))?.rows).toEqual(third.archives[3].rows);
  await expect(page.getByRole('button', { name: /^Problem: WFG4/ })).toBeVisible();
  expect(await lab.exportJson()).toBe(exported);
});

test('a run file without a timeline shows its end, and Run brings the timeline back', async ({ lab, page }) => {
  const file = cli(['run', '-'], JSON.stringify({ problem: { id: 're21' }, generations: 10 }));
  await lab.drop('run.json', file);
  await expect.poll(async () => (await lab.trace('Unbounded'))?.rows).toEqual(JSON.parse(file).archives[0].rows);
  await expect(page.getByText('This run file has no timeline')).toBeVisible();
  await expect(lab.slider).toBeDisabled();
  expect(await lab.exportJson()).toBe(file);
  await lab.run();
  await expect(lab.slider).toBeEnabled();
  expect(JSON.parse(await lab.exportJson()).archives).toEqual(JSON.parse(file).archives);
});

test('the 3D view turns during a run and stays turned', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'dtlz2', objectives: 3 }, generations: 3000, archivers: [{ id: 'crowding' }] });
  await lab.speed('slow');
  await lab.button('Run').click();
  await expect.poll(async () => (await lab.ink(lab.plot, FIRST_ARCHIVE)).count).toBeGreaterThan(300);
  const eye = () => lab.plot.evaluate((plot) => plot._fullLayout.scene._scene.getCamera().eye);
  const before = await eye();
  const { x, y, width, height } = (await lab.plot.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 160, y + height / 2, { steps: 6 });
  await page.mouse.up();
  await expect(lab.status).toHaveText('Running');

  const drawn = await lab.trace('Crowding');
  await expect.poll(() => lab.trace('Crowding')).not.toEqual(drawn);
  const after = await eye();
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeGreaterThan(0.5);
  await lab.button('Reset the view').click();
  await expect.poll(async () => Math.abs((await eye()).x - before.x)).toBeLessThan(0.01);
});

test('any objectives can be the axes, side by side or in parallel coordinates', async ({ lab, page }) => {
  await lab.setUp({
    problem: { id: 'dtlz1', objectives: 5 },
    generations: 5,
    archivers: [{ id: 'distance', size: 12 }],
  });
  await lab.run();
  const { archives } = JSON.parse(await lab.exportJson());
  expect((await lab.trace('Distance'))?.x).toHaveLength(12 * 6);
  await lab.toggle('2D');
  await page.getByRole('combobox', { name: 'y axis' }).selectOption('f5');
  await expect
    .poll(async () => (await lab.trace('Distance'))?.y)
    .toEqual(archives[0].objectives.map((point) => point[4]));

  await page.getByRole('button', { name: /outside · fit all/ }).click();
  await expect(page.getByRole('button', { name: /outside/ })).toHaveCount(0);
  await expect.poll(async () => (await lab.ink(lab.plot, FIRST_ARCHIVE)).count).toBeGreaterThan(100);
  await lab.toggle('Side by side');
  await expect(page.locator('.panel figcaption')).toHaveText([/Population/, /Distance/]);
});

test('a zoom survives the updates of a run', async ({ lab, page }) => {
  await lab.speed('slow');
  await lab.button('Run').click();
  await expect.poll(lab.generation).toBeGreaterThan(3);
  const range = () => lab.plot.evaluate((plot) => plot._fullLayout.xaxis.range);
  const home = await range();
  await page.mouse.move(500, 300);
  await page.mouse.down();
  await page.mouse.move(700, 450, { steps: 4 });
  await page.mouse.up();
  const generation = await lab.generation();
  await expect.poll(lab.generation).toBeGreaterThan(generation + 8);
  const [low, high] = await range();
  expect(high - low).toBeLessThan((home[1] - home[0]) / 2);
});

test('the Solutions table sorts and scrolls 100,000 rows', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'conv' }, algorithm: { id: 'random', populationSize: 1000 }, generations: 100 });
  await lab.run();
  await lab.tab('Solutions');
  await page.getByRole('combobox', { name: 'Set' }).selectOption('Every evaluation');
  await expect(page.getByText('100,000 rows')).toBeVisible();
  const table = page.getByRole('table', { name: 'Solutions' });
  await table.locator('..').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(table.getByRole('cell', { name: '99,999', exact: true })).toBeInViewport();
  expect(await table.getByRole('row').count()).toBeLessThan(60);

  await table.getByRole('button', { name: 'f1' }).click();
  const { archives } = JSON.parse(await lab.exportJson());
  const least = Math.min(...archives[0].objectives.map(([f1]) => f1));
  await expect(table.locator('[aria-rowindex="2"] td').nth(2)).toHaveAttribute('title', String(least));
});

test('Cancel stops a long computation at once, and the run can go on afterwards', async ({ lab }) => {
  await lab.setUp({
    problem: { id: 'dtlz2', objectives: 8 },
    archivers: [{ id: 'hypervolume', size: 100 }],
    indicators: [],
  });
  await lab.speed('max');
  await lab.button('Run').click();
  await expect(lab.slider).toBeEnabled();
  await lab.hang();
  await lab.button('Cancel').click();
  await expect(lab.status).toHaveText('Cancelled');
  await expect.poll(() => lab.page.workers().length).toBe(1);
  await lab.tab('Solutions');
  await expect(lab.page.locator('[aria-rowindex="2"] td').first()).toBeVisible();
  await lab.slider.fill('1');
  await lab.button('Step').click();
  await expect.poll(lab.generation).toBe(2);
});

test('a slow final set on a finished run shows as work, and can be cancelled', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'zdt1' }, generations: 60 });
  await lab.run();
  await expect(lab.button('Cancel')).toBeDisabled();
  await lab.hang();
  await lab.pick('Add selection method', 'hypervolume');
  const work = page.getByRole('progressbar', { name: 'Computing' });
  await expect(work).toBeVisible();
  await lab.button('Cancel').click();
  await expect(page.getByText('Stopped before this was up to date').first()).toBeVisible();
  await expect(work).toBeHidden();
  await lab.field('Solutions (k)').fill('2');
  await expect(page.getByRole('row', { name: /^Final set.* 2 / })).toBeVisible();
});
