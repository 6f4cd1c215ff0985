/** Seeded walks over all that a user can do to a run, with no waiting for the page between an act and the next check. */
import type { Page } from '@playwright/test';
import { run } from '../dist/lib/index.js';
import { Random } from '../src/engine/numbers/random.ts';
import { expect, test, type Lab } from './support/lab.ts';

const WALKS = Number(process.env.PARETO_LAB_WALKS ?? 3);
const STEPS = 40;
const SPEC = {
  problem: { id: 'zdt1' },
  algorithm: { id: 'nsga2', populationSize: 20 },
  generations: 40,
  frontSize: 100,
};
const SEEDS = [1, 2, 3];

const populationAt = (seed: number, generations: number) =>
  run({ ...SPEC, seed, generations, indicators: [], history: 'none' }).population.rows.toSorted((a, b) => a - b);

/** What the page shows, read in one go. */
const look = (page: Page) =>
  page.evaluate(() => {
    const find = (selector: string) => document.querySelector<HTMLElement>(selector);
    const numberIn = (text?: string | null) => Number(/generation (\d+)/i.exec(text ?? '')?.[1]);
    const plot = find('.space .plot') as { data?: { name?: string; customdata: number[] }[] } | null;
    return {
      hasRun: Boolean(find('.transport')?.dataset.run),
      status: find('.transport .status')?.textContent,
      claimed: numberIn(find('.transport .generation')?.textContent),
      slider: Number(document.querySelector<HTMLInputElement>('.timeline')?.value),
      rows: plot?.data?.find(({ name }) => name === 'Population')?.customdata.toSorted((a, b) => a - b),
      table: Number(find('.details [data-generation]')?.dataset.generation),
      // A card may show another generation only if it says which, and may lag for good only after a Cancel.
      plotSays: numberIn(find('.space .staleness.stopped')?.textContent),
      tableSays: numberIn(find('.details .staleness')?.textContent),
      plotIsStopped: find('.space .staleness.stopped') !== null,
      tableIsStopped: find('.details .staleness.stopped') !== null,
    };
  });

async function expectTruthfulScreen(page: Page) {
  await expect(async () => {
    const seen = await look(page);
    expect(seen.status).toMatch(/^(Ready|Running|Replaying|Paused|Cancelled|Finished|Not kept)$/);
    if (!seen.hasRun || (seen.claimed === 0 && seen.status === 'Cancelled')) return;
    expect(seen.slider).toBe(seen.claimed);
    if (seen.rows || !seen.plotIsStopped) {
      expect(SEEDS.map((seed) => populationAt(seed, seen.plotSays || seen.claimed))).toContainEqual(seen.rows);
    }
    const mayLag = seen.tableIsStopped || seen.status === 'Running' || seen.status === 'Replaying';
    if (seen.table || !seen.tableIsStopped) expect(seen.table).toBe((mayLag && seen.tableSays) || seen.claimed);
  }).toPass({ intervals: [50], timeout: 45_000 });
}

const storedRuns = (page: Page) =>
  page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    if (!(await indexedDB.databases()).some(({ name }) => name === 'pareto-lab')) return [];
    const database = await done(indexedDB.open('pareto-lab'));
    return done(database.transaction('run-files').objectStore('run-files').getAllKeys()).finally(() =>
      database.close(),
    );
  });

/** Gives the ids of the runs that the page has ever called finished, however briefly. */
async function watchForFinished(page: Page) {
  const finished = new Set<string>();
  await page.exposeFunction('noteFinished', (id: string) => finished.add(id));
  await page.addInitScript(() => {
    new MutationObserver(() => {
      const transport = document.querySelector<HTMLElement>('.transport');
      if (transport?.querySelector('.status')?.textContent === 'Finished') window.noteFinished(transport.dataset.run);
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await page.reload();
  return finished;
}

function actsOf(lab: Lab, random: Random) {
  const { page } = lab;
  const pick = <T>(items: T[]) => items[Math.floor(random.next() * items.length)];
  // A button may be switched off at any moment, and a user's click then does nothing.
  const press = (label: RegExp) => page.locator('.transport button').filter({ hasText: label }).dispatchEvent('click');
  const inLab = {
    run: () => lab.button('Run').click(),
    'run to the end': async () => {
      await lab.speed('max');
      await lab.button('Run').click();
    },
    'run and cancel': async () => {
      await lab.button('Run').click();
      await press(/Cancel/);
    },
    'pause or resume': () => press(/Pause|Resume|Replay/),
    step: () => press(/Step/),
    cancel: () => press(/Cancel/),
    scrub: async () => {
      const generation = 1 + Math.floor(random.next() * SPEC.generations);
      if (await lab.slider.isEnabled()) await lab.slider.fill(String(generation));
    },
    'change the speed': () => lab.speed(pick(['slow', 'normal', 'fast', 'max'])),
    'edit the seed': () => lab.field('Seed').fill(String(pick(SEEDS))),
    'edit the final set': () => lab.field('Solutions (k)').fill(pick(['3', '5', 'x', '4'])),
  };
  const anywhere = {
    navigate: () => lab.goTo(pick(['Lab', 'Runs', 'Runs', 'Studies'])),
    back: async () => {
      await page.goBack();
      if (page.url() === 'about:blank') await page.goForward();
    },
    reload: () => page.reload(),
  };
  const elsewhere = {
    'go to the Lab': () => lab.goTo('Lab'),
    'open a run': async () => {
      const buttons = await page.getByRole('button', { name: /^Open ZDT1/ }).all();
      const chosen = pick(buttons);
      if (chosen) await Promise.all([chosen.click(), page.waitForURL(/#\/lab/)]);
    },
  };
  return (screen: string) => pick(Object.entries({ ...anywhere, ...(screen === 'lab' ? inLab : elsewhere) }));
}

for (let seed = 1; seed <= WALKS; seed++) {
  test(`random walk ${seed}: the screen shows what it claims, and every finished run is kept`, async ({
    lab,
    page,
  }) => {
    page.on('dialog', (dialog) => void dialog.accept());
    const finished = await watchForFinished(page);
    await expect(lab.button('Run')).toBeVisible();
    await lab.setUp({ ...SPEC, selections: [{ id: 'distance', k: 4 }] });
    const nextAct = actsOf(lab, new Random(seed));
    const screen = () => /#\/(\w+)/.exec(page.url())?.[1] ?? 'lab';

    for (let step = 0; step < STEPS; step++) {
      const [name, act] = nextAct(screen());
      await test.step(`${step}: ${name}`, async () => {
        await act();
        const claimedFinished = [...finished];
        expect(await storedRuns(page)).toEqual(expect.arrayContaining(claimedFinished));
        if (screen() === 'lab') await expectTruthfulScreen(page);
        if (screen() !== 'runs') return;
        const listed = page.getByRole('button', { name: /^Open ZDT1/ });
        await expect.poll(async () => (await listed.count()) - (await storedRuns(page)).length).toBe(0);
      });
    }
    await expect(page.locator('.notice.error')).toHaveCount(0);
  });
}
