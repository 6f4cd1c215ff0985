import { readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { cli, expect, test } from './support/lab.ts';
import { exported, fillIn, progress, sabotage, SMALL, start } from './support/studies.ts';

const timeless = (json: string) => JSON.parse(json, (key, value) => (key === 'timing' ? undefined : value));

test('a study survives a reload midway, and exports what the command line reports', async ({ lab, page }, info) => {
  await sabotage(page, { unanswered: [2, 3, 5, 6, 7] });
  await start(lab, SMALL);
  await expect(progress(page)).toContainText('3 of 8 runs');
  await expect(page.getByRole('table', { name: 'HV' })).toContainText('2 pending');
  const before = JSON.parse(await exported(lab));

  // It goes on even if the page comes back on another screen.
  await lab.goTo('Runs');
  await page.reload();
  await lab.button('Show it').click();
  await lab.finished();
  const json = await exported(lab);
  // With their clock readings, so they were not run again.
  expect([0, 1, 4].map((task) => JSON.parse(json).results[task])).toEqual(before.results);

  const [spec, folder] = [info.outputPath('spec.json'), info.outputPath('study')];
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(spec, await exported(lab, /^Spec/));
  cli(['study', spec, '--out', folder, '--jobs', '1']);
  const merged = cli(['report', folder, '--format', 'json']);
  expect(timeless(json)).toEqual(timeless(merged));
  expect(await exported(lab, /^LaTeX/)).toBe(cli(['report', folder, '--format', 'latex']));
  expect(await exported(lab, /^CSV of the tables/)).toBe(`\ufeff${cli(['report', folder, '--format', 'csv'])}`);

  await lab.goTo('Studies');
  await lab.button('Delete Small').click();
  await expect(page.getByText('None yet.')).toBeVisible();
  await lab.drop('merged.json', merged);
  await lab.finished();
  expect(JSON.parse(await exported(lab))).toEqual(JSON.parse(merged));
});

test('a researcher compares three archivers over 11 seeds, and leaves with a table, a figure and a link', async ({
  lab,
  page,
}) => {
  test.slow();
  await lab.goTo('Studies');
  await lab.button('Estimate the time of Archive size and schedule').click();
  await expect(page.getByRole('article').filter({ hasText: 'estimating…' })).toHaveCount(1);
  await lab.button('New study').click();
  await lab.pick('Add archiver', 'clustering');
  await lab.field('Generations').fill('30');
  await lab.field('Seeds').fill('0');
  await expect(lab.field('Seeds')).toHaveAttribute('aria-invalid', 'true');
  await lab.button('Run study').click();
  await expect(lab.field('Seeds')).toBeFocused();
  await lab.expectAccessible();
  await lab.field('Seeds').fill('11');
  await page.reload();
  await expect(lab.status).toContainText(/22 runs · about \d/);
  await lab.button('Run study').click();
  await lab.finished();

  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText(/by the signed-rank test.* best.*HV.*IGD⁺/);
  await page.getByRole('combobox', { name: 'Test' }).selectOption('Rank-sum');
  await expect(verdict).toContainText('by the rank-sum test');

  await page.getByRole('combobox', { name: 'Baseline' }).selectOption('Crowding');
  await lab.toggle('Median');
  const table = page.getByRole('table', { name: 'HV' });
  await expect(table.getByRole('columnheader', { name: 'Crowding baseline' })).toBeVisible();
  const cell = table.getByRole('row', { name: 'DTLZ2' }).getByRole('button').nth(2);
  await expect(cell).toHaveText(/^[\d.]+ \([\d.]+\) [+−≈]$/);
  const [median, spread] = (await cell.innerText()).split(' ');
  await lab.expectAccessible();
  const latex = await lab.download(() => lab.menu('Save table: HV', 'LaTeX'));
  expect(latex).toContain('Problem & Population & Crowding (baseline) & Hausdorff & Clustering');
  expect(latex).toContain(`${median} ${spread}`);
  expect(latex).toMatch(/% Seeds: 1-11[^]*\\label\{tab:my-study:hv\}/);
  expect(latex.match(/\\begin\{table\}/g)).toHaveLength(1);

  await lab.tab('Box plots');
  const boxes = page.getByRole('img', { name: 'HV, DTLZ2' });
  await expect(boxes.locator('.boxlayer .point')).toHaveCount(4 * 11);
  const svg = await lab.download(() => lab.menu('Save figure: HV, DTLZ2', 'SVG'));
  for (const name of ['<svg', '>Crowding<', '>Hausdorff<', '>Clustering<', '>HV<', 'HV, DTLZ2, by seed'])
    expect(svg).toContain(name);
  await lab.expectAccessible();
  const values = (await lab.trace('Hausdorff', boxes))?.x.sort((a, b) => a - b) ?? [];
  expect(values[5]).toBeCloseTo(Number(median), 3);
  await lab.tab('Curves');
  await expect.poll(async () => (await lab.trace('Hausdorff', boxes))?.y.at(-1)).toBe(values[5]);

  await lab.tab('Tables');
  await table.getByRole('button').first().focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await lab.speed('max');
  await lab.finished();
  const hypervolume = async () => JSON.parse(await lab.exportJson()).archives[1].indicators.hv;
  expect(await hypervolume()).toBe(values[5]);

  await lab.button('Share').click();
  await expect(lab.field('Link')).toHaveValue(/run=/);
  const link = await lab.field('Link').inputValue();
  await page.evaluate(() => [localStorage, sessionStorage].forEach((store) => store.clear()));
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByText('The set-up is filled in from the link')).toBeVisible();
  await lab.run();
  expect(await hypervolume()).toBe(values[5]);
});

