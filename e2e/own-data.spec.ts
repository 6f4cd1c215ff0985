import { closeSync, ftruncateSync, openSync, writeFileSync } from 'node:fs';
import { trialsCsv } from './support/files.ts';
import { cli, expect, test } from './support/lab.ts';

test('an engineer leaves with ten Optuna trials near a goal, and their parameters', async ({ lab, page }) => {
  const csv = trialsCsv();
  await lab.drop('trials.csv', csv);
  await expect(page.getByText('120 data rows', { exact: true })).toBeVisible();
  await page.getByRole('combobox', { name: /Role of .*accuracy/ }).selectOption('Objective, maximised');
  const kept = JSON.parse(cli(['archive', '-', '--maximize', 'values_accuracy', '--json'], csv));
  await expect(page.getByText(`${kept.rows.length} non-dominated`)).toBeVisible();
  await lab.expectAccessible();
  await lab.useInLab();

  await lab.field('Reference point').fill('4, 0.9');
  await expect(page.getByRole('checkbox', { name: 'Scaled distances' })).toBeChecked();
  await lab.field('Solutions (k)').fill('10');
  await lab.run();
  await expect(lab.plot.locator('.ytitle')).toHaveText(/accuracy \(maximised\)/);
  await expect
    .poll(async () => (await lab.trace('Unbounded'))?.y)
    .toEqual(kept.objectives.map(([, accuracy]) => accuracy));
  await expect(page.getByText(`${kept.rows.length} of the file's 120 rows are non-dominated`)).toBeVisible();

  const [header, ...rows] = (await lab.download(() => lab.menu('More exports', 'Final set as CSV')))
    .trim()
    .split(/\r?\n/);
  expect(header).toBe(csv.split('\n')[0]);
  expect(rows).toHaveLength(10);
  expect(csv.split('\n')).toEqual(expect.arrayContaining(rows));

  await page.reload();
  await lab.finished();
  await expect(lab.button('Columns and directions')).toBeVisible();
  await lab.field('Solutions (k)').fill('3');
  await expect.poll(async () => (await lab.trace('Final set: Preference'))?.rows?.length).toBe(3);
});

test('a replayed file exports, imports and runs again from its run file alone', async ({ lab, page }) => {
  await lab.drop('trials.csv', trialsCsv());
  await lab.toggle('In the Lab');
  await page.getByRole('checkbox', { name: 'Shuffle rows' }).check();
  await lab.button('Use this file').click();
  await lab.run();
  const exported = await lab.exportJson();
  await lab.menu('Examples', /Are 30 points/);
  await lab.drop('run.json', exported);
  await lab.finished();
  expect(await lab.exportJson()).toBe(exported);
  await lab.run();
  expect(JSON.parse(await lab.exportJson()).archives).toEqual(JSON.parse(exported).archives);
});

test('every evaluation, exported and dropped back in, gives the same archives', async ({ lab }) => {
  await lab.setUp({
    problem: { id: 'tnk' },
    generations: 25,
    archivers: [
      { id: 'hausdorff', size: 15 },
      { id: 'grid', size: 15 },
    ],
  });
  await lab.run();
  const rowsOf = async () => JSON.parse(await lab.exportJson()).archives.map(({ rows }) => rows);
  const original = await rowsOf();
  await lab.drop('log.csv', await lab.download(() => lab.menu('More exports', 'Every evaluation')));
  await lab.button('Use this file').click();
  await lab.run();
  expect(await rowsOf()).toEqual(original);
});

test('pasted rows take their variables and their true front from second files', async ({ lab, page }) => {
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '0\t2\n2\t0\n3\t3\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByText('2 non-dominated')).toBeVisible();
  await lab.toggle('In the Lab');
  const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await lab.choose(/^Variables file/, file('short.txt', '7\n8\n'));
  await expect(page.getByRole('alert')).toContainText('has 2 rows, but the points have 3');
  await lab.choose(/^Variables file/, file('VAR.txt', '7\n8\n9\n'));
  await lab.choose(/^True front file/, file('front.txt', '0 1\n1 0\n'));
  await expect(page.getByRole('button', { name: /front\.txt/ }).first()).toBeVisible();
  await lab.button('Use this file').click();
  await lab.run();
  const { archives, scale } = JSON.parse(await lab.exportJson());
  expect([archives[0].variables, archives[0].indicators['igd-plus'], scale.front]).toEqual([[[7], [8]], 1, 'true']);
});

