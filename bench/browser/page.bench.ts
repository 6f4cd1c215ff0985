/** `npm run bench:browser`, on Linux. It prints what it measures; a missed target is only reported. */
import type { Page } from '@playwright/test';
import { expect, test } from '../../e2e/support/lab.ts';
import { Random } from '../../src/engine/numbers/random.ts';
import { largestMegabytes, renderers, scriptMs } from './processes.ts';

const REPEATS = 11;

function report(name: string, values: number[], unit: string, target: number): void {
  const sorted = values.map(Math.round).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const spread = sorted.length > 1 ? ` (median; ${sorted[0]} to ${sorted.at(-1)})` : '';
  console.log(`${name}: ${median} ${unit}${spread}, ${median <= target ? 'within' : 'MISSES'} ${target} ${unit}`);
}

/** Milliseconds from the input event of `action` until `selector` has changed: its text, or its plot. */
async function latency(page: Page, selector: string, action: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle((watched) => {
    const element = document.querySelector(watched) as Element & { once?(event: string, listener: () => void): void };
    const time = new Promise<number>((resolve) => {
      const begin = ({ timeStamp }: Event): void => {
        const end = (): void => resolve(performance.now() - timeStamp);
        if (element.once) element.once('plotly_afterplot', end);
        else new MutationObserver(end).observe(element, { characterData: true, childList: true, subtree: true });
      };
      addEventListener('keydown', begin, { once: true, capture: true });
    });
    return { time };
  }, selector);
  await action();
  return watch.evaluate(({ time }) => time);
}

test('answers with an unbounded archive of 50,000 points', async ({ lab, page, browser }) => {
  await lab.setUp({
    problem: { id: 'dtlz2', objectives: 3 },
    algorithm: { id: 'nsga2', populationSize: 500 },
    generations: 4000,
    preference: { point: [0.5, 0.3, 0.2] },
    selections: [{ id: 'preference', k: 100 }],
  });
  await lab.toggle('2D');
  await lab.speed('max');
  await lab.button('Run').click();
  const size = async (): Promise<number> =>
    Number((await page.locator('.legend .count').nth(1).textContent())?.replace(/,/g, ''));
  await expect.poll(size, { timeout: 600_000, intervals: [200] }).toBeGreaterThan(50_000);
  const reached = await lab.generation();

  const processes = await renderers(browser);
  const measure = async (
    name: string,
    target: number,
    selector: string,
    key: string,
    between: () => Promise<void>,
  ): Promise<void> => {
    const [elapsed, script]: number[][] = [[], []];
    for (let i = 0; i < REPEATS; i++) {
      await between();
      const before = scriptMs(processes);
      elapsed.push(await latency(page, selector, () => page.keyboard.press(key)));
      script.push(scriptMs(processes) - before);
    }
    report(`${name}, elapsed`, elapsed, 'ms', target);
    if (name !== 'Pause') report(`${name}, CPU time of the page's and its workers' threads`, script, 'ms', target);
  };
  await page.locator('.play').focus();
  await measure('Pause', 100, '.status', 'Enter', async () => {
    if ((await lab.status.textContent()) === 'Paused') await page.keyboard.press('Enter');
    await page.waitForTimeout(300);
  });

  const rest = (): Promise<void> => page.waitForTimeout(2500);
  await lab.slider.fill(String(reached));
  await page.waitForTimeout(10_000);
  console.log(`The archive holds ${await size()} points.`);
  await lab.slider.focus();
  await measure('Scrub', 200, '.space .plot', 'ArrowLeft', rest);
  await lab.button('Move the reference point').focus();
  await measure('Move the reference point', 200, '.space .plot', 'ArrowUp', rest);
});

/** DTLZ2's four objectives, with a name, fourteen variables and a column of words. */
function designsCsv(rows: number): string {
  const random = new Random(1);
  const lines = Array.from({ length: rows }, (_, row) => {
    const x = Array.from({ length: 14 }, () => random.next());
    const radius = 1 + x.slice(3, 6).reduce((sum, value) => sum + (value - 0.5) ** 2, 0);
    const [[c1, s1], [c2, s2], [c3, s3]] = x.map((value) => [Math.cos, Math.sin].map((f) => f((value * Math.PI) / 2)));
    const objectives = [c1 * c2 * c3, c1 * c2 * s3, c1 * s2, s1].map((value) => radius * value);
    return [`D${row}`, ...[...objectives, ...x].map((value) => value.toFixed(5)), ['oak', 'ash', 'elm'][row % 3]];
  });
  return [
    ['name', 'f1', 'f2', 'f3', 'f4', ...Array.from({ length: 14 }, (_, j) => `x${j + 1}`), 'wood'],
    ...lines,
  ].join('\n');
}

