import { cli, expect, test, withoutTiming, type Lab } from './support/lab.ts';

const SPEC = { problem: { id: 'zdt1' }, generations: 20 };
const NAME = 'ZDT1, NSGA-II, seed 1';

/** From the next load on, the page's calls of one of the worker's functions get no answer while `window.stall` names it. */
async function allowStalling({ page }: Lab) {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if (!window.stall || message.path?.[0] !== window.stall) postMessage.call(this, message, transfer);
    };
  });
  await page.reload();
  await expect(page.getByRole('button', { name: 'Run', exact: true })).toBeVisible();
  return (name?: string) => page.evaluate((stalled) => void (window.stall = stalled), name);
}

/** Whether the page asks before it is left. */
const asksFirst = ({ page }: Lab) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('a run is stored before its curves, which are measured after a reload', async ({ lab, page }) => {
  const stall = await allowStalling(lab);
  await lab.setUp(SPEC);
  await stall('measureCurves');
  await lab.speed('max');
  await lab.button('Run').click();
  await expect(lab.status).toHaveText('Finished');
  await expect(page.getByRole('progressbar', { name: 'Measuring curves' })).toBeVisible();
  await expect(lab.button('Cancel')).toBeEnabled();
  expect(await asksFirst(lab)).toBe(false);
  await lab.goTo('Runs');
  await lab.button('Cancel: Measuring curves: ZDT1').click();
  const expected = withoutTiming(cli(['run', '-'], JSON.stringify({ ...SPEC, history: 'full' })));
  await stall();
  expect(withoutTiming(await lab.download(() => lab.button(`Export ${NAME}`).click()))).toEqual(expected);

  await lab.goTo('Lab');
  await page.reload();
  await lab.finished();
  await lab.goTo('Runs');
  await page.getByRole('checkbox', { name: `Overlay ${NAME}` }).check();
  const curves = () =>
    page
      .locator('.overlay .plot')
      .evaluateAll((plots) => plots.flatMap(({ data = [] }) => data.map(({ y }) => [...y])));
  await expect.poll(curves).toContainEqual(expected.history.archives[0].indicators.hv);
});

test('a run that is cancelled while it is stored is not called finished, and can still be kept', async ({
  lab,
  page,
}) => {
  const stall = await allowStalling(lab);
  await lab.setUp(SPEC);
  expect(await asksFirst(lab)).toBe(false);
  await lab.button('Step').click();
  await expect.poll(() => asksFirst(lab)).toBe(true);
  await stall('exportRun');
  await lab.speed('max');
  await lab.button('Resume').click();
  await expect(lab.status).toHaveText('Storing');
  await lab.button('Cancel').click();
  await expect(lab.status).toHaveText('Not kept');
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await asksFirst(lab)).toBe(true);
  await lab.field('Seed').fill('2');
  await expect(page.locator('.divergence')).toContainText(/not kept under Runs.*The set-up has changed/);

  // Even once it has left the screen.
  await stall();
  await lab.menu('Examples', /Are 30 points/);
  await expect(page.getByText('The earlier run of ZDT1 is not under Runs')).toBeVisible();
  await lab.button('Keep it').click();
  await lab.goTo('Runs');
  await expect(lab.button(`Open ${NAME}`)).toBeVisible();
  await expect.poll(() => asksFirst(lab)).toBe(false);
});

test('a run that is opened again or deleted is no longer measured behind the screen', async ({ lab, page }) => {
  const stall = await allowStalling(lab);
  await lab.setUp(SPEC);
  await stall('measureCurves');
  await lab.speed('max');
  await lab.button('Run').click();
  await expect(page.getByRole('progressbar', { name: 'Measuring curves' })).toBeVisible();
  await lab.goTo('Runs');
  await lab.button(`Open ${NAME}`).click();
  await expect(lab.status).toHaveText('Finished');
  await expect.poll(() => page.workers().length).toBe(2);

  await lab.menu('Examples', /Are 30 points/);
  await lab.goTo('Runs');
  await expect(lab.button('Cancel: Measuring curves: ZDT1')).toBeVisible();
  await lab.button(`Delete ${NAME}`).click();
  await expect(page.locator('.job')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('on a phone, work in progress leaves the way to the other screens free', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const stall = await allowStalling(lab);
  await stall('advance');
  await lab.button('Run').click();
  await expect(lab.status).toHaveText('Running');
  await lab.goTo('Runs');
  await expect(lab.button('Cancel: Running: DENT')).toBeInViewport();
  await lab.goTo('Lab');
  await expect(page.getByRole('tab', { name: 'Inspect' })).toBeVisible();
  expect(await page.getByRole('tablist').evaluate((tabs) => tabs.getBoundingClientRect().right)).toBeLessThan(390);
});

test('cancelling the first check of the set-up leaves a lab that works', async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if ((window.firstWorker ??= this) !== this) postMessage.call(this, message, transfer);
    };
  });
  await page.reload();
  await lab.button('Cancel: Checking the set-up').click();
  await lab.field('Generations').fill('5');
  await lab.run();
});

test('a cancelled run is still on screen after a visit to Runs', async ({ lab, page }) => {
  await lab.setUp({ ...SPEC, generations: 250 });
  for (let i = 0; i < 3; i++) await lab.button('Step').click();
  await expect(page.locator('.details [data-generation="3"]')).toBeVisible();
  await expect(page.locator('.space')).toHaveAttribute('data-generation', '3');
  const shown = await lab.trace('Population');
  await lab.hang();
  await lab.button('Step').click();
  await lab.button('Cancel').click();
  await expect.poll(() => page.workers().length).toBe(1);
  await lab.goTo('Runs');
  await page.goBack();
  await expect.poll(() => lab.trace('Population')).toEqual(shown);
  await expect(page.locator('.details [data-generation="3"]')).toBeVisible();
  expect([await lab.generation(), page.workers().length]).toEqual([3, 1]);
});
