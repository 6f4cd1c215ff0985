import { readFileSync } from 'node:fs';
import { cli, expect, Lab, test, withoutTiming } from './support/lab.ts';

const SPEC = { problem: { id: 'zdt1' }, generations: 20 };
const NAME = 'ZDT1, NSGA-II, seed 1';

test('finished runs survive a reload, and can be renamed, overlaid, deleted, restored and exported', async ({
  lab,
  page,
}) => {
  await lab.setUp(SPEC);
  await lab.run();
  const exported = await lab.exportJson();
  await lab.field('Seed').fill('2');
  await lab.run();
  await lab.goTo('Runs');
  await page.reload();

  await lab.button(`Rename ${NAME}`).click();
  await lab.field('Name').fill('<b>first</b>');
  await page.keyboard.press('Enter');
  await expect(lab.button('Rename <b>first</b>')).toBeFocused();
  for (const box of await page.getByRole('checkbox', { name: /^Overlay/ }).all()) await box.check();
  const curve = () => lab.trace('&lt;b&gt;first&lt;/b&gt;: Unbounded', page.locator('.overlay .plot'));
  await expect.poll(async () => (await curve())?.y).toEqual(JSON.parse(exported).history.archives[0].indicators.hv);
  await expect(page.locator('.overlay .chip')).toHaveCount(4);
  await lab.expectAccessible();

  await lab.button('Delete <b>first</b>').click();
  await expect(page.getByRole('row')).toHaveCount(2);
  await lab.button('Undo').click();
  await expect(page.getByRole('row')).toHaveCount(3);
  await page.reload();
  expect(await lab.download(() => lab.button('Export <b>first</b>').click())).toBe(exported);

  await lab.choose('Import', { name: 'copy.json', mimeType: 'application/json', buffer: Buffer.from(exported) });
  await lab.button('Open copy').click();
  await lab.finished();
  await expect(lab.field('Seed')).toHaveValue('1');
});

for (const [state, sabotage] of Object.entries({
  'is full': () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  'is not available': () => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  },
})) {
  test(`a store that ${state} says so and offers the export`, async ({ lab, page }) => {
    await page.addInitScript(sabotage);
    await page.reload();
    await expect(lab.button('Run')).toBeVisible();
    await lab.setUp(SPEC);
    await lab.run('Not kept');
    await expect(page.getByRole('alert')).toContainText(`the browser's store ${state}`);
    const rescued = await lab.download(() => lab.button('Export it').click());
    expect(rescued).toBe(await lab.exportJson());
    await lab.menu('Examples', /Are 30 points/);
    await lab.goTo('Runs');
    await lab.button(`Open ${NAME}`).click();
    await lab.finished('Not kept');
  });
}