test('answers a brush on 100,000 rows of 20 columns', async ({ lab, page, browser }) => {
  await lab.choose('Open a file', {
    name: 'designs.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(designsCsv(100_000)),
  });
  await lab.toggle('In Explore');
  await lab.button('Use this file').click();
  await lab.button('Choose the axes').click();
  for (const name of ['x11', 'x12', 'x13', 'x14', 'wood'])
    await page.getByRole('checkbox', { name, exact: true }).check();
  await page.keyboard.press('Escape');
  const processes = await renderers(browser);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  /** The main thread's time in script, without style, layout and painting, plus all of the workers' time. */
  const scriptAloneMs = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    const own = metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? NaN;
    return 1000 * own + scriptMs(processes, { workersOnly: true });
  };
  for (const column of ['f1', 'x4']) {
    // The suggestion has a worker of its own, whose time would count here too.
    await expect(page.locator('.how-many[aria-busy=false]')).toBeVisible({ timeout: 300_000 });
    const box = await page.locator(`.parallel .brush[data-column=${column}]`).boundingBox();
    if (!box) throw new Error(`${column} has no axis`);
    const [x, bottom] = [box.x + box.width / 2, box.y + box.height];
    await page.mouse.move(x, bottom + 3);
    await page.mouse.down();
    const [script, alone]: number[][] = [[], []];
    for (let i = 0; i < REPEATS; i++) {
      const beforeAlone = await scriptAloneMs();
      const before = scriptMs(processes);
      await page.mouse.move(x, bottom - box.height * (0.95 - 0.04 * i));
      await page.waitForTimeout(700);
      script.push(scriptMs(processes) - before);
      alone.push((await scriptAloneMs()) - beforeAlone);
      await expect(page.locator('[data-behind]')).toHaveCount(0);
    }
    report(`A brush on ${column}, CPU time of the page's and its workers' threads`, script, 'ms', 100);
    report(`A brush on ${column}, script alone`, alone, 'ms', 100);
    await page.mouse.up();
    await lab.button('Clear all').click();
  }
});

test('holds a million evaluations of five objectives', async ({ lab, page, browser }) => {
  const processes = await renderers(browser);
  const megabytes = (field: string): number => largestMegabytes(processes, field);
  const before = megabytes('RssAnon');
  let peak = before;
  const sampling = setInterval(() => (peak = Math.max(peak, megabytes('RssAnon'))), 200);
  await lab.setUp({
    problem: { id: 'dtlz2', objectives: 5 },
    evaluations: 1e6,
    archivers: [{ id: 'hausdorff' }, { id: 'unbounded' }],
  });
  await lab.speed('max');
  await lab.button('Run').click();
  // A run of this size is stored only on request.
  await expect(lab.status).toHaveText('Not kept', { timeout: 800_000 });
  clearInterval(sampling);
  console.log(
    `Private memory before the run: ${Math.round(before)} MB. Peak with shared code: ${Math.round(megabytes('VmHWM'))} MB.`,
  );
  report('Peak private memory', [peak], 'MB', 500);
  await (await page.context().newCDPSession(page)).send('HeapProfiler.collectGarbage');
  await page.waitForTimeout(1000);
  report("Private memory once the page's garbage is collected", [megabytes('RssAnon')], 'MB', 500);
});

test('leaks nothing in twenty runs', async ({ lab, page }) => {
  const contexts = await page.evaluateHandle(() => {
    const made = new Set<WebGLRenderingContext>();
    HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
      apply(original, canvas, parameters) {
        const context: unknown = Reflect.apply(original, canvas, parameters);
        if (context instanceof WebGLRenderingContext) made.add(context);
        return context;
      },
    });
    return made;
  });
  const session = await page.context().newCDPSession(page);
  for (let run = 1; run <= 20; run++) {
    await lab.setUp({ problem: { id: 'dtlz2', objectives: 2 + (run % 2) }, seed: run });
    await lab.run();
    if (run % 4 !== 0) continue;
    const live = await contexts.evaluate((made) => {
      for (const context of made) if (context.isContextLost()) made.delete(context);
      return made.size;
    });
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    console.log(
      `After run ${run}: heap ${(usedSize / 1e6).toFixed(1)} MB, ${page.workers().length} workers, ${live} WebGL contexts`,
    );
  }
});
