import { mkdirSync, writeFileSync } from 'node:fs';
import { cli, expect, test } from './support/lab.ts';
import { exported, fillIn, progress, sabotage, SMALL, start } from './support/studies.ts';

const timeless = (json: string) => JSON.parse(json, (key, value) => (key === 'timing' ? undefined : value));

test('a study grows, is renamed from another tab, and draws attainment surfaces', async ({
  lab,
  page,
  context,
}, info) => {
  await start(lab, { ...SMALL, problems: [{ id: 'zdt1' }], seeds: 3 });
  await lab.finished();
  await lab.button('Edit a copy').click();
  await lab.field('Seeds').fill('5');
  await expect(lab.status).toContainText('5 runs · 3 reused');
  // A picker at the window's foot opens upwards.
  const size = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  const foot = await lab.button('Add parameter').evaluate((button) => button.getBoundingClientRect().bottom);
  await page.setViewportSize({ ...size, height: Math.round(foot) + 80 });
  await lab.button('Add parameter').click();
  await expect(page.getByRole('option', { name: /^Population size/ }).first()).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press('Escape');
  await page.setViewportSize(size);
  await sabotage(page, { unanswered: [0, 1, 2, 4] });
  await lab.button('Run study').click();
  await expect(progress(page)).toContainText('4 of 5 runs');

  const other = await context.newPage();
  // The page does not wait for the tests' descriptions, which would blank it and end the renaming.
  await other.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.path?.[0] !== 'describeStudies') send.call(this, message, transfer as StructuredSerializeOptions);
    };
  });
  await other.goto(page.url());
  await expect(other.getByRole('table', { name: 'HV' })).toBeVisible();
  await other.getByRole('button', { name: 'Rename Small' }).click();
  await other.getByRole('textbox', { name: 'Name' }).fill('Larger');
  await other.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Larger' })).toBeVisible();
  await expect(progress(page)).toContainText('Running');
  await other.close();
  await page.reload();
  await lab.finished();

  const [spec, folder] = [info.outputPath('spec.json'), info.outputPath('study')];
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(spec, await exported(lab, /^Spec/));
  cli(['study', spec, '--out', folder, '--jobs', '1']);
  const json = await exported(lab);
  expect(timeless(json)).toEqual(timeless(cli(['report', folder, '--format', 'json'])));

  // An exported study has no final sets, as one of an earlier release has none.
  await lab.goTo('Studies');
  await lab.button('Delete Larger').click();
  await expect(page.getByRole('link', { name: 'Larger' })).toBeHidden();
  await lab.drop('larger.json', json);
  await lab.tab('Attainment');
  await sabotage(page, { unanswered: [3, 4] });
  await lab.button('Repeat the runs').click();
  await expect(page.getByText('2 runs to go')).toBeVisible();
  await lab.button('Stop repeating').click();
  await page.reload();
  await expect(page.getByText('The final sets of 2 runs are not stored')).toBeVisible();
  await lab.button('Repeat the runs').click();
  const difference = 'Save figure: Attainment of Crowding against Hausdorff';
  expect(await lab.download(() => lab.menu(difference, /CSV/))).toBe(
    cli(['attainment', folder, '--only', 'set=Crowding', '--against', 'set=Hausdorff']),
  );
  const svg = await lab.download(() => lab.menu('Save figure: Attainment surfaces of Crowding', 'SVG'));
  for (const words of ['Attainment surfaces of Crowding: ZDT1', '>Median (3 of 5)<', '>f2<'])
    expect(svg).toContain(words);
  await lab.expectAccessible();
});

test('a study takes a log, resumes after a reload, and asks for the log where it is missing', async ({ lab, page }) => {
  const rows = Array.from({ length: 90 }, (_, i) =>
    [i % 3, (i * 37) % 91, Math.sqrt((i * 37) % 91) - (i % 7) / 9].join(),
  );
  const file = (text: string) => ({ name: 'trials.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  const log = `run,cost,profit\n${rows.join('\n')}\n`;
  await fillIn(lab, {
    name: 'Mine',
    problems: [{ id: 'zdt1' }],
    archivers: SMALL.archivers.map(({ id }) => ({
      id,
      size: 5,
      label: `${id}, under a name that is a good deal longer than most`,
    })),
  });
  await lab.choose('Add a log of your own', file(log));
  await page.getByRole('combobox', { name: /profit/ }).selectOption('maximize');
  await lab.button('Use this file').click();
  await expect(page.getByText('90 rows in 3 runs: cost, profit (maximised)')).toBeVisible();
  await lab.button('Remove problem 1').click();
  await expect(lab.status).toContainText('3 runs');
  await lab.expectAccessible();
  await sabotage(page, { unanswered: [1, 2] });
  await lab.button('Run study').click();
  await expect(progress(page)).toContainText('1 of 3 runs');
  const part = await exported(lab);
  await page.reload();
  await lab.finished();
  await expect(page.getByText('the statistics are over its own runs').first()).toBeVisible();
  await expect(page.getByRole('table', { name: 'HV' }).getByRole('cell').nth(1)).toBeInViewport({ ratio: 0.9 });
  const whole = await exported(lab);

  await page.getByRole('table', { name: 'HV' }).getByRole('button').first().click();
  await lab.speed('max');
  await lab.finished();
  const { samples } = JSON.parse(whole).report.tables[0].rows[0].cells[0];
  expect(JSON.parse(await lab.exportJson()).archives[0].indicators.hv).toBe(samples.toSorted()[1]);

  // The form holds the log too, until it is given another study.
  await lab.drop('spec.json', JSON.stringify(SMALL));
  await expect(lab.field('Name')).toHaveValue('Small');
  await lab.goTo('Studies');
  await lab.button('Delete Mine').click();
  await expect(page.getByText('Deleted “Mine”')).toBeVisible();
  await lab.drop('part.json', part);
  await expect(lab.button('Resume')).toBeDisabled();
  await lab.choose('Choose trials.csv', file(`${log}0,1,1\n`));
  await expect(page.getByText('not those that the study recorded')).toBeVisible();
  await lab.choose('Choose trials.csv', file(log.replaceAll(',', '\t')));
  await lab.button('Resume').click();
  await lab.finished();
  expect(timeless(await exported(lab))).toEqual(timeless(whole));
});
