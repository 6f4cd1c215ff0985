import type { Locator } from '@playwright/test';
import { cli, expect, test } from './support/lab.ts';

const runFile = (problem: object, seed: number) => {
  const archivers = [{ id: 'unbounded' }, { id: 'crowding', size: 10 }];
  const spec = { problem, algorithm: { id: 'nsga2', populationSize: 20 }, generations: 15, archivers, seed };
  return cli(['run', '-'], JSON.stringify({ ...spec, frontSize: 200 }));
};

const coloursOf = (plot: Locator) =>
  plot.evaluate((element) => {
    type Trace = { name?: string; line?: { color: string }; marker?: { color: string } };
    const { data = [] } = element as unknown as { data?: Trace[] };
    return Object.fromEntries(data.map(({ name, line, marker }) => [name, (line ?? marker)?.color]));
  });

test("the overlay shows each run's final sets in the sets' own colours, and deletes nothing", async ({ lab, page }) => {
  const files = {
    one: runFile({ id: 'zdt1' }, 1),
    two: runFile({ id: 'zdt1' }, 2),
    many: runFile({ id: 'dtlz2', objectives: 6 }, 1),
  };
  await lab.goTo('Runs');
  for (const [name, text] of Object.entries(files)) {
    await lab.drop(`${name}.json`, text);
    await page.getByRole('checkbox', { name: `Overlay ${name}` }).check();
  }
  const front = (name: string) => page.getByRole('img', { name: `Final sets of ${name}`, exact: true });
  const [, { objectives }] = JSON.parse(files.two).archives;
  await expect
    .poll(() => lab.trace('Crowding', front('two')))
    .toMatchObject({ x: objectives.map(([x]: number[]) => x), y: objectives.map(([, y]: number[]) => y) });
  await expect.poll(async () => (await lab.trace('Crowding', front('many')))?.x.length).toBe(10 * (6 + 1));
  const [sets, curves] = [await coloursOf(front('one')), await coloursOf(page.locator('.overlay .plot'))];
  expect(new Set(Object.values(sets)).size).toBe(4);
  for (const name of Object.keys(files)) {
    for (const set of ['Population', 'Unbounded', 'Crowding']) expect(curves[`${name}: ${set}`]).toBe(sets[set]);
  }
  await lab.toggle('Together');
  await expect.poll(async () => (await coloursOf(front('one; two')))['two: Crowding']).toBe(sets.Crowding);
  await lab.expectAccessible();

  await lab.button('Delete several…').click();
  await expect(lab.button('Delete 0')).toBeDisabled();
  await page.getByRole('checkbox', { name: 'Choose to delete many' }).check();
  await lab.button('Delete 1').click();
  await expect(page.getByRole('checkbox', { name: /^Overlay/, checked: true })).toHaveCount(2);
});