test('column names stay text in plots, tables and CSV', async ({ lab, page }) => {
  const names = ['<a href=x>y</a>', '=1+1', '%{x}<b>&amp;'];
  await lab.drop('<img src=x>.csv', `${names.join(',')}\n1,2,3\n2,1,3\n3,2,1\n`);
  await lab.useInLab();
  await lab.run();
  expect(await lab.plot.evaluate((plot) => plot.layout.scene.xaxis.title.text)).toBe('‹a href=x›y‹/a›');
  await lab.toggle('2D');
  await page.getByRole('combobox', { name: 'y axis' }).selectOption(names[2]);
  await expect(lab.plot.locator('.xtitle, .ytitle')).toHaveText([names[0], names[2]]);
  await lab.toggle('Parallel');
  await expect(lab.plot.locator('.xtick')).toHaveText(names);
  await lab.tab('Solutions');
  for (const name of names) await expect(page.getByRole('columnheader', { name })).toBeVisible();
  await expect(page.locator('main a, main img')).toHaveCount(0);
  expect(await lab.download(() => lab.button('Export CSV').click())).toMatch(/^<a href=x>y<\/a>,"?'=1\+1/);
});

test('guessed roles are chosen in a click a column, and remembered for the same header', async ({ lab, page }) => {
  const csv =
    'Design,Width,Area cm²,Efficiency,status\nA,1,5,80,ok\nB,2,5,80,ok\nC,3,6,70,ok\nD,4,1,99,failed\nE,5,7,90,ok\nMean,3,4.8,83.8,\n';
  const account = page.locator('.account');
  await lab.drop('designs.csv', csv);
  await expect(page.getByText('The objectives are only a guess.')).toBeVisible();
  await expect(page.getByText('Is more better for Efficiency?')).toBeVisible();
  await expect(lab.button('Maximise Efficiency')).toHaveAttribute('aria-pressed', 'false');
  await lab.button('Minimise Width').click();
  await lab.button('Maximise Efficiency').click();
  await expect(account).toHaveText('6 data rows: 2 non-dominated, 1 dominated, 1 tied, 1 unfinished, 1 summary');
  await page.getByRole('checkbox', { name: 'Use unfinished trials' }).check();
  await expect(account).toHaveText('6 data rows: 1 non-dominated, 4 dominated, 1 summary');
  await page.getByRole('checkbox', { name: 'Use unfinished trials' }).uncheck();
  await page.getByRole('checkbox', { name: 'Keep tied rows' }).check();
  await expect(account).toContainText('3 non-dominated');
  await lab.expectAccessible();
  await lab.useInLab();
  await lab.run();
  await lab.tab('Solutions');
  expect(await lab.download(() => lab.button('Export CSV').click())).toBe(
    '\ufeffDesign,Width,Area cm²,Efficiency,status\nA,1,5,80,ok\nB,2,5,80,ok\nE,5,7,90,ok\n',
  );

  await page.reload();
  await lab.finished();
  await lab.drop('more.csv', csv.replace('A,1', 'Z,9'));
  await expect(page.getByText('the roles that you chose for this header')).toBeVisible();
  await expect(lab.button('Maximise Efficiency')).toHaveAttribute('aria-pressed', 'true');
  await expect(lab.button('Minimise Width')).toHaveAttribute('aria-pressed', 'false');
  await page.getByRole('dialog').getByRole('button', { name: 'Reset' }).click();
  await expect(lab.button('Minimise Width')).toHaveAttribute('aria-pressed', 'true');
});

test("a row's name is shown in the hover, the table, its story and the run file, as text", async ({ lab, page }) => {
  const name = '<b>A</b> & %{x}';
  await lab.drop('named.csv', `Design,f1,f2\n${name},1,3\nB,3,1\nC,2,4\n`);
  await lab.useInLab();
  await lab.run();
  const point = await lab.plot.locator('.scatterlayer .trace').last().locator('.point').first().boundingBox();
  await page.mouse.move((point?.x ?? 0) + (point?.width ?? 0) / 2, (point?.y ?? 0) + (point?.height ?? 0) / 2);
  await expect(lab.plot.locator('.hovertext')).toContainText(name);
  await lab.tab('Solutions');
  await expect(page.getByRole('columnheader').first()).toHaveText('Design');
  await page.getByRole('combobox', { name: 'Set', exact: true }).selectOption('Every evaluation');
  await page.getByRole('cell', { name: 'C', exact: true }).dblclick();
  await expect(page.locator('.inspect')).toContainText(
    `C (row 2) arrived in generation 3. It is dominated by ${name}.`,
  );
  expect(JSON.parse(await lab.exportJson()).archives[0].names).toEqual([name, 'B']);
});

test('forty columns are all in view on a small laptop', async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const names = Array.from({ length: 40 }, (_, i) => `measurement ${i + 1}`);
  await lab.drop('wide.csv', `${names}\n${names.map((_, i) => i + 0.5)}\n`);
  await expect(page.getByRole('list', { name: 'Columns' }).getByRole('listitem').last()).toBeInViewport({ ratio: 1 });
  await lab.button('Minimise measurement 3').click();
  await lab.button('Maximise measurement 40').click();
  await expect(page.locator('.account')).toHaveText('1 data row: 1 non-dominated');
});

