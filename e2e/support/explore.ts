/** The table of pumps, and the ways to work Explore. */
import { readFileSync } from 'node:fs';
import { expect, type Lab } from './lab.ts';

export const PUMPS = readFileSync('e2e/fixtures/pumps.csv', 'utf8');
export const SIX = ['P-098', 'P-107', 'P-118', 'P-120', 'P-128', 'P-165'];

export const list = (lab: Lab) => lab.page.getByRole('table', { name: 'Designs' });
export const names = (lab: Lab) => list(lab).getByRole('rowheader');
export const suggested = (lab: Lab) =>
  list(lab).getByRole('row').filter({ hasText: 'Suggested' }).getByRole('rowheader');
export const exported = (lab: Lab, item: string) => lab.download(() => lab.menu('Export', item));
export const firstCells = (csv: string) => csv.match(/(?<=\n)[^,\n]+/g);

/** That worker answers nothing from now on, as if it were busy. */
export const mute = (lab: Lab, name: string) =>
  lab.page
    .workers()
    .find((worker) => worker.url().includes(name))
    ?.evaluate(() => void (self.postMessage = () => {}));

export async function type(lab: Lab, field: string, text: string) {
  await lab.field(field).fill(text);
  await lab.field(field).press('Enter');
}

export async function choosePumpRoles(lab: Lab) {
  await lab.drop('pumps.csv', PUMPS);
  await lab.button('Clear objectives').click();
  for (const choice of ['Minimise Cost (EUR)', 'Maximise Efficiency (%)', 'Minimise Mass (kg)', 'Maximise Life (h)'])
    await lab.button(choice).click();
}

export async function openPumps(lab: Lab) {
  await choosePumpRoles(lab);
  await lab.button('Use this file').click();
  await expect(lab.status).toHaveText('400 designs · 193 non-dominated');
}

/** Between two points, given as shares of the element's width and height. */
export async function drag(lab: Lab, selector: string, ...points: number[][]) {
  const { x, y, width, height } = await lab.page.locator(selector).boundingBox();
  const [from, to] = points.map(([across, down]) => [x + across * width, y + down * height] as const);
  await lab.page.mouse.move(...from);
  await lab.page.mouse.down();
  await lab.page.mouse.move(...to, { steps: 2 });
  await lab.page.mouse.up();
}
