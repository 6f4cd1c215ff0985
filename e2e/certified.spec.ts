import { expect, test } from './support/lab.ts';

test('a certified archive charts its certificate above its loss, and draws corners that bound it', async ({
  lab,
  page,
}) => {
  await lab.setUp({
    problem: { id: 'kursawe' },
    algorithm: { id: 'nsga2', populationSize: 40 },
    generations: 60,
    archivers: [
      { id: 'certified', size: 6, memory: 2 },
      { id: 'crowding', size: 6 },
    ],
    indicators: [{ id: 'loss' }],
  });
  await lab.run();
  // The population of 40 loses less, but only sets of like size compete.
  const best = page
    .getByRole('table', { name: 'Compare' })
    .getByRole('row')
    .filter({ has: page.locator('b') });
  await expect(best).toHaveText([/^\s*Certified/]);
  const [archive] = JSON.parse(await lab.exportJson()).archives;
  const chart = page.getByRole('region', { name: 'Loss, % of the range' });
  await expect(chart).toHaveAttribute('data-latest', '60');
  const [truth, certificate] = await Promise.all(
    ['True loss', 'Certificate'].map((name) => lab.trace(name, chart.locator('.plot'))),
  );
  expect(truth.y.at(-1)).toBeCloseTo(100 * archive.indicators.loss, 9);
  expect(truth.y.filter((loss, i) => !(loss <= certificate.y[i] + 1e-9))).toEqual([]);

  await page.getByRole('checkbox', { name: 'Corners' }).check();
  await expect(page.locator('.space').getByText('Certified: corners')).toBeVisible();
  await expect.poll(() => lab.trace('Certified: corners')).toBeDefined();
  const { x, y } = await lab.trace('Certified: corners');
  const corners = x.flatMap((first, i) => (i % 2 === 1 && Number.isFinite(first) ? [[first, y[i]]] : []));
  const gapTo = (corner) =>
    Math.min(
      ...archive.objectives.map((row) => Math.max(...row.map((v, m) => (v - corner[m]) / archive.certificate[m]))),
    );
  expect(Math.max(...corners.map(gapTo))).toBeCloseTo(1, 9);
});
