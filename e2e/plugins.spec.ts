import type { Page } from '@playwright/test';
import { CROWDING, FRAGILE } from '../src/engine/plugins/testing/plugins.ts';
import { expect, test, type Lab } from './support/lab.ts';
import { exported, fillIn, progress } from './support/studies.ts';

const FAULT = 'The plug-in "fragile" failed in generation 4: add threw RangeError: out of ideas (line 7).';
const fileOf = (name: string, text: string) => ({ name, mimeType: 'text/javascript', buffer: Buffer.from(text) });
const list = (page: Page) => page.getByRole('list', { name: 'Plug-ins' });

async function plugIn(lab: Lab, name: string, text: string) {
  await lab.button('Plug in your own…').click();
  await lab.choose('Load a plug-in…', fileOf(name, text));
}

/** Writes the file behind the handle that the browser's picker gives from now on. */
const save = (page: Page, text: string) =>
  page.evaluate(async (content) => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('crowding.mjs', { create: true });
    const writer = await handle.createWritable();
    await writer.write(content);
    await writer.close();
    Object.assign(window, { showOpenFilePicker: async () => [handle] });
  }, text);

test('a plug-in runs in the Lab, is reloaded, fails and hangs at no other cost, and is asked for again', async ({
  lab,
  page,
}) => {
  await lab.setUp({
    problem: { id: 'zdt1' },
    algorithm: { id: 'nsga2', populationSize: 20 },
    generations: 12,
    archivers: [{ id: 'crowding', size: 6 }],
  });
  await plugIn(lab, 'fragile.mjs', FRAGILE);
  await expect(lab.field('at')).toHaveAttribute('placeholder', '4');

  await save(page, 'for (;;);');
  await lab.button('Plug in your own…').click();
  await lab.button('Load a plug-in…').click();
  await list(page).getByRole('button', { name: 'Cancel' }).click();
  await save(page, CROWDING.replace('size) {', 'size) {{'));
  await lab.button('Plug in your own…').click();
  await lab.button('Load a plug-in…').click();
  await expect(list(page)).toContainText(/SyntaxError.*\(line \d+\)/);
  await save(page, CROWDING);
  await lab.button('Try again').click();
  await expect(page.getByRole('group', { name: 'Archiver 3' }).getByRole('textbox', { name: 'Size' })).toHaveValue('6');
  await lab.pick('Add selection method', 'my-crowding');
  await lab.field('Solutions (k)').fill('3');
  await lab.run();
  await expect(page.locator('.remarks')).toContainText(FAULT);
  const text = await lab.exportJson();
  const { archives } = JSON.parse(text);
  expect(archives[2].rows).toEqual(archives[0].rows);
  expect(archives[1].failed).toEqual({ generation: 4, message: FAULT });
  expect(archives[0].selections[0].rows).toHaveLength(3);
  expect(text).not.toContain('distances[');

  await save(page, CROWDING.replace('size) {', 'size) { for (;;);'));
  await lab.button('Reload crowding.mjs').click();
  await expect(page.getByText('The set-up has changed')).toBeVisible();

  await page.reload();
  await lab.finished();
  await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Final set: My crowding 3');
  await lab.button('Run').click();
  await expect(page.getByText(/This set-up needs the plug-in "fragile"/)).toBeVisible();
  await lab.choose('Load Fragile', fileOf('fragile.mjs', FRAGILE));
  await lab.choose('Load My crowding', fileOf('crowding.mjs', CROWDING.replace('size) {', 'size) { while (true);')));
  await expect(list(page)).toContainText('This file differs');
  await lab.button('Use this one').click();
  await lab.button('Run').click();
  await expect(page.getByRole('status').filter({ hasText: 'Running' })).toBeVisible();
  await lab.button('Cancel').click();
  await expect(page.getByRole('status').filter({ hasText: 'Cancelled' })).toBeVisible();
  await expect(page.locator('.transport[data-work]')).toHaveCount(0);
  await lab.drop('crowding.mjs', CROWDING);
  await expect(page.getByText('no file that is dropped or opened is ever run')).toBeVisible();
});

test("a study keeps its other columns past a plug-in's fault, and opens without the plug-in", async ({ lab, page }) => {
  await fillIn(lab, {
    problems: [{ id: 'zdt1' }],
    algorithms: [{ id: 'nsga2', populationSize: 20 }],
    archivers: [{ id: 'crowding' }],
    ...{ seeds: 4, generations: 10, frontSize: 100, checkpoints: 3 },
  });
  await plugIn(lab, 'crowding.mjs', CROWDING);
  await expect(page.getByRole('group', { name: 'Archiver 2' })).toContainText('My crowding');
  await plugIn(lab, 'fragile.mjs', FRAGILE);
  await expect(lab.field('at')).toBeVisible();
  await lab.button('Run study').click();
  await expect(progress(page)).toContainText('Finished');
  const text = await exported(lab);
  for (const { sets } of JSON.parse(text).results) {
    expect(sets[2]).toEqual(sets[1]);
    expect(sets[3].failed).toBe(FAULT);
  }

  await page.reload();
  await expect(page.getByRole('columnheader', { name: /My crowding/ }).first()).toBeVisible();
  await expect(page.getByText('4 failed').first()).toBeVisible();
  await lab.button('Edit a copy').click();
  await expect(list(page)).toContainText('Running it needs its file');
  await lab.button('Run study').click();
  await expect(page.getByText(/This study needs the plug-in/)).toBeVisible();
});