test('each binary format loads its reader in the page, and a file of several tables offers them', async ({
  lab,
  page,
}) => {
  const open = (name: string) => lab.choose('Open a file', `src/formats/points/fixtures/${name}`);
  const account = page.locator('.account');
  for (const name of [
    'c-order.npy',
    'two.npz',
    'compressed.mat',
    'checked.parquet',
    'joined.xz',
    'one.xz',
    'sheets.xlsx',
  ]) {
    await open(name);
    await expect(account).toHaveText('5 data rows: 4 non-dominated, 1 dominated');
    await lab.button('Cancel').click();
  }
  await open('sheets.xlsx');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('Stray');
  await expect(page.getByRole('alert')).toContainText('passes the limit');
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('Timing');
  await expect(account).toContainText('2 data rows');
  await lab.button('Cancel').click();
  for (const name of ['optuna.log.gz', 'optuna.db.gz']) {
    await open(name);
    await expect(account).toContainText('21 data rows: 9 non-dominated');
    await page.getByRole('combobox', { name: 'Study' }).selectOption('grid');
    await expect(account).toHaveText('12 data rows: 5 non-dominated, 7 tied');
    await lab.button('Use this file').click();
  }
  await lab.run();
  expect(JSON.parse(await lab.exportJson()).columns.maximize).toEqual([false, false, true]);
});

test('a word among the numbers is reported with its place', async ({ lab, page }) => {
  await lab.drop('log.txt', `${'1 2\n'.repeat(30)}3 oops\n`);
  await expect(page.getByRole('alert')).toContainText(/Line 31, column 2.*"oops"/);
  await expect(lab.button('Use this file')).toBeDisabled();
});

test('a file past the limit is refused from its size', async ({ lab, page }) => {
  const path = test.info().outputPath('huge.csv');
  const descriptor = openSync(path, 'w');
  ftruncateSync(descriptor, 700e6);
  closeSync(descriptor);
  await lab.choose('Open a file', path);
  await expect(page.getByRole('alert')).toContainText('The file has 700 MB; the limit is 600 MB');
});

test('a million rows load with a progress bar while the page answers', async ({ lab, page }) => {
  const path = test.info().outputPath('million.csv');
  writeFileSync(path, Array.from({ length: 1e6 }, (_, i) => `${(i * 0.618034) % 1},${(i * 0.414214) % 1}`).join('\n'));
  await lab.choose('Open a file', path);
  const progress = page.getByRole('progressbar');
  // Seeing a part-way value at all shows that the page was drawing while the file was read.
  await page.waitForFunction(() => ((value = 0) => value > 0 && value < 1)(document.querySelector('progress')?.value));
  await expect(page.getByText('1,000,000 data rows', { exact: true })).toBeVisible();
  await expect(progress).toBeHidden();
  await lab.field('Batch size').fill('10000');
  await lab.button('Use this file').click();
  await lab.run();
  await expect(page.getByText('Generation 100 / 100')).toBeVisible();
});

test('a formula is checked as it is typed, and runs with its names and signs', async ({ lab, page }) => {
  await lab.pick(/^Problem:/, 'formula');
  const dialog = page.getByRole('dialog');
  await lab.field('Objective 1 formula').fill('2 * radus + height');
  await expect(dialog.getByRole('alert')).toContainText(
    'At character 5, "radus" is not a variable; did you mean "radius"?',
  );
  await expect(dialog.locator('mark')).toHaveText('radus');
  await lab.expectAccessible();
  await lab.field('Objective 1 formula').fill('2 * radius + height');
  await lab.button('Add constraint').click();
  await lab.field('Constraint 1 formula').fill('height <= 2 * radius');
  await expect(dialog.getByRole('alert')).toHaveCount(0);
  await lab.button('Done').click();
  await lab.field('Generations').fill('10');
  await lab.run();
  const [{ objectives, variables }] = JSON.parse(await lab.exportJson()).archives;
  expect(variables.length).toBeGreaterThan(10);
  variables.forEach(([radius, height], i) => {
    expect(height).toBeLessThanOrEqual(2 * radius);
    expect(objectives[i][1]).toBeCloseTo(Math.PI * radius ** 2 * height);
  });
});

test('a new batch size in the preview keeps the goal', async ({ lab, page }) => {
  await lab.drop('rows.csv', 'cost,time\n1,4\n2,2\n4,1\n');
  await lab.useInLab();
  await lab.field('Reference point').fill('2, 3');
  await lab.button('Columns and directions').click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Batch size' }).fill('3');
  await lab.button('Use this file').click();
  await lab.run();
  await expect(page.getByText('Generation 1 / 1')).toBeVisible();
  await expect(lab.field('Reference point')).toHaveValue('2, 3');
});