test('a study that version 1 stored opens, resumes, and comes back after a deletion', async ({ lab, page }) => {
  const stored = JSON.parse(readFileSync('e2e/fixtures/stored-study-v1.json', 'utf8'));
  await page.goto('./favicon.svg');
  await page.evaluate(async ({ study, results }) => {
    await new Promise((resolve) => (indexedDB.deleteDatabase('pareto-lab').onsuccess = resolve));
    const request = indexedDB.open('pareto-lab', 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('runs', { keyPath: 'id' });
      for (const name of ['run-files', 'setup']) request.result.createObjectStore(name);
      request.result.createObjectStore('studies', { keyPath: 'id' }).put(study);
      const store = request.result.createObjectStore('study-results');
      for (const [key, result] of results) store.put(result, key);
      store.put({ task: 3, status: 'done', sets: 'damaged' }, [study.id, 3]);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, stored);

  await page.goto('./#/studies');
  const link = page.getByRole('link', { name: 'Stored with version 1' });
  await expect(page.getByRole('article')).not.toHaveCount(0);
  await lab.expectAccessible();
  await lab.button('Delete Stored with version 1').click();
  await expect(link).toBeHidden();
  await lab.button('Undo').click();
  await link.click();
  await expect(progress(page)).toContainText('Stopped3 of 4 runs');
  await lab.button('Resume').click();
  await lab.finished();
  const { results } = JSON.parse(await exported(lab));
  expect(results.slice(0, 3)).toMatchObject(stored.results.map(([, result]: unknown[]) => result));
  expect(results[3].status).toBe('done');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('An earlier release stored 3 of 4');

  await lab.tab('Archive size');
  const chart = page.getByRole('img', { name: /^IGD against archive size/ });
  await expect.poll(async () => (await lab.trace('Hausdorff', chart))?.x).toEqual([4, 6]);

  await lab.button('Edit a copy').click();
  await lab.field('Seeds').fill('3');
  await expect(lab.status).toContainText('6 runs · 1 reused');
  await expect(page.getByText('Not reused: 3 runs of an earlier release')).toBeVisible();
});

test('a run that ends its worker or hangs is a marked cell, while the study goes on behind another screen', async ({
  lab,
  page,
}) => {
  await sabotage(page, { fatal: [1], unanswered: [6] });
  await start(lab, { ...SMALL, timeLimit: 5 });
  await lab.goTo('Runs');
  await expect(page.getByText('“Small” has finished.')).toBeVisible();
  await lab.button('Show it').click();
  const table = page.getByRole('table', { name: 'HV' });
  await expect(table.getByRole('row', { name: 'ZDT1' })).toContainText('1 failed');
  await expect(table.getByRole('row', { name: 'DTLZ2' })).toContainText('1 timed out');
  await lab.button('2 runs without a result').click();
  await expect(page.getByText('ZDT1, NSGA-II: seed 2 failed. It crashed')).toBeVisible();

  await sabotage(page, {});
  await lab.button('Run them again').click();
  await expect(page.getByText('8 of 8 runs done.')).toBeVisible();
});

test('a full store loses no result, and gets them all once it has room', async ({ lab, page }) => {
  const put = await page.evaluateHandle(() => IDBObjectStore.prototype.put);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await sabotage(page, { unanswered: [7] });
  await start(lab, SMALL);
  await expect(page.getByRole('alert')).toContainText("the browser's store is full");
  await expect(progress(page)).toContainText('7 of 8 runs');
  await lab.button('Stop').click();
  expect(JSON.parse(await lab.exportJson()).results).toHaveLength(7);

  await page.evaluate((original) => void (IDBObjectStore.prototype.put = original), put);
  await sabotage(page, {});
  await lab.button('Resume').click();
  await lab.finished();
  await page.reload();
  await expect(progress(page)).toContainText('Finished8 of 8 runs');
});

test("users' names stay text in tables and plots", async ({ lab, page }) => {
  const label = '<a href="#x">%{x}</a>';
  await start(lab, { ...SMALL, name: '<img src=x>', seeds: 2, archivers: [{ id: 'unbounded', label }] });
  await lab.finished();
  await expect(page.getByRole('heading', { name: '<img src=x>' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: label })).toHaveCount(2);
  await lab.tab('Box plots');
  await expect(page.locator('.plot .ytick text').nth(1)).toHaveText(label);
  await expect(page.locator('.plot a, main img')).toHaveCount(0);
});

test('a study offers the tabs that have something to show, names what was modified, and is seen as it was left', async ({
  lab,
  page,
}) => {
  await sabotage(page, { unanswered: [0, 1, 2, 3] });
  await start(lab, { ...SMALL, problems: [{ id: 'zdt1', alpha: 0.02 }], checkpoints: undefined });
  await expect(page.getByRole('tab')).toHaveText(['Tables', 'Details']);
  await lab.tab('Details');
  await expect(page.getByText('0 of 4 runs done, 4 pending.')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Runs/ })).toContainText(/generations 30.*frontSize 300/);
  await page.reload();
  await lab.finished();
  await expect(page.getByRole('tab')).toHaveText(['Tables', 'Box plots', 'Attainment', 'Details']);

  await lab.tab('Tables');
  await page.getByRole('combobox', { name: 'Baseline' }).selectOption('Crowding');
  await page.getByRole('checkbox', { name: /^Holm/ }).check();
  await page.getByRole('checkbox', { name: 'Effect size' }).check();
  await page.getByRole('combobox', { name: 'Test' }).selectOption('Signed-rank');
  await page.reload();
  const table = page.getByRole('table', { name: /^HV/ });
  await expect(table.getByRole('columnheader', { name: 'Crowding baseline' })).toBeVisible();
  await expect(page.getByRole('checkbox', { name: /^Holm/ })).toBeChecked();
  await expect(table).toContainText(/A=[01]\.\d\d/);
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(
    'With 4 seeds, the signed-rank test cannot',
  );
  await expect(table.getByRole('rowheader', { name: 'ZDT1 (alpha 0.02)' })).toBeVisible();
  await expect(page.getByText('Settings for NSGA-II: populationSize 20; Crowding, Hausdorff: size 20.')).toHaveCount(2);
  await lab.tab('Box plots');
  const svg = await lab.download(() => lab.menu('Save figure: HV', 'SVG'));
  for (const words of ['alpha 0.02', 'populationSize 20']) expect(svg).toContain(words);

  await page.evaluate(() => {
    const key = 'pareto-lab/study-outlooks';
    localStorage.setItem(key, localStorage[key].replace('Crowding', 'Gone'));
  });
  await page.reload();
  await lab.tab('Tables');
  await expect(table.getByRole('columnheader', { name: 'Population baseline' })).toBeVisible();
});