test('a link fills in the set-up, runs nothing, and then gives the same run', async ({ lab, page, browser }) => {
  await lab.setUp({
    problem: { id: 'formula', name: 'Büchse ✓' },
    generations: 15,
    seed: 9,
    archivers: [{ id: 'hausdorff', size: 12 }],
  });
  await lab.run();
  await lab.button('Share').click();
  await expect(lab.field('Link')).toHaveValue(/#\/lab\?run=1\./);
  const address = await lab.field('Link').inputValue();
  await page.keyboard.press('Escape');
  await expect(lab.button('Share')).toBeFocused();
  const original = await lab.exportJson();

  const other = new Lab(await browser.newPage());
  await other.page.goto(address);
  await expect(other.field('Seed')).toHaveValue('9');
  await expect(other.status).toHaveText('Ready');
  await other.run();
  expect(withoutTiming(await other.exportJson())).toEqual(withoutTiming(original));

  await other.page.goto(address.slice(0, -40));
  await expect(other.page.getByRole('alert')).toContainText('This link is damaged');
  await expect(other.status).toHaveText('Finished');
  await other.page.close();
});

test('what version 1 of the browser store holds still opens', async ({ lab, page, baseURL }) => {
  const stored = JSON.parse(readFileSync('e2e/fixtures/browser-store-1.json', 'utf8'));
  await page.goto(`${baseURL}favicon.svg`);
  await page.evaluate(async ({ settings, runs, runFile, data }) => {
    localStorage.clear();
    sessionStorage.clear();
    for (const [key, value] of Object.entries(settings)) localStorage.setItem(key, JSON.stringify(value));
    const done = (request: IDBRequest) =>
      new Promise<IDBDatabase>((resolve) => (request.onsuccess = () => resolve(request.result)));
    await done(indexedDB.deleteDatabase('pareto-lab'));
    const request = indexedDB.open('pareto-lab', 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('studies', { keyPath: 'id' });
      request.result.createObjectStore('study-results');
      request.result.createObjectStore('runs', { keyPath: 'id' }).put(runs[0]);
      request.result.createObjectStore('run-files').put(new Blob([JSON.stringify(runFile)]), runs[0].id);
      request.result
        .createObjectStore('setup')
        .put({ ...data, file: { ...data.file, content: new Blob([data.file.content]) } }, 'data');
    };
    (await done(request)).close();
  }, stored);

  await lab.open();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await lab.run();
  expect(JSON.parse(await lab.exportJson()).columns).toMatchObject({
    objectives: ['cost', 'gain'],
    maximize: [false, true],
  });
  await lab.goTo('Runs');
  await page.getByRole('checkbox', { name: 'Overlay Kept long ago' }).check();
  await expect(page.locator('.overlay .scatterlayer .trace').first()).toBeAttached();
  const exported = JSON.parse(await lab.download(() => lab.button('Export Kept long ago').click()));
  expect(exported.archives[0].selections[0].rows).toHaveLength(2);
  await lab.button('Open Kept long ago').click();
  await lab.finished();
  await expect.poll(async () => (await lab.trace('Unbounded'))?.rows).toEqual(stored.runFile.archives[0].rows);
  await expect(lab.field('Solutions (k)')).toHaveValue('2');
});

async function replay(lab: Lab, rows: number) {
  await lab.drop('log.csv', ['f1,f2', ...Array.from({ length: rows }, (_, i) => `${i},${rows - i}`)].join('\n'));
  await lab.useInLab();
  await expect(lab.page.getByText(`${rows} rows, 2 objectives`)).toBeVisible();
}

test('a run still follows the form after a reload with a refused field', async ({ lab, page }) => {
  await replay(lab, 20);
  await lab.run();
  await lab.field('Reference point').fill('1, 2, 3');
  await expect(lab.field('Reference point')).toHaveAttribute('aria-invalid', 'true');
  await page.reload();
  await lab.finished();
  await lab.field('Reference point').fill('5, 5');
  await expect(page.getByRole('table', { name: 'Compare' })).toContainText('Final set: Preference');
  await expect(page.locator('.divergence')).toHaveCount(0);
});

test("a reload brings back the tab's own file, and never another tab's of that name", async ({
  lab,
  page,
  context,
}) => {
  await replay(lab, 20);
  const other = new Lab(await context.newPage());
  await other.open();
  await replay(other, 30);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await lab.run();
  await page.reload();
  await expect(page.getByText('20 rows, 2 objectives')).toBeVisible();

  await other.page.reload();
  await expect(other.page.getByRole('region', { name: 'Problem' }).getByRole('alert')).toBeVisible();
});

test('Runs follows another tab, and a run that is deleted there can be kept again', async ({ lab, page, context }) => {
  const other = new Lab(await context.newPage());
  await other.page.goto('./#/runs');
  await expect(other.page.getByText('No runs yet')).toBeVisible();
  await page.bringToFront();
  await lab.setUp(SPEC);
  await lab.run();
  await other.button(`Delete ${NAME}`).click();
  await expect(lab.status).toHaveText('Not kept');
  await lab.button('Keep it').click();
  await expect(lab.status).toHaveText('Finished');
  await expect(other.button(`Open ${NAME}`)).toBeVisible();
});

test('a dropped run file is kept once, and the browser is asked to keep its store', async ({ lab, page }) => {
  await page.evaluate(() => void (navigator.storage.persist = async () => (window.asked = true)));
  const file = cli(['run', '-'], JSON.stringify(SPEC));
  for (let i = 0; i < 2; i++) {
    await lab.drop('mine.json', file);
    await lab.finished();
    await lab.menu('Examples', /Are 30 points/);
  }
  await lab.goTo('Runs');
  await expect(lab.button('Open mine')).toHaveCount(1);
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test('formulas come back after a look at another problem, and after a reload', async ({ lab, page }) => {
  const objectives = ['x', '1 - x^3'].map((formula, i) => ({ name: `f${i}`, formula }));
  await lab.setUp({ problem: { id: 'formula', variables: [{ name: 'x', lower: 0, upper: 1 }], objectives } });
  await lab.pick(/^Problem:/, 'zdt3');
  await page.reload();
  await lab.pick(/^Problem:/, 'formulas');
  await expect(page.getByRole('dialog').getByLabel('Objective 2 formula')).toHaveValue('1 - x^3');
});
