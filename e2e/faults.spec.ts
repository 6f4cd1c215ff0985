import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cli, expect, test, withoutTiming } from './support/lab.ts';

const SPEC = { problem: { id: 'zdt2' }, generations: 30, history: 'full' };

test('a bad field or file gives its cause and leaves the run as it was', async ({ lab, page }) => {
  await lab.setUp(SPEC);
  await lab.run();
  const exported = await lab.exportJson();
  const alert = (text: string | RegExp) => expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible();

  await lab.field('Population size').fill('many');
  await alert(/Population size must be a whole number from \d+ to 10,000, not "many"/);
  await lab.button('Run').click();
  await expect(lab.field('Population size')).toBeFocused();

  await lab.drop('cut.json', exported.slice(0, 5000));
  await alert(/cut\.json.*cut off/);
  await lab.drop('foreign.json', '{ "name": "left-pad", "version": "1.0.0" }');
  await alert(/foreign\.json.*not a run file/);
  await lab.drop('newer.json', exported.replace('"version": 1', '"version": 2'));
  await alert(/format version 2.*newer Pareto Archive Lab/);
  await lab.drop('spec.json', '{ "problem": { "id": "zdt9" } }');
  await alert(/"zdt9" is not known/);

  await expect(lab.status).toHaveText('Finished');
  expect(await lab.exportJson()).toBe(exported);
});

test('a wrong preference is refused beside its field', async ({ lab, page }) => {
  const section = page.getByRole('region', { name: 'Preference' });
  await lab.pick(/^Algorithm:/, 'rnsga2');
  await expect(section.getByRole('alert')).toHaveText(
    /Reference point is missing; R-NSGA-II needs a reference point of 2 values/,
  );
  await lab.field('Reference point').fill('1, 2, 3');
  await expect(section.getByRole('alert')).toHaveText(/has 3 values; give 2/);
  await expect(lab.field('Reference point')).toHaveAttribute('aria-invalid', 'true');
  await lab.field('Reference point').fill('1, 2');
  await lab.field('Radius').fill('0');
  await expect(section.getByRole('alert')).toHaveText(/Radius must be a number above 0, not 0/);
  await lab.field('Radius').fill('0.2');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

for (const [how, fault] of Object.entries({
  throws: () => void setTimeout(() => null.crash),
  'is ended': () => void setTimeout(() => self.close()),
})) {
  test(`when the worker ${how}, the run goes on from where it was`, async ({ lab, page }) => {
    await lab.setUp(SPEC);
    for (let i = 0; i < 3; i++) await lab.button('Step').click();
    await expect
      .poll(async () => Math.max(...((await lab.trace('Population'))?.rows ?? [])))
      .toBeGreaterThanOrEqual(200);
    const shown = await lab.trace('Population');
    await page.workers().at(-1)?.evaluate(fault);
    await expect(page.getByRole('alert')).toContainText("The run's worker stopped");
    expect([await lab.generation(), await lab.trace('Population')]).toEqual([3, shown]);

    await lab.speed('max');
    await lab.button('Resume').click();
    await lab.finished();
    expect(withoutTiming(await lab.exportJson())).toEqual(withoutTiming(cli(['run', '-'], JSON.stringify(SPEC))));
  });
}

test('without WebGL the lab draws in 2D SVG and says so', async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await expect(lab.button('Run')).toBeVisible();
  await lab.setUp({ problem: { id: 'dtlz2', objectives: 3 }, generations: 80 });
  await lab.run();
  await expect(page.getByText('WebGL is not available')).toBeVisible();
  await expect(page.getByRole('radio', { name: '3D' })).toBeDisabled();
  expect(await lab.plot.locator('.point').count()).toBeGreaterThan(1500);
  expect((await lab.ink(lab.plot, [0, 114, 178])).count).toBeGreaterThan(2000);
});

test('a run with nothing feasible says so', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'formula', constraints: [{ formula: 'radius >= 100' }] }, generations: 3 });
  await lab.run();
  await expect(page.getByText('Nothing feasible yet, so every archive is empty.')).toBeVisible();
  await expect(page.getByText('None of the 300 solutions was feasible')).toBeVisible();
});

test.describe('a lab that cannot start says what to do', () => {
  test("without its worker's script", async ({ page, context }) => {
    await context.route('**/*worker-*.js', (route) => route.fulfill({ status: 404 }));
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(/script could not be loaded.*still being served/);
  });

  test('without WebAssembly', async ({ page, context }) => {
    await context.route('**/*worker-*.js', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `delete globalThis.WebAssembly;${await response.text()}` });
    });
    await page.goto('./');
    await expect(page.getByRole('alert').first()).toContainText(/WebAssembly.*another browser/);
  });

  test('from disk', async ({ page }) => {
    await page.goto(pathToFileURL(resolve(process.env.PARETO_LAB_TEST_APP ?? 'dist/app', 'index.html')).href);
    await expect(page.getByText('If you opened this file from disk')).toBeVisible();
  });
});

test('a run whose worker cannot start leaves the last run, and starts once it can', async ({ lab, page, context }) => {
  await lab.setUp(SPEC);
  await lab.run();
  await context.route('**/*worker-*.js', (route) => route.fulfill({ status: 404 }));
  await lab.button('Run').click();
  await expect(page.getByRole('alert')).toContainText(/The run could not start.*still being served/);
  await expect(lab.status).toHaveText('Finished');
  await context.unrouteAll();
  await lab.run();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test("an archiver that depends on units starts out scaled for a user's problem, and says so", async ({ lab, page }) => {
  const scaled = page.getByText('Objectives are scaled to a common range');
  await lab.setUp({ ...SPEC, archivers: [{ id: 'decomposition' }] });
  await expect(scaled).toBeHidden();
  await lab.pick(/^Problem:/, 're21');
  await expect(scaled).toBeVisible();
  await lab.pick('Add archiver', 'multi-level');
  await lab.run();
  expect(JSON.parse(await lab.exportJson()).spec.archivers).toMatchObject([{ normalize: true }, { normalize: true }]);
});
