import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from './support/lab.ts';
import { test } from './support/watch.ts';

const HEADER = 'generation,f1,f2,x1,note\n';
/** Ten rows a generation, which close in on a quarter circle. */
const row = (i: number) => {
  const [angle, radius] = [((i * 37) % 100) / 63, 1 + 1 / (1 + i)];
  return `${Math.floor(i / 10)},${radius * Math.cos(angle)},${1e6 * radius * Math.sin(angle)},${angle},é\n`;
};
const rows = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => row(from + i)).join('');
const archivesOf = (json: string) => JSON.parse(json).archives.map(({ rows: members }) => members);

test('a log is shown row by row, through other archivers and a reload, and its export replays', async ({
  watcher,
  page,
}) => {
  const { lab, strip } = watcher;
  const address = await watcher.start('--archiver', 'crowding', '--size', '5');
  await page.goto(address);
  await expect(strip).toContainText('does not exist yet');
  watcher.append(HEADER);
  await expect(strip).toContainText('a header but no rows');
  watcher.append(rows(0, 3));
  await watcher.shows(3);

  // Neither the generation nor the next line is whole.
  const torn = Buffer.from(row(4));
  watcher.append(Buffer.concat([Buffer.from(row(3)), torn.subarray(0, -2)]));
  await watcher.shows(4);
  await expect(strip).toContainText(/Generation \d here is the log's 0\./);
  watcher.append(Buffer.concat([torn.subarray(-2), Buffer.from(`0,1,oops,0,\n${rows(5, 44)}`)]));
  await watcher.shows(44);
  await expect(strip).toContainText('1 bad row is left out. Line 7, column 3 ("f2"): "oops" is not a number.');
  await expect(strip).toContainText(/The last 10 evaluations improved no trade-off by more than [\d.]+%/);

  await lab.slider.fill('2');
  writeFileSync(watcher.file, readFileSync(watcher.file, 'utf8') + rows(44, 57));
  await expect(strip).toHaveAttribute('data-rows', '57');
  expect([await lab.generation(), await lab.status.textContent()]).toEqual([2, 'Paused']);
  await lab.button('Go live').click();
  await watcher.shows(57);
  await lab.button('Cancel').click();
  await expect(strip).toContainText(/57 rows read.*does not stop the search/);
  await lab.button('Go live').click();
  await expect(strip).not.toContainText('stopped reading');
  const generations = await lab.generation();

  await lab.pick(/^Add.*archiver/i, 'Last generations');
  await lab.button('Run').click();
  await expect(page.locator('.space .legend')).toContainText('Last generations');
  await page.reload();
  await watcher.shows(57);
  expect([await lab.generation(), await lab.status.textContent()]).toEqual([generations, 'Live']);
  await lab.expectAccessible();

  const exported = await lab.exportJson();
  expect(JSON.parse(exported)).toMatchObject({ evaluations: 57, generations, archives: { length: 2 } });
  const token = address.split('=')[1];
  expect(exported + page.url() + (await page.evaluate(() => JSON.stringify(localStorage)))).not.toContain(token);
  await lab.button('Stop watching').click();
  await lab.finished();
  expect(archivesOf(await lab.exportJson())).toEqual(archivesOf(exported));
  await lab.run();
  expect(archivesOf(await lab.exportJson())).toEqual(archivesOf(exported));
});

test('a deleted or replaced log and a stopped server are reported, and cost no row', async ({ watcher, page }) => {
  const { lab, strip } = watcher;
  watcher.append(HEADER + rows(0, 30));
  await page.goto(await watcher.start());
  await watcher.shows(30);
  rmSync(watcher.file);
  await expect(strip.getByRole('alert')).toContainText('has been deleted');
  watcher.append(HEADER + rows(0, 31));
  await watcher.shows(31);

  await watcher.hasApp();
  await watcher.stop();
  await expect(strip.getByRole('alert')).toContainText('The server has stopped');
  await lab.button('Open in Explore').click();
  await expect(page.getByText('31 designs')).toBeVisible();
  watcher.append(rows(31, 35));
  await page.goto(await watcher.start());
  await watcher.shows(35);

  writeFileSync(watcher.file, HEADER + rows(100, 140));
  await expect(strip.getByRole('alert')).toContainText('has been replaced');
  await lab.button('Watch the new file').click();
  await watcher.shows(40);
  await lab.goTo('Runs');
  await expect(page.getByRole('row', { name: /log\.csv/ })).toContainText('35');
});