for (const [fault, remedy] of [
  ['is not served', 'Check that the lab is still being served'],
  ['has no WebAssembly', 'WebAssembly'],
]) {
  test(`a worker that ${fault} fails no run, and says what to do`, async ({ lab, page, context }) => {
    await sabotage(page, { unanswered: [1, 2, 3, 5, 6, 7] });
    await start(lab, SMALL);
    await expect(progress(page)).toContainText('2 of 8 runs');
    await lab.button('Stop').click();
    await sabotage(page, {});
    await context.route('**/worker-*.js', async (route) => {
      if (fault === 'is not served') return route.fulfill({ status: 404 });
      const response = await route.fetch();
      return route.fulfill({ response, body: `delete globalThis.WebAssembly;${await response.text()}` });
    });
    await lab.button('Resume').click();
    await expect(page.getByRole('alert')).toContainText(new RegExp(`The study cannot go on.*${remedy}`));
    await expect(progress(page)).toContainText('Stopped2 of 8 runs');

    await page.reload();
    await expect(page.getByRole('alert').first()).toContainText(remedy);
    await context.unrouteAll({ behavior: 'wait' });
    await page.reload();
    await lab.button('Resume').click();
    await lab.finished();
    await lab.tab('Details');
    await expect(page.getByText('8 of 8 runs done.')).toBeVisible();
  });
}

test('planning, running and exporting show while they last, and can be cancelled', async ({ lab, page }) => {
  const cancel = (what: string) => page.getByRole('button', { name: `Cancel: ${what}` }).click();
  await fillIn(lab, SMALL);
  await sabotage(page, { stuck: 'outline' });
  await lab.button('Run study').click();
  await cancel('Planning the study');
  await expect(lab.button('Run study')).toHaveAttribute('aria-busy', 'false');

  await sabotage(page, { unanswered: [7], stuck: 'write' });
  await lab.button('Run study').click();
  await expect(progress(page)).toContainText('7 of 8 runs');
  await lab.menu('Export', /^JSON/);
  await cancel('Exporting');
  await lab.toggle('Median');
  await expect(page.getByText('Cells show the median')).toBeVisible();

  await lab.goTo('Runs');
  await cancel('Running “Small”');
  await lab.goTo('Studies');
  await expect(page.getByText('Stopped, 7 of 8 runs')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
